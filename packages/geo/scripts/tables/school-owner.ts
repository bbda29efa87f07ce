import { foldWords } from '@zdir/strings';

const INSTITUTION = /universi|college|institut|school|polytechn|hochschule|academy/i;
const UNIVERSITY = /universi/i;
const LESSER = /\b(college|school|institute|faculty|center|centre|hospital|campus)\b/i;
/** What stands between an institution's name and that of its campus or college. */
const SEPARATOR = /, | [-–—] | at | \(|\)|–/;
const SMALL_WORDS = new Set(['of', 'the', 'and', 'at', 'de', 'for', 'in']);
/** So many names with one part in common are a list of that institution's members. */
const MANY = 3;

const partsOf = (name: string): string[] => name.split(SEPARATOR).map((part) => part.trim());

/** An institution that several of the names have as a part, as each campus has its university. */
function sharedPart(names: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const part of names.flatMap((name) => [...new Set(partsOf(name))])) {
    if (INSTITUTION.test(part) && part.includes(' ')) counts.set(part, (counts.get(part) ?? 0) + 1);
  }
  const [part = '', count = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  if (!names.includes(part)) return count >= MANY && count > names.length / 2 ? part : undefined;
  return count >= MANY || (count > 1 && partsOf(names[0] as string).includes(part)) ? part : undefined;
}

/** The first label of the domain is made of the name's words or initials. */
function isNamesake(name: string, domain: string): boolean {
  const label = domain.replace(/\..*/, '');
  const words = foldWords(name).filter((word) => !SMALL_WORDS.has(word));
  const initials = words.map((word) => word[0]).join('');
  return label === initials || words.some((word) => word.length > 3 && !INSTITUTION.test(word) && label.includes(word));
}

/**
 * Which of a domain's names is its owner's. The source lists translations after the name, but the members of a university in
 * the order of the alphabet.
 */
export function chooseOwner(names: readonly string[], domain: string): string | undefined {
  const [first] = names;
  if (!first || names.length === 1) return first;
  const shared = sharedPart(names);
  if (shared) return shared;
  const mayBeMember = LESSER.test(first) && !UNIVERSITY.test(first) && !isNamesake(first, domain);
  const university = names.find((name) => UNIVERSITY.test(name) && !LESSER.test(name) && isNamesake(name, domain));
  return mayBeMember && university ? university : first;
}
