import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { failure, temporaryFolder } from '../testing/engines.js';
import { writeWhole } from './write-file.js';

async function* chunks(meanwhile = () => {}) {
  yield Buffer.from('ours');
  meanwhile();
}

test('a file that appears during the writing is not replaced', async () => {
  const folder = temporaryFolder();
  const path = join(folder, 'a.unl');
  expect(
    (
      await failure(
        writeWhole(
          path,
          chunks(() => writeFileSync(path, 'theirs')),
          false,
        ),
      )
    ).code,
  ).toBe('EEXIST');
  expect(readFileSync(path, 'utf8')).toBe('theirs');
  expect(readdirSync(folder)).toEqual(['a.unl']);
});

test('a link is followed, even to no file yet, and permissions stay whatever the umask', async () => {
  const folder = temporaryFolder();
  const target = join(folder, 'target');
  symlinkSync('target', join(folder, 'link'));
  await writeWhole(join(folder, 'link'), chunks(), true);
  chmodSync(target, 0o666);
  await writeWhole(join(folder, 'link'), chunks(), true);
  expect(readFileSync(target, 'utf8')).toBe('ours');
  expect(statSync(target).mode & 0o777).toBe(0o666);
});
