import { remembered } from '../remembered.js';
import { isCommonGivenName, isEnglishSurname } from './known-names.js';
import {
  GENERATIONS,
  isDoubtfulSuffix,
  isInitial,
  isJobWord,
  isParticle,
  isRole,
  isSuffix,
  keyOf,
  NO_WORDS,
} from './words.js';

const hasLowerCase = (words: readonly string[]): boolean => words.some((word) => word !== word.toUpperCase());
/** Such as `FACEP` or `AIA-CSI`, which no list could hold all of. */
const looksLikeCredential = (word: string): boolean =>
  /^(?:[A-Z]{2,6}(?:[-/][A-Z]{1,4})?|(?:[A-Z]\.){2,5})[®™]?$/.test(word);

/** The last words of the roles that have several. */
const ROLE_ENDINGS = ['law', 'al', 'ux'];
const ROLE_LENGTHS = [3, 2];
const TWO_INITIALS = /^\w\.\w\.?$/;

/** How many words at the end of a list name a role, such as `attorney at law`. */
function roleLength(words: readonly string[], end: number): number {
  const key = keyOf(words[end - 1] ?? '');
  if (!ROLE_ENDINGS.includes(key)) return isRole(key) ? 1 : 0;
  const keys = words.slice(0, end).map(keyOf);
  return ROLE_LENGTHS.find((length) => end >= length && isRole(keys.slice(-length).join('-'))) ?? 0;
}

/** Whether the words before the first comma can be a whole name, and not only a surname. */
function isWholeName(words: readonly string[]): boolean {
  let names = 0;
  for (const word of words) if (isNameWord(word)) names++;
  return names >= 2;
}

const isNameWord = /* @__PURE__ */ remembered((word) => !isParticle(keyOf(word)) && !isSuffix(keyOf(word)));

/** Whether a word after a comma is a suffix, where the name has its first name elsewhere. */
function isSpareSuffix(word: string, head: readonly string[]): boolean {
  const key = keyOf(word);
  if (isSuffix(key)) return true;
  // `Garcia Lopez, Ed` has a first name where `Ann Lee, Ed.` has a degree.
  const isDoubtful = isDoubtfulSuffix(key) && (key.length > 3 || !/^[A-Z][a-z]+$/.test(word));
  return isDoubtful || (looksLikeCredential(word) && hasLowerCase(head) && !TWO_INITIALS.test(word));
}

/** After a surname alone, `J.R.` is a pair of initials. Only a doctor's `M.D.` is more often a degree. */
function isSureSuffix(word: string): boolean {
  const key = keyOf(word);
  return isSuffix(key) && (key === 'md' || !TWO_INITIALS.test(word));
}

/** Such as `Sales Manager` and `Director of Sales`. */
function isJobTitle(group: readonly string[]): boolean {
  if (group.length < 2 || isCommonGivenName(keyOf(group[0] as string))) return false;
  return isJobWord(keyOf(group.at(-1) as string)) || (group[1] === 'of' && isJobWord(keyOf(group[0] as string)));
}

/** In `ANN LEE, CPA, MST`, all in capitals, only the degree before them shows that the last letters are one too. */
function followsDegree(groups: readonly string[][]): boolean {
  if (groups.length < 3) return false;
  const before = keyOf(groups.at(-2)?.at(-1) ?? '');
  const isDegree = (word: string): boolean => looksLikeCredential(word) && !isCommonGivenName(keyOf(word));
  return isSuffix(before) && !GENERATIONS.has(before) && (groups.at(-1) ?? []).every(isDegree);
}

const SPACED_DOCTORATE = /^[MJ]\. D\.?$/;
const DOCTOR = /^dr\.?$/i;

/** `Ann Lee, M. D.` has a degree, where `Garcia Lopez, M. D.` has initials. */
function isSpacedDoctorate(group: readonly string[], [first = '']: readonly string[]): boolean {
  if (group.length !== 2 || group[0]?.[1] !== '.' || !SPACED_DOCTORATE.test(group.join(' '))) return false;
  return DOCTOR.test(first) || (isCommonGivenName(keyOf(first)) && !isEnglishSurname(keyOf(first)));
}

