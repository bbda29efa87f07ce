import { foldText } from '@zdir/strings';
import { lazyByKey, spellingsOf } from '../words/word-list.js';
import type { Trait } from './traits.js';

/** What a language or a country knows about words. */
export interface Words {
  /** The word list of each trait. `entriesOf` describes the format. */
  readonly lists?: Readonly<Partial<Record<Trait, string>>>;
  /** Patterns for the traits of words that have digits, signs or letters beyond A to Z, as they were typed. */
  readonly patterns?: Readonly<Partial<Record<Trait, RegExp>>>;
  /** A pattern for the streets that are one word with their type, as `Hauptstraße` is. */
  readonly streetEndings?: RegExp | undefined;
  /** Patterns for words that were typed without a space between them. Each group is a piece, which is cut again. */
  readonly cuts?: readonly RegExp[];
  /** Types so long that a word one slip away from them is no other word. */
  readonly oftenMisspelt?: string;
}

/** These are words, though folding leaves nothing of them or makes another word of them. */
const SIGN = /^(?:[#&@%〒/]|c\/o?[.:]?|s\/n[.º°]?)$/i;

/** A word, folded for looking up. */
export function keyOf(text: string): string {
  if (/^[A-Za-z]+$/.test(text)) return text.toLowerCase();
  return SIGN.test(text) ? text.toLowerCase().replace(/[.:º°]/, '') : foldText(text);
}

/** One spelling in the word list of a trait. */
interface Listing {
  readonly trait: Trait;
  readonly key: string;
  /** For a phrase, the keys of its first word, its first two words and so on. */
  readonly beginnings: readonly string[];
}

function readListing(spelling: string, trait: Trait): Listing {
  const beginnings: string[] = [];
  let key = '';
  // A backslash stands for a slash, which would separate spellings.
  for (const word of spelling.replace('\\', '/').split('_')) {
    if (key !== '') beginnings.push(key);
    key += keyOf(word);
  }
  return { trait, key, beginnings };
}

/** Many countries share a language, whose lists are folded only once. */
export const listingsOf = lazyByKey(({ lists = {} }: Words): readonly Listing[] =>
  Object.entries(lists).flatMap(([trait, list]) =>
    spellingsOf(list).map((spelling) => readListing(spelling, trait as Trait)),
  ),
);
