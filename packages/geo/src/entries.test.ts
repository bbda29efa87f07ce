import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const dist = new URL('../dist/', import.meta.url);
const read = (url) => readFileSync(new URL(url), 'utf8');
const tablesIn = (code) => Array.from(code.matchAll(/from "\.\/data\/(\w+)\.cjs"/g), (match) => match[1]);

/** The code of a built file and of all that importing it loads. */
function loadedBy(entry) {
  const files = new Set([new URL(entry, dist).href]);
  for (const file of files)
    for (const [, path] of read(file).matchAll(/(?:from|^import) "(\.[^"]+\.js)"/gm))
      files.add(new URL(path, file).href);
  return [...files].map(read).join('\n');
}

describe('the built package', () => {
  const names = readdirSync(new URL('./data/', import.meta.url)).flatMap(
    (file) => /^(\w+)\.unl$/.exec(file)?.[1] ?? [],
  );

  test.each([...names.map((name) => [name.replaceAll('_', '-'), [name]]), ['index', ['post_code']], ['tables', []]])(
    '%s loads the text of %j only, and nothing of Node',
    (entry, tables) => {
      const code = loadedBy(`${entry}.js`);
      expect(tablesIn(code)).toEqual(tables);
      expect(/"node:/.test(code)).toBe(false);
    },
  );

  test('holds each table once', () => {
    const texts = readdirSync(new URL('./data/', dist)).flatMap((file) => /^(\w+)\.json$/.exec(file)?.[1] ?? []);
    expect(texts.sort()).toEqual(names.sort());
  });
});
