/** Tells whether a word, given by its key, is in a list. */
export type WordTest = (key: string) => boolean;

/** A set of words that is built on first use. */
export function wordSet(list: string | (() => string)): WordTest {
  let words: Set<string> | undefined;
  return (key) => {
    words ??= new Set((typeof list === 'string' ? list : list()).trim().split(/\s+/));
    return words.has(key);
  };
}

/** The words of one list of a table in `data/`, where a line holds a list's name, a bar and its words. */
export function listOf(table: string, name: string): string {
  const line = table.split('\n').find((each) => each.startsWith(`${name}|`));
  return line?.slice(name.length + 1) ?? '';
}