/** Whether the last of the groups between commas holds nothing but suffixes. */
export function isSuffixGroup(groups: readonly string[][]): boolean {
  const head = groups[0] ?? [];
  const group = groups.at(-1) ?? [];
  // In `Ma, Alex` and `Salinger, J.D.`, the second group is needed for the first name.
  if (groups.length <= 2 && !isWholeName(head)) return group.every(isSureSuffix);
  if (isJobTitle(group) || followsDegree(groups) || isSpacedDoctorate(group, head)) return true;
  let end = group.length;
  while (end > 0) {
    const length = isSpareSuffix(group[end - 1] as string, head) ? 1 : roleLength(group, end);
    if (length === 0) return false;
    end -= length;
  }
  return true;
}

function doubtfulSuffixFits(word: string, before: readonly string[]): boolean {
  const key = keyOf(word);
  const previous = before.at(-1) ?? '';
  if (!isDoubtfulSuffix(key) || isInitial(previous) || isParticle(keyOf(previous))) return false;
  // `Mary Ann I` ends in an initial.
  if (key === 'i')
    return word === 'I' && !isCommonGivenName(keyOf(previous)) && isCommonGivenName(keyOf(before[0] ?? ''));
  if (key === 'junior' || key === 'v') return true;
  // Written as a degree is, and not as the surnames Ma, Do and Meng are.
  return /\.\w|^[A-Z]{2}[a-z]+$/.test(word) || (word === word.toUpperCase() && hasLowerCase(before));
}

const ORDINAL = /^(?:second|third|fourth|fifth)$/;
const EMOJI = /^\p{Extended_Pictographic}\P{L}*$/u;
/** Generations that some files put before the surname. */
const INNER_GENERATION = /^(?:jr|sr|iii?|iv)\.?$/i;
/** Suffixes that are a surname or initials when only one word stands before them. */
const SUFFIX_OF_WHOLE_NAME = /^(?:ii|usa|ret|hons)$/i;

/** Most names have no word that can be a suffix or end a role. */
const mayBeSuffix = /* @__PURE__ */ remembered((word) => {
  const key = keyOf(word);
  const isListed = isSuffix(key) || isDoubtfulSuffix(key) || isRole(key) || ROLE_ENDINGS.includes(key);
  return isListed || ORDINAL.test(key) || EMOJI.test(word);
});

/** How many of the words before `end` make one suffix. */
function suffixLength(words: readonly string[], end: number, whole: boolean): number {
  const word = words[end - 1] as string;
  const key = keyOf(word);
  const previous = keyOf(words[end - 2] as string);
  if (previous === 'the' && end > 2 && (ORDINAL.test(key) || GENERATIONS.has(key))) return 2;
  if (isSuffix(key) && (end > 2 || word === 'II' || !SUFFIX_OF_WHOLE_NAME.test(word))) return 1;
  if (EMOJI.test(word)) return 1;
  if (!whole) return 0;
  const role = roleLength(words, end);
  if (role > 0 && end - role >= 2) return role;
  if (end > 2 && doubtfulSuffixFits(word, words.slice(0, end - 1))) return 1;
  const isFurtherDegree =
    end > 3 && looksLikeCredential(word) && (isSuffix(previous) || roleLength(words, end - 1) > 0);
  return isFurtherDegree ? 1 : 0;
}

/** Takes the suffixes out of a list of words. Doubtful ones count only at the end of a `whole` name. */
export function takeSuffixes(words: string[], whole: boolean): readonly string[] {
  if (!words.some(mayBeSuffix)) return NO_WORDS;
  let end = words.length;
  while (end > 3 || (end > 1 && mayBeSuffix(words[end - 1] as string))) {
    const length = suffixLength(words, end, whole);
    if (length === 0) break;
    end -= length;
  }
  const suffixes = words.splice(end);
  if (words.length < 3) return suffixes;
  const inner = words.findIndex((word, i) => i > 0 && i < words.length - 1 && INNER_GENERATION.test(word));
  return inner > 0 ? [...words.splice(inner, 1), ...suffixes] : suffixes;
}
