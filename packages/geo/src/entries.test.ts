import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const dist = new URL('../dist/', import.meta.url);
const read = (file) => readFileSync(new URL(file, dist), 'utf8');
const tablesIn = (code) => Array.from(code.matchAll(/^\/\/ src\/data\/(\w+)\.unl$/gm), (match) => match[1]);

/** The code of a built file and of all that importing it loads. */
function loadedBy(entry) {
  const files = new Set([entry]);
  for (const file of files)
    for (const [, path] of read(file).matchAll(/(?:from|^import) "\.\/([^"]+)"/gm)) files.add(path);
  return [...files].map(read).join('\n');
}

describe.skipIf(!existsSync(dist))('the built package', () => {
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
    const scripts = readdirSync(dist).filter((file) => file.endsWith('.js'));
    expect(scripts.flatMap((file) => tablesIn(read(file))).sort()).toEqual(names.sort());
  });
});
