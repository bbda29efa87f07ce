import { isDoubtfulSuffix, isInitial, isParticle, isRole, isSuffix, keyOf } from './words.js';

const hasLowerCase = (words: readonly string[]): boolean => words.some((word) => word !== word.toUpperCase());
/** Such as `FACEP` or `AIA-CSI`, which no list could hold all of. */
const looksLikeCredential = (word: string): boolean =>
  /^(?:[A-Z]{2,6}(?:[-/][A-Z]{1,4})?|(?:[A-Z]\.){2,5})[®™]?$/.test(word);

/** How many words at the end of a list name a role, such as `attorney at law`. */
function roleLength(words: readonly string[], end: number): number {
  const key = keyOf(words[end - 1] ?? '');
  if (key !== 'law' && key !== 'al' && key !== 'ux') return isRole(key) ? 1 : 0;
  return (
    [3, 2].find(
      (length) =>
        end >= length &&
        isRole(
          words
            .slice(end - length, end)
            .map(keyOf)
            .join('-'),
        ),
    ) ?? 0
  );
}

/** Whether the words before the first comma can be a whole name, and not only a surname. */
const isWholeName = (words: readonly string[]): boolean =>
  words.filter((word) => !isParticle(keyOf(word)) && !isSuffix(keyOf(word))).length >= 2;

/** Whether the last of the groups between commas holds nothing but suffixes. */
export function isSuffixGroup(groups: readonly string[][]): boolean {
  const [head = [], group = []] = [groups[0], groups.at(-1)];
  // In `Ma, Alex` and `Salinger, J.D.`, the second group is needed for the first name.
  const isSpare = groups.length > 2 || isWholeName(head);
  for (let end = group.length; end > 0; ) {
    const word = group[end - 1] as string;
    const key = keyOf(word);
    // `Garcia Lopez, Ed` has a first name where `Ann Lee, Ed.` has a degree.
    const isDoubtful = isDoubtfulSuffix(key) && (key.length > 3 || !/^[A-Z][a-z]+$/.test(word));
    const fits =
      isSuffix(key) ||
      (isSpare && (isDoubtful || (looksLikeCredential(word) && hasLowerCase(head) && !/^(\w\.){2}$/.test(word))));
    const length = fits ? 1 : isSpare ? roleLength(group, end) : 0;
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

/** Takes the suffixes out of a list of words. Doubtful ones count only at the end of a `whole` name. */
export function takeSuffixes(words: string[], whole: boolean): string[] {
  let end = words.length;
  while (end > 1) {
    const word = words[end - 1] as string;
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
  const inner = words.findIndex((word, i) => i > 0 && /^(jr|sr|iii?|iv)\.?$/i.test(word) && i < words.length - 1);
  return inner > 0 ? [...words.splice(inner, 1), ...suffixes] : suffixes;
}
