import { wordSet } from '../word-lists.js';
import { findSurname } from './find-surname.js';
import { isCommonGivenName, isEnglishSurname } from './known-names.js';
import { splitByCapitals } from './split-by-capitals.js';
import { splitEastAsian } from './split-east-asian.js';
import { splitFamilyFirst } from './split-family-first.js';
import { isInitial, isParticle, keyOf, type Split } from './words.js';

/** What stands around the names. */
export interface Context {
  /** The last of the titles. */
  readonly title: string | undefined;
  /** A suffix, or a nickname in the place of the first name, shows that one word alone is the surname. */
  readonly impliesSurname: boolean;
  readonly language: string | undefined;
}

/** Titles that go with the first name alone, where others go with the last. */
const takesFirstName =
  wordSet(`sir dame don dom dona dna sor fray frei suor soeur frere sister brother aunt auntie uncle
  king queen prince princess pope`);

/** Arabic words that are half of a name: `Abdul` needs the word after it, and `al-Din` the word before it. */
const opensArabicName = wordSet('abd abdul abdel abdal abdur abdus عبد');
const closesArabicName = wordSet('al-din el-din ad-din ud-din eddine eddin uddin الدين');
const CAPITAL = /\p{Lu}/u;
const ARABIC_SCRIPT = /^\p{sc=Arabic}/u;

function joinArabicNames(words: readonly string[]): readonly string[] {
  const names: string[] = [];
  let isOpen = false;
  for (const word of words) {
    const key = keyOf(word);
    if (isOpen || (names.length > 0 && closesArabicName(key))) names.push(`${names.pop()} ${word}`);
    else names.push(word);
    isOpen = opensArabicName(key) || (isOpen && (key === 'al' || key === 'el'));
  }
  return names.length > 1 ? names : words;
}

const DOTTED_INITIALS = /^(?:\p{Lu}\.){2,3}$/u;

const isSurnameAlone = (word: string): boolean =>
  !word.includes('.') && (isEnglishSurname(keyOf(word)) || !isCommonGivenName(keyOf(word)));

/** As directories list people: `Vale Otto K` or `Vale O.K.` In `Mary Ann B` the initial is the surname. */
function isDirectoryEntry(words: readonly string[]): boolean {
  if (words.length === 2) return DOTTED_INITIALS.test(words[1] as string) && isSurnameAlone(words[0] as string);
  if (words.length !== 3 || !isInitial(words[2] as string)) return false;
  const [first = '', second = '', third = ''] = words;
  if (isInitial(first) || isInitial(second) || isParticle(keyOf(second))) return false;
  const key = keyOf(first);
  const hasDot = third.length > 1;
  if (isCommonGivenName(key)) return !hasDot && isEnglishSurname(key);
  return !hasDot || isCommonGivenName(keyOf(second));
}

function splitOneWord(words: readonly string[], { title, impliesSurname }: Context): Split {
  const isSurname = title === undefined ? impliesSurname : !takesFirstName(keyOf(title));
  return isSurname ? { given: [], last: words } : { given: words, last: [] };
}

/** Splits a name with no comma into its given names and its surname. */
export function splitWords(typed: readonly string[], context: Context): Split {
  const { title, language } = context;
  const eastAsian = splitEastAsian(typed, language);
  if (eastAsian) return eastAsian;
  if (typed.length === 1) return splitOneWord(typed, context);
  const marked = splitByCapitals(typed) ?? splitFamilyFirst(typed, language);
  if (marked) return marked;
  if (title === undefined && isDirectoryEntry(typed)) return { given: typed.slice(1), last: typed.slice(0, 1) };
  const words = language === 'ar' || ARABIC_SCRIPT.test(typed[0] as string) ? joinArabicNames(typed) : typed;
  const start = findSurname(words, language);
  return { given: words.slice(0, start), last: words.slice(start) };
}

const isFiled = (word: string): boolean => isParticle(word) || (word.endsWith('.') && isParticle(word.slice(0, -1)));

/** Splits `Last, First`. Catalogues put a surname's particles after the given names: `Berg, Anna van den`. */
export function splitInverted(head: readonly string[], tail: readonly string[]): Split {
  let end = tail.length;
  if (end > 1 && CAPITAL.test(tail[0] as string)) {
    while (end > 1 && isFiled(tail[end - 1] as string)) end--;
  }
  return end === tail.length
    ? { given: tail, last: head }
    : { given: tail.slice(0, end), last: [...tail.slice(end), ...head] };
}
