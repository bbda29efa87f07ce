import { misspellingCheck } from '../check-options.js';
import { orThrow, orUndefined, Refusal, refuseInput } from '../refusal.js';
import { languageOf } from './locale.js';
import type { Name } from './name.js';
import { readPlain } from './read-plain.js';
import { splitInverted, splitWords } from './split-words.js';
import { takeNicknames } from './take-nicknames.js';
import { takePrefix } from './take-prefix.js';
import { isSuffixGroup, takeSuffixes } from './take-suffixes.js';
import { toGroups, withoutInvisibles } from './to-groups.js';
import { keyOf } from './words.js';

export interface ParseNameOptions {
  /** A language tag, such as `hu` or `es-MX`. It sets the order of the parts, the rules for surnames and the titles. */
  readonly locale?: string | undefined;
}

export const MAX_NAME_LENGTH = 1000;
const checkOptions = /* @__PURE__ */ misspellingCheck(['locale']);

/** Joins the words from `start` on. For a few words a loop is several times as fast as `join`. */
function joined(words: readonly string[], separator = ' ', start = 0): string | undefined {
  if (words.length <= start) return undefined;
  let text = words[start] as string;
  for (let i = start + 1; i < words.length; i++) text += separator + words[i];
  return text;
}

/** Takes off the groups at the end that hold only suffixes. */
function takeSuffixGroups(groups: string[][]): string[] {
  const suffixes: string[] = [];
  while (groups.length > 1 && isSuffixGroup(groups)) suffixes.unshift(joined(groups.pop() as string[]) as string);
  return suffixes;
}

function readWords(text: string, language: string | undefined): Name | Refusal {
  const { rest, nicknames, suffixes: bracketed } = takeNicknames(withoutInvisibles(text).trim());
  if (!/[a-z]/i.test(rest) && !/\p{L}/u.test(rest)) return new Refusal('it has no letters');

  const groups = toGroups(rest);
  const trailing = takeSuffixGroups(groups);
  // `Doe, Jr., John`
  const between = groups.length > 2 && isSuffixGroup(groups.slice(0, 2)) ? groups.splice(1, 1).flat() : undefined;
  const head = groups[0] ?? [];
  const tail = groups.length > 2 ? groups.slice(1).flat() : groups[1];
  const prefix = takePrefix(head, 0, language);
  const suffixes = takeSuffixes(head, !tail);
  if (between) suffixes.push(...between);
  if (tail) {
    prefix.push(...takePrefix(tail, tail.length > 1 ? head.length : 1, language));
    suffixes.push(...takeSuffixes(tail, false));
  }
  if (suffixes.length > 0) trailing.unshift(joined(suffixes) as string);

  const title = prefix.length > 0 ? keyOf(prefix.at(-1) as string) : undefined;
  const hasSuffix = trailing.length > 0;
  const { given, last } = tail ? splitInverted(head, tail) : splitWords(head, { title, hasSuffix, language });
  return Object.freeze({
    prefix: joined(prefix),
    first: given[0],
    middle: joined(given, ' ', 1),
    last: joined(last),
    suffix: joined(bracketed.length > 0 ? trailing.concat(bracketed) : trailing, ', '),
    nickname: joined(nicknames, ', '),
  });
}

export function readName(text: string, options: ParseNameOptions | undefined): Name | Refusal {
  checkOptions(options);
  const language = languageOf(options?.locale);
  const quick = refuseInput(text, MAX_NAME_LENGTH) ?? readPlain(text, language);
  if (quick) return quick;
  if (text.includes('@') || text.includes('://')) return new Refusal('it is an e-mail or web address');
  return readWords(text, language);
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
