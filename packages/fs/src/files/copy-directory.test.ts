import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { copyDirectory } from '../index.js';
import { plant, survey } from '../testing/tree.js';

const TREE = { a: 'one', 'sub/b': 'two', 'sub/up': '-> ..', dangling: '-> none', empty: null };

test('links stay links, modes and times stay, and a second copy works', async () => {
  const from = plant(TREE);
  const to = plant()('copy');
  fs.chmodSync(from('a'), 0o440);
  fs.utimesSync(from('sub'), 1000, 1000);
  for (const options of [{}, {}, { overwrite: true }]) {
    await copyDirectory(from(), to, options);
    expect([survey(to), fs.statSync(`${to}/a`).mode & 0o777, fs.statSync(`${to}/sub`).mtimeMs]).toEqual([
      TREE,
      0o440,
      1e6,
    ]);
  }
});

test('a conflict changes nothing, and overwrite replaces a link but not what it leads to', async () => {
  const from = plant(TREE);
  const before = { mine: 'kept', 'sub/b': '-> ../mine' };
  const to = plant(before);
  await expect(copyDirectory(from(), to())).rejects.toMatchObject({ code: 'ALREADY_EXISTS' });
  expect(survey(to())).toEqual(before);
  await copyDirectory(from(), to(), { overwrite: true });
  expect(survey(to())).toEqual({ ...TREE, mine: 'kept' });
});

test('it is refused into itself, onto itself, and through a link in the destination', async () => {
  const tree = { 'a/b/b/c': 'x', 'a/b/c': 'y', 'to/b': '-> ../a', alias: '-> a' };
  const at = plant(tree);
  for (const [from, to, code] of [
    ['a', 'alias/new', 'INSIDE_SOURCE'],
    ['a', 'alias', 'SAME_FILE'],
    ['a/b', 'a', 'INSIDE_SOURCE'],
    ['a', 'to', 'NOT_DIRECTORY'],
    ['a', 'none/new', 'NOT_FOUND'],
  ]) {
    await expect(copyDirectory(at(from), at(to), { overwrite: true })).rejects.toMatchObject({ code });
  }
  expect(survey(at())).toEqual(tree);
});

test('a filter leaves out whole folders, and an abort leaves nothing', async () => {
  const from = plant(TREE);
  const at = plant();
  const stop = new AbortController();
  await expect(copyDirectory(from(), at('x'), { signal: stop.signal, onProgress: () => stop.abort() })).rejects.toThrow(
    'abort',
  );
  await copyDirectory(from(), at('y'), { filter: (path) => path === 'a' });
  expect(survey(at())).toEqual({ 'y/a': 'one' });
});
