/** Tells whether a word, given by its key, is in a list. */
export type WordTest = (key: string) => boolean;

/** A test that can also give its words, parted by white space. */
export interface WordSet extends WordTest {
  readonly words: () => string;
}

/** A set of words that is built on first use. */
export function wordSet(list: string | (() => string)): WordSet {
  const words = typeof list === 'string' ? () => list : list;
  let set: Set<string> | undefined;
  const has: WordTest = (key) => {
    set ??= new Set(words().trim().split(/\s+/));
    return set.has(key);
  };
  return Object.assign(has, { words });
}

/** One set of the words of several, so that a word that is in none of them costs a single look-up. */
export const anyOf = (...sets: readonly WordSet[]): WordSet => wordSet(() => sets.map((set) => set.words()).join(' '));

const LETTERS = 26;
const LOWER_CASE_BIT = 0x20;
const LOWER_CASE_A = 0x61;

/** From 0 for `a` or `A`. It is NaN for what is no such letter. */
function letterAt(word: string, at: number): number {
  const letter = (word.charCodeAt(at) | LOWER_CASE_BIT) - LOWER_CASE_A;
  return letter >= 0 && letter < LETTERS ? letter : Number.NaN;
}

/** A number for a word's first two letters and its last. */
const outlineOf = (word: string): number =>
  (letterAt(word, 0) * LETTERS + letterAt(word, 1)) * LETTERS + letterAt(word, word.length - 1);

/** A quick test of a word as it was typed, with no key made. It is false for most words outside the set, and for none in it. */
export function sieveOf(set: WordSet): (word: string) => boolean {
  let outlines: Uint8Array | undefined;
  return (word) => {
    if (!outlines) {
      outlines = new Uint8Array(LETTERS ** 3);
      for (const key of set.words().trim().split(/\s+/)) outlines[outlineOf(key)] = 1;
    }
    return outlines[outlineOf(word)] !== 0;
  };
}

/** Tests for a word that ends in one of a list's words, with at least `stem` letters before it. */
export function endingSet(list: string, stem: number): WordTest {
  // Looking back from the end tries each ending once, where a search would try it at every letter.
  let pattern: RegExp | undefined;
  return (key) => {
    pattern ??= new RegExp(`(?<=.{${stem}}(?:${list.trim().split(/\s+/).join('|')}))`, 'y');
    pattern.lastIndex = key.length;
    return pattern.test(key);
  };
}

/** The words of one list of a table in `data/`, where a line holds a list's name, a bar and its words. */
export function listOf(table: string, name: string): string {
  const line = table.split('\n').find((each) => each.startsWith(`${name}|`));
  return line?.slice(name.length + 1) ?? '';
}
