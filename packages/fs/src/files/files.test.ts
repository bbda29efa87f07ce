import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from '../index.js';
import { plant, script, survey } from '../testing/tree.js';
import { lineBatches, oneByOne } from './split-lines.js';

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

test('lines are the same however the text is cut', () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom('a', 'é', '\r', '\n'), minLength: 1, maxLength: 4 }));
  return fc.assert(
    fc.asyncProperty(pieces, async (cut) => {
      const expected = cut.join('').split(/\r\n|\r|\n/);
      if (expected.at(-1) === '') expected.pop();
      expect(await collect(oneByOne(lineBatches(cut)))).toEqual(expected);
    }),
  );
});

test('text is decoded as people save it, and an error names the file', async () => {
  const at = plant();
  const saved = {
    utf16: Buffer.from('\ufeffa\r\n€', 'utf16le'),
    bom: Buffer.from('\ufeffa\n€\n'),
    ansi: Buffer.from([97, 13, 0x80]),
  };
  for (const [name, bytes] of Object.entries(saved)) {
    fs.writeFileSync(at(name), bytes);
    expect(await collect(z.readLines(pathToFileURL(at(name))))).toEqual(['a', '€']);
    expect(Buffer.concat(await collect(z.readChunks(at(name))))).toEqual(bytes);
  }
  await expect(z.readText(at('ansi'), { encoding: 'utf-8' })).rejects.toThrow(`Cannot read "${at('ansi')}": `);
  await expect(collect(z.readLines(at('none')))).rejects.toMatchObject({
    code: 'NOT_FOUND',
    cause: { code: 'ENOENT' },
  });
});

test('leaving a loop of lines closes the file', async () => {
  const at = plant({ a: 'x\n'.repeat(500_000) });
  const descriptors = () => fs.readdirSync('/dev/fd').length;
  const before = descriptors();
  for await (const _ of z.readLines(at('a'))) break;
  expect(descriptors()).toBe(before);
});

test('folders, and what exists', async () => {
  const at = plant({ a: '', dangling: '-> none', 'kept/x': '', link: '-> kept' });
  await z.createDirectory(at('b/c'), { recursive: true });
  const names = ['a', 'b', 'a/x', 'dangling'];
  expect(await Promise.all(names.map((name) => z.fileExists(at(name))))).toEqual([true, false, false, false]);
  expect(await Promise.all(names.map((name) => z.directoryExists(at(name))))).toEqual([false, true, false, false]);
  await expect(z.removeDirectory(at('b'))).rejects.toMatchObject({ code: 'NOT_EMPTY' });
  await expect(z.removeDirectory(at('link/'), { recursive: true })).rejects.toMatchObject({ code: 'NOT_DIRECTORY' });
  await expect(z.removeFile(at('b'))).rejects.toMatchObject({ code: 'IS_DIRECTORY' });
  await z.removeDirectory(at('b'), { recursive: true });
  await z.removeFile(at('link'));
  expect(survey(at())).toEqual({ a: '', dangling: '-> none', 'kept/x': '' });
});

test('killFile follows links, dangling and looped ones too, but never to a folder', async () => {
  const kept = { folder: null, toFolder: '-> folder', keep: '-> gone' };
  const at = plant({
    ...kept,
    gone: '',
    'd/file': '',
    'd/b': '-> file',
    a: '-> d/b',
    x: '-> y',
    y: '-> x',
    lost: '-> no/where',
  });
  expect(await z.killFile(at('a'))).toEqual(['d/file', 'd/b', 'a'].map((name) => at(name)));
  for (const name of ['x', 'lost']) await z.killFile(at(name));
  await z.killFile(at('keep'), { keepLinks: true });
  await expect(z.killFile(at('toFolder'))).rejects.toMatchObject({ code: 'IS_DIRECTORY' });
  await expect(z.killFile(at('none'))).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect(survey(at())).toEqual({ ...kept, d: null });
});

test('compares by inode, and by content', async () => {
  const long = 'x'.repeat(2 ** 21);
  const at = plant({ a: `${long}1`, b: `${long}1`, c: `${long}2`, d: long, e: '', link: '-> a' });
  const names = ['link', 'b', 'c', 'd', 'e'];
  expect(await Promise.all(names.map((name) => z.isSameFile(at('a'), at(name))))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(await Promise.all(names.map((name) => z.sameContents(at('a'), at(name))))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('properties', async () => {
  const at = plant({ a: 'abc' });
  fs.utimesSync(at('a'), 86_400, 1e9 + 0.25);
  expect(JSON.parse(JSON.stringify(await z.fileProperties(at('a'), { hash: 'md5' })))).toMatchObject({
    size: 3,
    accessed: '1970-01-02T00:00:00Z',
    modified: '2001-09-09T01:46:40.250Z',
    hash: '900150983cd24fb0d6963f7d28e17f72',
  });
  await expect(z.fileProperties(at('a'), { hash: 'none' })).rejects.toMatchObject({ code: 'UNSUPPORTED' });
});

test('temporary files are private, and go when disposed or at exit', async () => {
  const at = plant();
  const file = await z.createTemporaryFile({ directory: at(), name: 'a.csv' });
  expect([file.path.endsWith('/a.csv'), fs.statSync(file.path).mode & 0o777]).toEqual([true, 0o600]);
  await file[Symbol.asyncDispose]();
  const body =
    "const { path } = await z.createTemporaryDirectory({ directory: '.' }); await z.createFile(path + '/a'); process.exit();";
  execFileSync(process.execPath, script(body), { cwd: at() });
  expect(survey(at())).toEqual({});
});
