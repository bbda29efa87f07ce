import { foldText } from '@zdir/strings';

/** Puts off building a table until it is first needed. */
export function lazy<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= build();
    return value;
  };
}

/** As `lazy`, for a table that is built once for each key. */
export function lazyByKey<Key, T>(build: (key: Key) => T): (key: Key) => T {
  const built = new Map<Key, T>();
  return (key) => {
    const known = built.get(key);
    if (known !== undefined) return known;
    const value = build(key);
    built.set(key, value);
    return value;
  };
}

/**
 * The entries of a word list. White space separates entries, a slash separates the spellings of one entry, and an
 * underscore stands for a space inside a spelling: `PO_Box/POB Drawer`.
 */
export const entriesOf = (list: string): string[] => list.match(/\S+/g) ?? [];

/** Every spelling of a word list, as it is written. */
export const spellingsOf = (list: string): string[] => list.match(/[^\s/]+/g) ?? [];

/** The folded spellings of a word list. */
export const wordSet = (list: string): (() => ReadonlySet<string>) =>
  lazy(() => new Set(spellingsOf(list).map(foldText)));

/** Maps each folded spelling of a word list to the first spelling of its entry. */
export function standardSpellings(list: string): Map<string, string> {
  const standards = new Map<string, string>();
  for (const entry of entriesOf(list)) {
    const spellings = entry.split('/');
    const standard = (spellings[0] as string).replaceAll('_', ' ');
    for (const spelling of spellings) standards.set(foldText(spelling), standard);
  }
  return standards;
}
