import { lookupFirstName } from '@zdir/geo/first-name';
import { isLowerCaseParticle, isParticle, keyOf } from './words.js';

/** US births from which a word is taken for a second given name, not a first surname. */
const COMMON_GIVEN_NAME = 10_000;

function joinsNext(words: readonly string[], at: number): boolean {
  const word = words[at] as string;
  const key = keyOf(word);
  // A bare O is a middle initial unless there is a middle name already.
  if (key === 'o') return word.length === 1 && at > 1;
  return isParticle(key) || (isLowerCaseParticle(key) && word === key && words[0] !== words[0]?.toLowerCase());
}

/** Where the surname that ends at `end` starts: at its particles, and before a `y` that joins two. */
function surnameStart(words: readonly string[], end: number, least: number): number {
  let start = end - 1;
  while (start > least && joinsNext(words, start - 1)) start--;
  const joined =
    start - 2 >= Math.max(least, 1) &&
    /^(y|e|i|und)$/.test(words[start - 1] as string) &&
    words[0] !== words[0]?.toLowerCase();
  return joined ? surnameStart(words, start - 1, least) : start;
}

function isCommonGivenName(word: string): boolean {
  const births = lookupFirstName(word);
  return births !== undefined && births.female + births.male >= COMMON_GIVEN_NAME;
}

/** The index at which the last name starts, in two or more words written first name first. */
export function findSurname(words: readonly string[], language: string | undefined): number {
  // `van der Berg` alone is a surname, but `Van Tran` has a first name.
  const [first = '', second = ''] = words;
  const opensSurname =
    joinsNext(words, 0) &&
    (words.length > 2 ? joinsNext(words, 1) : first === first.toLowerCase() && second !== second.toLowerCase());
  const least = opensSurname ? 0 : 1;
  const start = surnameStart(words, words.length, least);
  if (start <= 1 || words.slice(start).includes('y')) return start;

  const earlier = surnameStart(words, start, least);
  if (language === 'es')
    return earlier === 1 && isCommonGivenName(words[start - 1] as string)
      ? start
      : /^\p{L}\.?$/u.test(words[start - 1] as string)
        ? start
        : earlier;
  // A particle starts a surname, so all that follows it belongs to it: `Ann Van Dyke Cruz`.
  return earlier < start - 1 && !isCommonGivenName(words[start - 1] as string) ? earlier : start;
}
