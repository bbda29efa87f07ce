import { FAMILY_FIRST, GENERATIONS, keyOf } from './words.js';

/** The parts of a person's name, with their letters as typed. */
export interface Name {
  /** Titles, such as `Rev. Dr.` */
  readonly prefix?: string | undefined;
  readonly first?: string | undefined;
  readonly middle?: string | undefined;
  readonly last?: string | undefined;
  /** Generations and degrees, such as `Jr., MD`. */
  readonly suffix?: string | undefined;
  /** Without its quotes or brackets. */
  readonly nickname?: string | undefined;
}

export const NAME_PARTS = ['prefix', 'first', 'middle', 'last', 'suffix', 'nickname'] as const;

/** The whole name on one line, such as `Dr. John "Jack" Doe, Jr.` Leave out a part to leave it out of the text. */
export function formatName({ prefix, first, middle, last, suffix, nickname }: Name): string {
  const quoted = nickname && `"${nickname}"`;
  const familyFirst = first && last && FAMILY_FIRST.test(first + last);
  const words = familyFirst ? [prefix, last, first, middle, quoted] : [prefix, first, middle, quoted, last];
  return [words.filter(Boolean).join(' '), suffix].filter(Boolean).join(', ');
}

/** The generation among a name's suffixes, in one spelling: `Jr.`, `Sr.`, or a Roman numeral. */
export function generationOf({ suffix }: Name): string | undefined {
  return suffix?.split(/[\s,]+/).flatMap((word) => GENERATIONS.get(keyOf(word)) ?? [])[0];
}

/** Only the accents of Latin letters are dropped: in other scripts a mark may be a vowel. */
export const foldName = (text = ''): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=[a-z])\p{M}+|[^\p{L}\p{N}\p{M}]/gu, '');

/** Whether the first and last names match, whatever their case, accents, spaces and punctuation. Two empty names do not. */
export function sameName(a: Name, b: Name): boolean {
  const [first, last] = [foldName(a.first), foldName(a.last)];
  return first + last !== '' && first === foldName(b.first) && last === foldName(b.last);
}
