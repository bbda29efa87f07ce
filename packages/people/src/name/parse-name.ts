import { misspellingCheck } from '../check-options.js';
import { orThrow, orUndefined, Refusal, refuseInput } from '../refusal.js';
import { isCommonGivenName } from './known-names.js';
import { languageOf } from './locale.js';
import type { Name } from './name.js';
import { readPlain } from './read-plain.js';
import { splitInverted, splitWords } from './split-words.js';
import { takeHonorific } from './take-honorific.js';
import { type Enclosed, takeNicknames } from './take-nicknames.js';
import { takeClosingTitles, takePrefix } from './take-prefix.js';
import { isSuffixGroup, takeSuffixes } from './take-suffixes.js';
import { isTidy, splitTidy, toGroups, withoutInvisibles } from './to-groups.js';
import { keyOf } from './words.js';

export interface ParseNameOptions {
  /** A language tag, such as `hu` or `es-MX`. It sets the order of the parts, the rules for surnames and the titles. */
  readonly locale?: string | undefined;
}

export const MAX_NAME_LENGTH = 1000;
const ADDRESS = /@|:\/\//;
const LETTER = /\p{L}/u;
const checkOptions = /* @__PURE__ */ misspellingCheck(['locale']);

/** Joins the words from `start` on. For a few words a loop is several times as fast as `join`. */
function joined(words: readonly string[], separator = ' ', start = 0): string | undefined {
  if (words.length <= start) return undefined;
  let text = words[start] as string;
  for (let i = start + 1; i < words.length; i++) text += separator + words[i];
  return text;
}

const followedBy = (text: string | undefined, more: string | undefined, separator: string): string | undefined =>
  text === undefined || more === undefined ? (text ?? more) : text + separator + more;

/** Takes off the groups at the end that hold only suffixes. */
function takeSuffixGroups(groups: string[][]): string | undefined {
  let suffixes: string | undefined;
  while (groups.length > 1 && isSuffixGroup(groups)) {
    suffixes = followedBy(joined(groups.pop() as string[]), suffixes, ', ');
  }
  return suffixes;
}

/** In `Ann Lee, Dr.` the comma leads to titles alone, so the name before it is not only a surname. */
function hasOnlyTitlesAfterName(head: readonly string[], tail: readonly string[]): boolean {
  return tail.length === 0 && head.length > 1 && isCommonGivenName(keyOf(head[0] as string));
}

function readGroups(groups: string[][], enclosed: Enclosed | undefined, language: string | undefined): Name {
  const trailing = takeSuffixGroups(groups);
  // `Doe, Jr., John`
  const between = groups.length > 2 && isSuffixGroup(groups.slice(0, 2)) ? groups.splice(1, 1).flat() : undefined;
  const head = groups[0] ?? [];
  const tail = groups.length > 2 ? groups.slice(1).flat() : groups[1];
  let titles = takePrefix(head, 0, language);
  const honorific = takeHonorific(tail ?? head);
  let suffix = followedBy(joined(takeSuffixes(head, !tail)), between && joined(between), ' ');
  if (tail) {
    const laterTitles = takePrefix(tail, tail.length > 1 ? head.length : 1, language);
    if (laterTitles.length > 0) titles = titles.concat(laterTitles);
    suffix = followedBy(suffix, joined(takeSuffixes(tail, false)), ' ');
    const closingTitles = takeClosingTitles(tail);
    if (closingTitles.length > 0) titles = titles.concat(closingTitles);
  }
  suffix = followedBy(followedBy(suffix, honorific, ' '), trailing, ', ');

  const impliesSurname = suffix !== undefined || enclosed?.opensName === true;
  const context = { title: titles.at(-1), impliesSurname, language };
  const isInverted = tail !== undefined && !hasOnlyTitlesAfterName(head, tail);
  const { given, last } = isInverted ? splitInverted(head, tail) : splitWords(head, context);
  return Object.freeze({
    prefix: joined(titles),
    first: given[0],
    middle: joined(given, ' ', 1),
    last: joined(last),
    suffix: followedBy(suffix, enclosed && joined(enclosed.suffixes, ', '), ', '),
    nickname: enclosed && joined(enclosed.nicknames, ', '),
  });
}

function readWords(text: string, language: string | undefined): Name | Refusal {
  if (isTidy(text)) return readGroups(splitTidy(text), undefined, language);
  if (ADDRESS.test(text)) return new Refusal('it is an e-mail or web address');
  const enclosed = takeNicknames(withoutInvisibles(text).trim());
  if (!LETTER.test(enclosed.rest)) return new Refusal('it has no letters');
  return readGroups(toGroups(enclosed.rest), enclosed, language);
}

export function readName(text: string, options: ParseNameOptions | undefined): Name | Refusal {
  checkOptions(options);
  const language = languageOf(options?.locale);
  return refuseInput(text, MAX_NAME_LENGTH) ?? readPlain(text, language) ?? readWords(text, language);
}

/**
 * Splits a person's name into its parts. The letters stay as typed, and no word is dropped. The order of the parts is
 * shown by a comma, the script, a surname in capitals or the `locale`; with none of them, the first name comes first.
 *
 * ```ts
 * import { parseName } from '@zdir/people';
 *
 * const { first, last, suffix } = parseName('van den Berg Jr., Anna');
 * [first, last, suffix]; // => ['Anna', 'van den Berg', 'Jr.']
 * parseName('Nagy Péter', { locale: 'hu' }).last; // => 'Nagy'
 * ```
 *
 * @throws `INVALID_FORMAT` if the text has no letters or is an e-mail or web address, `LIMIT_EXCEEDED` above 1,000
 * characters, and `INVALID_ARGUMENT` for a bad option.
 */
export function parseName(text: string, options?: ParseNameOptions): Name {
  return orThrow(readName(text, options), 'name', text);
}

/** As `parseName`, but gives `undefined` for a text that it cannot read. A bad option still throws. */
export function tryParseName(text: string, options?: ParseNameOptions): Name | undefined {
  return orUndefined(readName(text, options));
}
