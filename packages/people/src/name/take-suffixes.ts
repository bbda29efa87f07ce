import { remembered } from '../remembered.js';
import { isDoubtfulSuffix, isInitial, isParticle, isRole, isSuffix, keyOf, NO_WORDS } from './words.js';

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

/** Whether the last of the groups between commas holds nothing but suffixes. */
export function isSuffixGroup(groups: readonly string[][]): boolean {
  const head = groups[0] ?? [];
  const group = groups.at(-1) ?? [];
  // In `Ma, Alex` and `Salinger, J.D.`, the second group is needed for the first name.
  if (groups.length <= 2 && !isWholeName(head)) return group.every(isSureSuffix);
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
  if (!isDoubtfulSuffix(key) || key === 'i' || isInitial(before.at(-1) ?? '') || isParticle(keyOf(before.at(-1) ?? '')))
    return false;
  if (key === 'junior' || key === 'v') return true;
  // Written as a degree is, and not as the surnames Ma and Do are.
  return /\.\w/.test(word) || (word === word.toUpperCase() && hasLowerCase(before));
}

/** Most names have no word that can be a suffix or end a role. */
const mayBeSuffix = /* @__PURE__ */ remembered((word) => {
  const key = keyOf(word);
  return isSuffix(key) || isDoubtfulSuffix(key) || isRole(key) || ROLE_ENDINGS.includes(key);
});

/** Takes the suffixes out of a list of words. Doubtful ones count only at the end of a `whole` name. */
export function takeSuffixes(words: string[], whole: boolean): readonly string[] {
  if (!words.some(mayBeSuffix)) return NO_WORDS;
  let end = words.length;
  while (end > 1) {
    const word = words[end - 1] as string;
    if (!mayBeSuffix(word) && end <= 3) break;
    const role = whole ? roleLength(words, end) : 0;
    if (isSuffix(keyOf(word)) && (end > 2 || !/^(ii|usa|ret)$/i.test(word) || word === 'II')) end--;
    else if (role > 0 && end - role >= 2) end -= role;
    else if (whole && end > 2 && doubtfulSuffixFits(word, words.slice(0, end - 1))) end--;
    else if (
      whole &&
      end > 3 &&
      looksLikeCredential(word) &&
      (roleLength(words, end - 1) || isSuffix(keyOf(words[end - 2] as string)))
    )
      end--;
    else break;
  }
  const suffixes = words.splice(end);
  // Some files put the generation before the surname.
  if (words.length < 3) return suffixes;
  const inner = words.findIndex((word, i) => i > 0 && i < words.length - 1 && /^(jr|sr|iii?|iv)\.?$/i.test(word));
  return inner > 0 ? [...words.splice(inner, 1), ...suffixes] : suffixes;
}
