import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { createReadStream, createWriteStream, existsSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { generateKeys } from '@zdir/crypto';
import { createTemporaryDirectory, type Temporary, writeFile } from '@zdir/fs';
import { Encrypter } from 'age-encryption';
import { durations, report } from './measure.js';
import { runNode } from './run-node.js';

const MEBIBYTES = 1024;
const MEMORY_FOLDER = '/dev/shm';
const ROUNDS = 5;
const bin = fileURLToPath(new URL('./dist/zipher.js', import.meta.resolve('@zdir/crypto/package.json')));
const { identity, recipient } = await generateKeys();
const JOBS = [
  { what: 'encrypting', zipher: ['encrypt', 'plain', '-r', recipient], age: ['-r', recipient, 'plain'] },
  { what: 'decrypting', zipher: ['decrypt', 'sealed', '-i', 'key'], age: ['-d', '-i', 'key', 'sealed'] },
];
// Node reads these certificates at every start, and zipher needs none.
delete process.env.NODE_EXTRA_CA_CERTS;

async function enterFolder(directory: string): Promise<Temporary> {
  const folder = await createTemporaryDirectory({ directory });
  process.chdir(folder.path);
  await writeFile('key', identity);
  await writeFile('plain', Array(MEBIBYTES).fill(randomBytes(2 ** 20)));
  execFileSync('age', ['-r', recipient, '-o', 'sealed', 'plain']);
  execFileSync('sync', ['sealed']);
  return folder;
}

let megabytes = 0;

/** zipher syncs its output before it ends, so on a disk age is followed by sync. Gives zipher's seconds to encrypt. */
async function compare(isOnDisk: boolean): Promise<number> {
  const seconds: number[] = [];
  for (const { what, zipher, age } of JOBS) {
    const contenders = {
      zdir() {
        megabytes = Math.max(megabytes, runNode([bin, ...zipher, '-o', 'out']).megabytes);
        rmSync('out');
      },
      peer() {
        execFileSync('age', ['-o', 'out', ...age]);
        if (isOnDisk) execFileSync('sync', ['out']);
        rmSync('out');
      },
    };
    const { zdir, peer } = await durations(contenders, ROUNDS);
    report({
      what: `${what} 1 GiB ${isOnDisk ? 'on disk' : 'in memory'}`,
      unit: 's',
      zdir,
      peer: [isOnDisk ? 'age and sync' : 'age', peer],
      target: { atMost: isOnDisk ? 1 : 1.1 },
    });
    seconds.push(zdir);
  }
  return seconds[0] as number;
}

if (existsSync(MEMORY_FOLDER)) {
  const inMemory = await enterFolder(MEMORY_FOLDER);
  await compare(false);
  process.chdir(tmpdir());
  await inMemory.remove();
}
const folder = await enterFolder(tmpdir());
const seconds = await compare(true);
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
