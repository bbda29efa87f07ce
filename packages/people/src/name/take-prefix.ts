import { remembered } from '../remembered.js';
import { wordSet } from '../word-lists.js';
import {
  isAlsoName,
  isFaculty,
  isOtherAbbreviation,
  isQualifier,
  isRankEnding,
  isRetired,
  needsDot,
  needsLocale,
} from './prefix-words.js';
import { titlesOf } from './titles.js';
import { keyOf, NO_WORDS } from './words.js';

const END_OF_RANK = /^(?:(?:first|second|1st|2nd) class|(?:mother|father) superior)$/i;
/** The mark of an honorary doctor. */
const HONORARY = /^h\. ?c\.$/;
const isJoiner = wordSet('and & y und et e en');
/** Degrees of any subject, and ranks that are written with hyphens: `Dipl.-Kfm.`, `Dr.-Ing.`, `Lt.Col.`, `Mag.a`. */
const COMPOUND_TITLE =
  /^(?:(?:dipl|dr|univ|priv|hon|prof|lt)\.-\p{L}|(?:dipl|dr|univ|priv|prof|lt)-\p{L}|(?:dr|mag|prof|dipl|lt|maj|brig)\.\p{L}+\.|a\/prof\b|mag\.a$|dr\.in$)/iu;

export const isCompoundTitle = (word: string): boolean =>
  (word.includes('-') || word.includes('.') || word[1] === '/') && COMPOUND_TITLE.test(word);

function fitsLanguage(word: string, key: string, language: string | undefined): boolean {
  const isLocal = titlesOf(key)?.some((title) => title.locale === language) === true;
  if (needsDot(key)) return isLocal || word.endsWith('.');
  // Doña, with its tilde, is nobody's first name.
  if (!needsLocale(key) || word.includes('ñ') || word.includes('Ñ')) return true;
  return isLocal && (key !== 'di' || word === 'DI') && (key.length > 1 || word.endsWith('.'));
}

const isUnlistedTitle = (word: string, key: string): boolean =>
  (word.endsWith('.') && isOtherAbbreviation(key)) || (word.length > 4 && isCompoundTitle(word));

function isTitle(word: string, namesAfter: number, language: string | undefined): boolean {
  const key = keyOf(word);
  if (!titlesOf(key)) return namesAfter > 0 && isUnlistedTitle(word, key);
  // D.R. and M.S. are initials.
  if (word[1] === '.' && word.length > 2) return false;
  const isDoubtful = isAlsoName(key) && !word.endsWith('.');
  return namesAfter >= (isDoubtful ? 2 : 1) && fitsLanguage(word, key, language);
}

const isFacultyPart = (part: string): boolean => part === '' || isFaculty(part);

const continuesTitle = (word: string): boolean =>
  word === '(FH)' ||
  HONORARY.test(word) ||
  isRetired(keyOf(word)) ||
  (word.endsWith('.') && word.split('.').every(isFacultyPart));

/** What a word can be in a prefix. A `title` is one in any language and before any name; a `doubtful` one may be. */
type Part = 'title' | 'doubtful' | 'continuation' | 'qualifier' | 'joiner' | 'ending' | 'of' | 'none';

const partOf = /* @__PURE__ */ remembered((word): Part => {
  const key = keyOf(word);
  if (isTitle(word, 1, undefined)) return 'title';
  if (titlesOf(key)) return 'doubtful';
  if (continuesTitle(word)) return 'continuation';
  if (isQualifier(key)) return 'qualifier';
  if (isRankEnding(key)) return 'ending';
  if (key === 'of') return 'of';
  return isJoiner(key) ? 'joiner' : 'none';
});

const OFFICE_AND_NAME = 3;

/** Takes the leading titles off a list of words. `elsewhere` counts the words of the name that are not in the list. */
export function takePrefix(words: string[], elsewhere: number, language: string | undefined): readonly string[] {
  let length = 0;
  for (let i = 0; i < words.length; i++) {
    const word = words[i] as string;
    const part = partOf(word);
    const namesAfter = words.length - i - 1 + elsewhere;
    if (part === 'none' || namesAfter === 0) break;
    const followsTitle = i > 0 && i === length;
    // In `Secretary of State Ann Lee`, the office has one word and a whole name follows.
    if (part === 'of' && followsTitle && words.length - i > OFFICE_AND_NAME) return words.splice(0, i + 2);
    if (part === 'ending' && length > 0 && END_OF_RANK.test(`${words[i - 1]} ${word}`)) return words.splice(0, i + 1);
    const isSurelyTitle = part === 'title' || (part === 'doubtful' && isTitle(word, namesAfter, language));
    if (isSurelyTitle || (followsTitle && continuesTitle(word))) length = i + 1;
    else if (!isQualifier(keyOf(word)) && !(followsTitle && part === 'joiner')) break;
  }
  return length === 0 ? NO_WORDS : words.splice(0, length);
}

/** Takes the titles that a list puts last, as in `Vale, Otto, Prof. Dr.` Only an abbreviation is sure to be one there. */
export function takeClosingTitles(words: string[]): readonly string[] {
  let start = words.length;
  while (start > 1 && isAbbreviatedTitle(words[start - 1] as string)) start--;
  return start === words.length ? NO_WORDS : words.splice(start);
}

/** `MS` is more often a degree. */
const UNDOTTED_TITLE = /^(?:Mrs?|Ms|Dr|Prof|Rev|MRS?|DR)$/;

const isAbbreviatedTitle = /* @__PURE__ */ remembered(
  (word) => partOf(word) === 'title' && (word.endsWith('.') || UNDOTTED_TITLE.test(word)),
);
