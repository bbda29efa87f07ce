import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeEach, expect, test } from 'vitest';
import { expectRefusal, inFolder, json, zdir } from '../../testing/zdir.js';

const PROGRAM = fileURLToPath(new URL('../../../dist/zdir.js', import.meta.url));
const FILE = `Name,Born,Phone
Anna Lindqvist,1981-01-17,202-555-0143
Anna Lindqvsit,1981-01-17,202-555-0143
Otto Vale,,303-555-0122
O. Vale,,303-555-0122
Mina Roe,,415-555-0198
M. Roe,,415-555-0198
Bo Ek,,soon
`;

const ids = async () => (await json('contacts list')).map(({ id }) => id);

beforeEach(() => inFolder({ 'a.csv': FILE }));

async function dedupe() {
  expect((await zdir('contacts import a.csv')).err).toMatch(/zdir\.db.*zdir contacts dedupe/s);
  expect((await zdir('contacts dedupe')).out).toBe('Merged 1 duplicate, which leaves 6 contacts and 2 questions.\n');
}

test('duplicates lists the questions, and show explains the merge', async () => {
  await dedupe();
  expect(await json('contacts duplicates')).toMatchObject(
    Array(2).fill({ probability: expect.any(Number), reasons: expect.any(Array) }),
  );
  expect((await zdir('contacts duplicates')).out).toMatch(
    /\d\d% {2}Otto Vale \(3\) and O\. Vale \(4\)\n +phone agrees/,
  );
  expect((await zdir('contacts show 2')).out).toMatch(
    /^Contact 1\n.*\[2\] a\.csv, line 3\n.*Joined: by dedupe.*surname nearly agrees/s,
  );
});

test('review takes one key for each answer, and undoes only its own', async () => {
  await dedupe();
  const [first, second] = await json('contacts duplicates');
  const { out, err } = await zdir('contacts review', 'uyuxsuyn');
  expect(out).toMatch(/! Name +(Otto Vale +O\. Vale|Mina Roe +M\. Roe)\n/);
  expect(out).toMatch(/Merged 1 and kept 1 apart\. 0 questions left\.\n$/);
  expect(err).toBe('There is no answer to take back.\n');
  expect(await ids()).toEqual([1, 3, 4, 5, 6, 7].filter((id) => id !== first.b));
  expect(await json(`contacts show ${second.a}`)).toMatchObject([{ apartFrom: [second.b] }]);
});

test.each([
  ['merge 3 4', { id: 3 }],
  ['keep-apart 3 4', { apart: [3, 4] }],
  ['split 1', { id: 1 }],
  [
    'edit 3 --last Kern --add-email o@example.org --extra Pet=cat',
    { name: { first: 'Otto', last: 'Kern' }, extra: { Pet: 'cat' } },
  ],
  ['dedupe --accept 0.5', { merged: 2 }],
])('%s obeys --dry and --json, and is undone', async (line, result) => {
  await dedupe();
  const before = [await json('contacts list'), await json('contacts history')];
  expect((await json(`contacts ${line} --dry`))[0]).toMatchObject(result);
  expect((await json(`contacts ${line}`))[0]).toMatchObject(result);
  expect(await json('contacts undo')).toMatchObject([{ id: 3, kind: line.split(' ')[0] }]);
  expect([await json('contacts list'), await json('contacts history')]).toEqual(before);
});

test.each([
  ['merge 1 2', 1, /are one contact/],
  ['show 99', 1, /none with that id/],
  ['show Ann', 2, /zdir contacts find/],
  ['split 3', 1, /one row/],
  ['edit 3', 2, /Missing what to change/],
  ['dedupe --accept 2', 2, /accept/],
  ['dedupe --db none.db', 1, /zdir contacts import/],
])('%s is refused', async (line, code, message) => {
  await dedupe();
  await expectRefusal(`contacts ${line}`, code, message);
});

test('remove erases', async () => {
  await dedupe();
  expect(await json('contacts remove 2 7')).toEqual([{ removed: [1, 7], dry: false }]);
  expect(readFileSync('zdir.db', 'latin1')).not.toMatch(/lindqv/i);
});

test('clean writes the list, with the doubts and problems beside it', async () => {
  const { out } = await zdir('contacts clean a.csv -o out.csv');
  expect(out).toMatch(
    /merged 1 duplicate.*6 contacts to out\.csv.*2 doubtful pairs.*out\.duplicates\.csv.*out\.problems\.csv/s,
  );
  expect(readdirSync('.').sort()).toEqual(['a.csv', 'out.csv', 'out.duplicates.csv', 'out.problems.csv']);
  expect(readFileSync('out.duplicates.csv', 'utf8')).toMatch(/Otto Vale,O\. Vale,.*"a\.csv, line 4","a\.csv, line 5"/);
  expect(readFileSync('out.problems.csv', 'utf8')).toContain('Bo Ek,,soon');
  await expectRefusal('contacts clean a.csv -o out.csv', 1, /--force/);
  await expectRefusal('contacts clean out.problems.csv -o out.csv -f', 2, /uses that file too/);
});

test('a cleaned workbook imports to its contacts alone', async () => {
  await json('contacts clean a.csv -o out.xlsx');
  expect(readdirSync('.').sort()).toEqual(['a.csv', 'out.xlsx']);
  expect(await json('contacts import out.xlsx')).toMatchObject([{ rows: 6 }]);
});

test.each(['clean - -o out.csv', 'import -'])('Ctrl-C in %s leaves nothing behind', async (line) => {
  mkdirSync('temporary');
  const child = spawn(process.execPath, [PROGRAM, 'contacts', ...line.split(' ')], {
    env: { TMPDIR: resolve('temporary') },
  });
  let said = '';
  child.stderr.on('data', (text) => {
    said += text;
    if (String(text).includes('Columns')) child.kill('SIGINT');
  });
  // Its stdin stays open, so it cannot finish.
  child.stdin.on('error', () => {}).write(FILE + Array.from({ length: 9000 }, (_, n) => `Ann Lee${n},,\n`).join(''));
  expect((await once(child, 'close'))[0]).not.toBe(0);
  expect([readdirSync('.').sort(), readdirSync('temporary')]).toEqual([['a.csv', 'temporary'], []]);
  if (line === 'import -') expect(said).toContain('Nothing was stored');
});
