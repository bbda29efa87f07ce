import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { rename } from 'node:fs/promises';
import { afterEach, expect, test, vi } from 'vitest';
import * as z from '../index.js';
import { renamePatiently } from '../safety/rename.js';
import { otherDevice, plant, script, survey } from '../testing/tree.js';

vi.mock('node:fs/promises', async (load) => {
  const real = await load();
  return { ...real, rename: vi.fn(real.rename) };
});
afterEach(() => vi.unstubAllGlobals());
const failRename = (code) => rename.mockRejectedValueOnce(Object.assign(new Error(code), { code }));
const codeOf = (promise) =>
  promise.then(
    () => 'done',
    ({ code }) => code,
  );

test("Node's options are obeyed, and others refused", async () => {
  const at = plant({ a: 'one' });
  await z.writeFile(at('a'), ['t', Buffer.from('wo')], { flag: 'a' });
  await z.writeFile(at('b'), 'thé', { encoding: 'latin1' });
  await z.writeFile(at('c'), 'é', 'utf16le');
  expect(['a', 'b', 'c'].map((name) => fs.readFileSync(at(name), 'latin1'))).toEqual(['onetwo', 'thé', 'é\0']);
  const refused = [
    { flag: 'wx' },
    { flag: 'r+' },
    { flag: 'w', overwrite: false },
    { overwite: false },
    { encoding: 'hex' },
    { encoding: 'latin1' },
  ];
  expect(await Promise.all(refused.map((options) => codeOf(z.writeFile(at('a'), '软', options))))).toEqual([
    'ALREADY_EXISTS',
    'INVALID_ARGUMENT',
    'INVALID_ARGUMENT',
    'INVALID_ARGUMENT',
    'UNSUPPORTED',
    'INVALID_VALUE',
  ]);
  for (const call of [
    z.copyFile(at('a'), at('d'), { force: true }),
    z.move(at('a'), at('d'), { force: true }),
    z.readText(at('a'), { flag: 'r' }),
  ].map(codeOf)) {
    expect(await call).toBe('INVALID_ARGUMENT');
  }
  expect(fs.readFileSync(at('a'), 'utf8')).toBe('onetwo');
});

test('discard keeps the old file', async () => {
  const at = plant({ a: 'old' });
  const file = await new z.DiskFile(at('a')).open('write');
  await file.write(Buffer.from('half'));
  await file.discard();
  await file[Symbol.asyncDispose]();
  expect(survey(at())).toEqual({ a: 'old' });
});

test('calls to a path finish in order, also past one that fails or is aborted', async () => {
  const at = plant();
  const waiting = new AbortController();
  const calls = [
    z.writeFile(at('a'), Buffer.alloc(20_000_000)),
    z.writeFile(at('a'), 'never', { signal: waiting.signal }),
    z.createFile(at('a')),
    z.writeFile(at('a'), 'small'),
    z.appendFile(at('a'), '!'),
    z.move(at('a'), at('b')),
  ];
  waiting.abort();
  await Promise.allSettled(calls);
  expect(survey(at())).toEqual({ b: 'small!' });
});

test('/dev/stdout is written where the shell points it', () => {
  const at = plant({ log: 'old\n' });
  const args = script("console.log('a'); await z.writeFile('/dev/stdout', 'b\\n'); console.log('c')");
  execFileSync('sh', ['-c', '"$@" >> log; "$@" > new', 'sh', process.execPath, ...args], { cwd: at() });
  expect(survey(at())).toEqual({ log: 'old\na\nb\nc\n', new: 'a\nb\nc\n' });
  expect(String(execFileSync(process.execPath, args))).toBe('a\nb\nc\n');
});

test.each(['s', 'longer than before'])('a file that is a mount point is written in place with %j', async (text) => {
  const at = plant({ a: 'old text' });
  const { ino } = fs.statSync(at('a'));
  failRename('EBUSY');
  await z.writeFile(at('a'), text);
  expect([survey(at()), fs.statSync(at('a')).ino]).toEqual([{ a: text }, ino]);
});

test('appending never mixes encodings', async () => {
  const at = plant();
  fs.writeFileSync(at('narrow'), 'café\n', 'latin1');
  fs.writeFileSync(at('wide'), 'name\n', 'utf16le');
  await expect(z.appendFile(at('narrow'), 'thé')).rejects.toMatchObject({ code: 'AMBIGUOUS' });
  await z.appendFile(at('narrow'), 'or ');
  await z.appendFile(at('narrow'), 'thé', { encoding: 'windows-1252' });
  await z.appendFile(at('wide'), 'thé');
  expect([fs.readFileSync(at('narrow'), 'latin1'), fs.readFileSync(at('wide'), 'utf16le')]).toEqual([
    'café\nor thé',
    'name\nthé',
  ]);
});

const SHORT_FILE = '/sys/devices/system/cpu/online';
test.skipIf(!fs.existsSync(SHORT_FILE))('a file that is shorter than its stated size is copied', async () => {
  expect(fs.readFileSync(await z.copyFile(SHORT_FILE, plant()()))).toEqual(fs.readFileSync(SHORT_FILE));
});

test.skipIf(!otherDevice || process.getuid?.() !== 0)(
  "a move across devices keeps 1960, and a link's owner",
  async () => {
    const from = plant({ 'd/a': '', 'd/link': '-> a' });
    const to = plant({}, otherDevice);
    fs.lchownSync(from('d/link'), 1234, 1234);
    for (const name of ['d/a', 'd/link', 'd']) fs.lutimesSync(from(name), new Date(), new Date('1960-05-06Z'));
    await z.move(from('d'), to('d'));
    expect(['d/a', 'd/link', 'd'].map((name) => fs.lstatSync(to(name)).mtime)).toEqual(
      Array(3).fill(new Date('1960-05-06Z')),
    );
    expect(fs.lstatSync(to('d/link')).uid).toBe(1234);
  },
);

test.each(['t/u/..', 't/.', 't/u/../'])('removing %s is refused', async (path) => {
  const at = plant({ 't/u/a': 'x' });
  expect(await codeOf(z.removeDirectory(`${at()}/${path}`, { recursive: true }))).toBe('INVALID_ARGUMENT');
  expect(survey(at())).toEqual({ 't/u/a': 'x' });
});

test('on Windows a rename is retried, and device names are refused', async () => {
  const at = plant({ a: 'x' });
  const windows = z.DirectoryAddress.parse('C:/', { style: 'windows' });
  for (const name of ['CON', 'nul.txt', 'com1', 'a.']) expect(() => windows.child(name)).toThrow('Windows');
  expect(windows.child('console').leaf).toBe('console');
  expect(() => z.FileAddress.parse('C:/a.txt', { style: 'windows' }).with({ name: 'aux.txt' })).toThrow('device');
  vi.stubGlobal('process', { ...process, platform: 'win32' });
  failRename('EPERM');
  failRename('EPERM');
  await renamePatiently(at('a'), at('b'));
  vi.unstubAllGlobals();
  expect(survey(at())).toEqual({ b: 'x' });
});

test('a file of several chunks is copied exactly', async () => {
  const at = plant();
  const bytes = Buffer.alloc(3_500_000, 'a pattern that no chunk divides');
  fs.writeFileSync(at('a'), bytes);
  expect(fs.readFileSync(await z.copyFile(at('a'), at('b'))).equals(bytes)).toBe(true);
});
