import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { createReadStream, createWriteStream, rmSync } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { generateKeys } from '@zdir/crypto';
import { createTemporaryDirectory, writeFile } from '@zdir/fs';
import { Encrypter } from 'age-encryption';
import { durations, report } from './measure.js';
import { runNode } from './run-node.js';

const MEBIBYTES = 1024;
const folder = await createTemporaryDirectory();
process.chdir(folder.path);
const bin = fileURLToPath(new URL('./dist/zipher.js', import.meta.resolve('@zdir/crypto/package.json')));
const { identity, recipient } = await generateKeys();
await writeFile('key', identity);
await writeFile('plain', Array(MEBIBYTES).fill(randomBytes(2 ** 20)));
execFileSync('age', ['-r', recipient, '-o', 'sealed', 'plain']);
execFileSync('sync');

let megabytes = 0;
/** zipher syncs its output to the disk before it ends, and age does not. */
async function compare(what: string, zipherArgs: string[], ageArgs: string[]): Promise<number> {
  const { zdir, peer, synced } = await durations({
    zdir() {
      megabytes = Math.max(megabytes, runNode([bin, ...zipherArgs, '-o', 'out']).megabytes);
      rmSync('out');
    },
    peer() {
      execFileSync('age', ['-o', 'out', ...ageArgs]);
      rmSync('out');
    },
    synced() {
      execFileSync('age', ['-o', 'out', ...ageArgs]);
      execFileSync('sync', ['out']);
      rmSync('out');
    },
  });
  report({ what, unit: 's', zdir, peer: ['age', peer], target: { atMost: 2 } });
  report({ what, unit: 's', zdir, peer: ['age and sync', synced] });
  return zdir;
}

const seconds = await compare('encrypting 1 GiB', ['encrypt', 'plain', '-r', recipient], ['-r', recipient, 'plain']);
await compare('decrypting 1 GiB', ['decrypt', 'sealed', '-i', 'key'], ['-d', '-i', 'key', 'sealed']);
report({ what: 'peak memory', unit: 'MB', zdir: megabytes, target: { atMost: 150 } });

const encrypter = new Encrypter();
encrypter.addRecipient(recipient);
const { peer } = await durations(
  {
    peer: async () =>
      pipeline(
        await encrypter.encrypt(Readable.toWeb(createReadStream('plain')) as ReadableStream),
        createWriteStream('out'),
      ),
  },
  1,
);
report({
  what: 'encrypting',
  unit: 'MiB/s',
  zdir: MEBIBYTES / seconds,
  peer: ['age-encryption', MEBIBYTES / peer],
  target: { atLeast: 5 },
});
await folder.remove();
