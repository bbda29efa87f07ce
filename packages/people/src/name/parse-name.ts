import { lookupFirstName } from '@zdir/geo/first-name';
import { orThrow, orUndefined, Refusal, refuseInput } from '../refusal.js';
import { findSurname } from './find-surname.js';
import type { Name } from './name.js';
import { readPlain } from './read-plain.js';
import { takeNicknames } from './take-nicknames.js';
import { takePrefix } from './take-prefix.js';
import { isSuffixGroup, takeSuffixes } from './take-suffixes.js';
import { languageOf } from './titles.js';
import { FAMILY_FIRST, isInitial, isParticle, keyOf, wordSet } from './words.js';

export interface ParseNameOptions {
  /** A language tag. With Spanish, a name has two surnames. With Chinese, one written with no space is split. */
  readonly locale?: string | undefined;
}

const MAX_LENGTH = 1000;

/** Titles that go with the first name alone, where others go with the last. */
const takesFirstName = wordSet('sir dame don dona dna sor fray sister brother');

const joined = (words: readonly string[], separator = ' '): string | undefined =>
  words.length > 1 ? words.join(separator) : words[0];

/** The groups of words between commas. `Dr.Lee` and `J.Smith` get the space that they lack. */
function toGroups(text: string): string[][] {
  const spaced = /\.[^\s,]{3}/.test(text)
    ? text.replace(/\.(?=\p{Lu}\p{Ll}{2})(?!Phil\b|Min\b|Div\b|Eng\b)/gu, '. ')
    : text;
  const groups: string[][] = [[]];
  for (const word of spaced.match(/[^\s,，、]+|[,，、]/g) ?? []) {
    const group = groups[groups.length - 1] as string[];
    if (word.length > 1 || !',，、'.includes(word)) group.push(word);
    else if (group.length > 0) groups.push([]);
  }
  if (groups[groups.length - 1]?.length === 0) groups.pop();
  return groups;
}

/** Splits a name with no comma into its given names and its surname. */
function splitWords(
  words: string[],
  title: string | undefined,
  language: string | undefined,
): [given: string[], last: string[]] {
  const [first = '', second = '', third = ''] = words;
  if (first >= '\u3000' && FAMILY_FIRST.test(words.join(''))) {
    if (words.length > 1) return [words.slice(1), [first]];
    // Nearly every Korean and Chinese surname is one character. Japanese ones are not, and share Chinese characters.
    const splits = /^\p{sc=Hangul}{3}$/u.test(first) || (language === 'zh' && /^[一-鿿]{2,3}$/.test(first));
    if (splits) return [[first.slice(1)], [first.slice(0, 1)]];
  }
  if (words.length === 1) return title === undefined || takesFirstName(title) ? [words, []] : [[], words];
  // As directories list people: `Swanson Peter A`.
  const isListed = words.length === 3 && !title && isInitial(third) && !isInitial(first) && !isInitial(second);
  // With a dot it may be a shortened surname, as in `Mary Ann B.`
  if (isListed && !isParticle(keyOf(second)) && (third.length === 1 || !lookupFirstName(first)))
    return [[second, third], [first]];
  const start = findSurname(words, language);
  return [words.slice(0, start), words.slice(start)];
}

function readName(text: string, { locale }: ParseNameOptions): Name | Refusal {
  const language = languageOf(locale);
  const refusal = refuseInput(text, MAX_LENGTH);
  if (refusal) return refusal;
  const plain = language === undefined && readPlain(text);
  if (plain) return plain;
  if (/@|:\/\//.test(text)) return new Refusal('it is an e-mail or web address');
  const {
    rest,
    nicknames,
    suffixes: bracketed,
  } = takeNicknames(text.replace(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, '').trim());
  if (!/\p{L}/u.test(rest)) return new Refusal('it has no letters');

  const groups = toGroups(rest);
  const trailing: string[] = [];
  while (groups.length > 1 && isSuffixGroup(groups)) trailing.unshift((groups.pop() as string[]).join(' '));
  // `Doe, Jr., John`
  const between = groups.length > 2 && isSuffixGroup(groups.slice(0, 2)) ? groups.splice(1, 1).flat() : [];
  const [head = [], tail] = [
    groups[0],
    groups.length > 1 ? (groups[1] as string[]).concat(...groups.slice(2)) : undefined,
  ];
  const prefix = takePrefix(head, 0, language);
  const suffixes = takeSuffixes(head, !tail).concat(between);
  if (tail) {
    prefix.push(...takePrefix(tail, tail.length > 1 ? head.length : 1, language));
    suffixes.push(...takeSuffixes(tail, false));
  }
  const title =
    prefix.length > 0
      ? keyOf(prefix.at(-1) as string)
      : suffixes.length + trailing.length > 0 && head.length === 1
        ? ''
        : undefined;
  const [given, last] = tail ? [tail, head] : splitWords(head, title, language);
  return Object.freeze({
    prefix: joined(prefix),
    first: given[0],
    middle: joined(given.slice(1)),
    last: joined(last),
    suffix: joined((suffixes.length > 0 ? [suffixes.join(' ')] : []).concat(trailing, bracketed), ', '),
    nickname: joined(nicknames, ', '),
  });
}

/**
 * Splits a person's name, written first name first or as `Last, First`. The letters stay as typed, and no word is dropped.
 *
 * ```ts
 * import { parseName } from '@zdir/people';
 *
 * const { first, last, suffix } = parseName('van den Berg Jr., Anna');
 * [first, last, suffix]; // => ['Anna', 'van den Berg', 'Jr.']
 * ```
 */
export function parseName(text: string, options: ParseNameOptions = {}): Name {
  return orThrow(readName(text, options), 'name', text);
}

export function tryParseName(text: string, options: ParseNameOptions = {}): Name | undefined {
  return orUndefined(readName(text, options));
}
