import { type WordTest, wordSet } from '../word-lists.js';
import {
  isCommonGivenName,
  isPortugueseGivenName,
  isPortugueseSurname,
  isSpanishGivenName,
  isSpanishSurname,
} from './known-names.js';
import { isInitial, isJoiner, isLowerCaseParticle, isParticle, keyOf } from './words.js';

interface DoubleSurnames {
  readonly isGivenName: WordTest;
  readonly isSurname: WordTest;
}

const SPANISH: DoubleSurnames = { isGivenName: isSpanishGivenName, isSurname: isSpanishSurname };
const PORTUGUESE: DoubleSurnames = { isGivenName: isPortugueseGivenName, isSurname: isPortugueseSurname };
/** The languages in which a person has a surname from each parent. */
const DOUBLE_SURNAMES: Readonly<Record<string, DoubleSurnames>> = {
  es: SPANISH,
  ca: SPANISH,
  eu: SPANISH,
  gl: SPANISH,
  pt: PORTUGUESE,
};

const isArabicParticle = wordSet('ben bent bou abou abo abi ait ould oulad ouled bel haj hadj sidi');

/** The particles of a language that are names, or nothing, in others. */
const LOCAL_PARTICLES: Readonly<Record<string, WordTest>> = {
  ar: isArabicParticle,
  fr: isArabicParticle,
  he: wordSet('ben bat bar'),
  it: wordSet('dal dalla dalle dello dagli li'),
  nl: wordSet('in het aan uit'),
  pt: wordSet('do'),
};

/** Whether a language has rules of its own for the surname in a name of three words. */
export const hasSurnameRules = (language: string): boolean =>
  language in DOUBLE_SURNAMES || language in LOCAL_PARTICLES;

/** The words of a name that has the first name first, with the language whose rules apply. */
interface Written {
  readonly words: readonly string[];
  readonly language: string;
}

const isLowerCase = (word: string | undefined): boolean => word === word?.toLowerCase();

function joinsNext({ words, language }: Written, at: number): boolean {
  const word = words[at] as string;
  const key = keyOf(word);
  // A bare O is a middle initial unless there is a middle name already.
  if (key === 'o') return word === 'Ó' || (word.length === 1 && at > 1);
  // `Vale- Roe` and `Vale - Roe` have stray spaces.
  if (word.endsWith('-') || words[at + 1] === '-') return true;
  if (isParticle(key) || (language !== '' && LOCAL_PARTICLES[language]?.(key))) return true;
  return isLowerCaseParticle(key) && word === key && !isLowerCase(words[0]);
}

/** Whether a word links two surnames, as in `Ortega y Gasset`. In other languages a capital letter is an initial. */
function linksSurnames({ words, language }: Written, at: number): boolean {
  const word = words[at] as string;
  if (language !== '' && language in DOUBLE_SURNAMES) return isJoiner(word.toLowerCase());
  if (isJoiner(word) && !isLowerCase(words[0])) return true;
  // In a name of one case, only the word before it tells a `Y` from an initial.
  const before = words[at - 1] as string;
  const isOneCase = word === 'y' || (word === 'Y' && before === before.toUpperCase());
  return isOneCase && !isInitial(before) && !isCommonGivenName(keyOf(before));
}

/** Where the surname that ends at `end` starts: at its particles, and before a word that links two. */
function surnameStart(name: Written, end: number, least: number): number {
  let start = end - 1;
  while (start > least && joinsNext(name, start - 1)) start--;
  const isLinked = start - 2 >= Math.max(least, 1) && linksSurnames(name, start - 1);
  return isLinked ? surnameStart(name, start - 1, least) : start;
}

/** Adds the first surname, and any further ones, to the last one, which starts at `lastStart`. */
function doubleSurnameStart(name: Written, lastStart: number, { isGivenName, isSurname }: DoubleSurnames): number {
  const { words } = name;
  const hasBoth = words.slice(lastStart).some((word) => isJoiner(word.toLowerCase()));
  if (hasBoth || isInitial(words[lastStart - 1] as string)) return lastStart;
  let start = surnameStart(name, lastStart, 1);
  const key = keyOf(words[lastStart - 1] as string);
  const isSecondGivenName = !isSurname(key) && (isGivenName(key) || (start === 1 && isCommonGivenName(key)));
  if (isSecondGivenName && (start === 1 || start < lastStart - 1 || name.language === 'pt')) return lastStart;
  while (start > 1) {
    const before = keyOf(words[start - 1] as string);
    if (!isSurname(before) || isGivenName(before) || isCommonGivenName(before)) break;
    start = surnameStart(name, start, 1);
  }
  return start;
}

/** `van der Berg` alone is a surname, but `Van Tran` has a first name. */
function opensWithSurname(name: Written): boolean {
  const { words } = name;
  if (!joinsNext(name, 0)) return false;
  return words.length > 2 ? joinsNext(name, 1) : isLowerCase(words[0]) && !isLowerCase(words[1]);
}

/** The index at which the last name starts, in two or more words written first name first. */
export function findSurname(words: readonly string[], language = ''): number {
  const name = { words, language };
  const least = opensWithSurname(name) ? 0 : 1;
  const start = surnameStart(name, words.length, least);
  if (start <= 1 || words.includes('y', start)) return start;
  const double = DOUBLE_SURNAMES[language];
  if (double) return doubleSurnameStart(name, start, double);
  // A particle starts a surname, so all that follows it belongs to it: `Ann Van Dyke Cruz`.
  const earlier = surnameStart(name, start, least);
  return earlier < start - 1 && !isCommonGivenName(keyOf(words[start - 1] as string)) ? earlier : start;
}
