import { isAsianSurname, isCommonGivenName, isEnglishSurname } from './known-names.js';
import { isJoiner, isLowerCaseParticle, isParticle, keyOf, type Split } from './words.js';

/** A word in capitals, but for an opening such as that of `McDONALD` or `d'ARC`, and for the ß that has no usual capital. */
const IN_CAPITALS = /^(?:Ma?c|[a-z]{1,2}['’-])?\p{Lu}[\p{Lu}\p{M}ß'’-]+$/u;
const LOWER_CASE_A = 0x61;
const LOWER_CASE_Z = 0x7a;
const ONLY_CONSONANTS = /^[B-DF-HJ-NP-TV-XZ-]+$/;
const LOWER_CASE = /\p{Ll}/u;
const LOWER_CASE_START = /^\p{Ll}/u;

/** Two letters, or three with no vowel, are more often initials, as in `AJ Smith`. */
function isCapitalised(word: string): boolean {
  const lastLetter = word.charCodeAt(word.length - 1);
  if ((lastLetter >= LOWER_CASE_A && lastLetter <= LOWER_CASE_Z) || !IN_CAPITALS.test(word)) return false;
  if (word.length > 2) return !ONLY_CONSONANTS.test(word);
  return isAsianSurname(keyOf(word)) || /[^ -~]/.test(word);
}

function isLink(word: string): boolean {
  const key = keyOf(word);
  return isParticle(key) || (word === key && (isLowerCaseParticle(key) || isJoiner(key)));
}

const hasLowerCase = (word: string): boolean => LOWER_CASE.test(word) && !IN_CAPITALS.test(word);

/** `JOHN Smith` is careless typing, and `MARTIN Sophie` is a list's way to mark the surname. */
function isGivenNameInCapitals(capitalised: readonly string[], others: readonly string[]): boolean {
  const key = keyOf(capitalised[0] as string);
  if (!isCommonGivenName(key) || isEnglishSurname(key) || isAsianSurname(key)) return false;
  const lastKey = keyOf(others.at(-1) as string);
  return isEnglishSurname(lastKey) && !isCommonGivenName(lastKey);
}

/** Where only a part of a name is in capitals, at its start or its end, that part is the surname. */
export function splitByCapitals(words: readonly string[]): Split | undefined {
  let start = words.findIndex(isCapitalised);
  if (start < 0) return undefined;
  const end = words.findLastIndex(isCapitalised) + 1;
  if (words.slice(start, end).some((word) => hasLowerCase(word) && !isLink(word))) return undefined;
  const least = end === words.length && !LOWER_CASE_START.test(words[0] as string) ? 1 : 0;
  while (start > least && isLink(words[start - 1] as string)) start--;
  if (start > 0 && end < words.length) return undefined;
  const last = words.slice(start, end);
  const given = start > 0 ? words.slice(0, start) : words.slice(end);
  if (!given.some(hasLowerCase) || (start === 0 && isGivenNameInCapitals(last, given))) return undefined;
  return { given, last };
}
