import { foldText } from '@zdir/strings';
import { misspellingCheck } from '../check-options.js';
import { isFamilyFirstLanguage } from './known-names.js';
import { languageOf } from './locale.js';
import { isHonorific } from './take-honorific.js';
import { GENERATIONS, keyOf } from './words.js';

/** The parts of a person's name, with their letters as typed. */
export interface Name {
  /** Titles, such as `Rev. Dr.` */
  readonly prefix?: string | undefined;
  readonly first?: string | undefined;
  readonly middle?: string | undefined;
  readonly last?: string | undefined;
  /** Generations and degrees, such as `Jr., MD`, and forms of address that follow the name, such as `様`. */
  readonly suffix?: string | undefined;
  /** Without its quotes or brackets. */
  readonly nickname?: string | undefined;
}

export const NAME_PARTS = ['prefix', 'first', 'middle', 'last', 'suffix', 'nickname'] as const;

export interface FormatNameOptions {
  /** A language tag. With one that puts the family name first, such as `hu` or `ko`, the name is printed so. */
  readonly locale?: string | undefined;
}

/** Scripts that put the family name first. Katakana alone spells foreign names. */
const FAMILY_FIRST_SCRIPT =
  /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}][\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}ー\s]*$/u;
/** The languages that leave no space in a name in their own script. */
const UNSPACED_LANGUAGES = ['zh', 'yue', 'ko'];
const checkOptions = /* @__PURE__ */ misspellingCheck(['locale']);

/**
 * The whole name on one line, such as `Dr. John "Jack" Doe, Jr.` Leave out a part to leave it out of the text.
 *
 * ```ts
 * import { formatName } from '@zdir/people';
 *
 * formatName({ first: 'Péter', last: 'Nagy' }); // => 'Péter Nagy'
 * formatName({ first: 'Péter', last: 'Nagy' }, { locale: 'hu' }); // => 'Nagy Péter'
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a bad option.
 */
export function formatName(name: Name, options: FormatNameOptions = {}): string {
  checkOptions(options);
  const language = languageOf(options.locale);
  const { prefix, first, middle, last, suffix, nickname } = name;
  const quoted = nickname && `"${nickname}"`;
  const isEastAsian = first && last && last >= '\u3000' && FAMILY_FIRST_SCRIPT.test(last + first);
  let words = [prefix, first, middle, quoted, last];
  if (isEastAsian && UNSPACED_LANGUAGES.includes(language ?? '')) words = [prefix, last + first, middle, quoted];
  else if (isEastAsian || (language && isFamilyFirstLanguage(language))) words = [prefix, last, first, middle, quoted];
  const line = words.filter(Boolean).join(' ');
  if (!line || !suffix) return line || (suffix ?? '');
  return isHonorific(suffix) ? `${line} ${suffix}` : `${line}, ${suffix}`;
}

/**
 * The generation among a name's suffixes, in one spelling: `Jr.`, `Sr.`, or a Roman numeral.
 *
 * ```ts
 * import { generationOf, parseName } from '@zdir/people';
 *
 * generationOf(parseName('Otto Vale 3rd, MD')); // => 'III'
 * ```
 */
export function generationOf({ suffix }: Name): string | undefined {
  return suffix?.split(/[\s,]+/).flatMap((word) => GENERATIONS.get(keyOf(word)) ?? [])[0];
}

/**
 * Whether the first and last names match, whatever their case, accents, spaces and punctuation. Two empty names do not.
 *
 * ```ts
 * import { parseName, sameName } from '@zdir/people';
 *
 * sameName(parseName("Dr. José O'Neil"), parseName('ONEIL, JOSE')); // => true
 * ```
 */
export function sameName(a: Name, b: Name): boolean {
  const first = foldText(a.first ?? '');
  const last = foldText(a.last ?? '');
  return first + last !== '' && first === foldText(b.first ?? '') && last === foldText(b.last ?? '');
}
