import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { createReadStream, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { copyFile, createTemporaryDirectory, imageInfo, readLines, writeFile } from '@zdir/fs';
import { imageSizeFromFile } from 'image-size/fromFile';
import { durations, report } from './measure.js';

const folder = await createTemporaryDirectory();
const at = (name: string): string => join(folder.path, name);

async function count(lines: AsyncIterable<string>, each?: (n: number) => void): Promise<number> {
  let n = 0;
  for await (const _ of lines) each?.(n++);
  return n;
}

// Lines come first, so that the peak memory is theirs.
const LINES = 5_000_000;
await writeFile(
  at('lines'),
  Array(LINES / 1000).fill('Ann Lée,(202) 555-0143,"12 Main St, Boston, MA 02108"\n'.repeat(1000)),
);
await count(readLines(at('lines')));
report({ what: 'peak memory after reading 275 MB of lines', unit: 'MB', zdir: process.resourceUsage().maxRSS / 1024 });
const reading = await durations({
  zdir: () => count(readLines(at('lines'))),
  peer: () => count(createInterface({ input: createReadStream(at('lines')), crlfDelay: Number.POSITIVE_INFINITY })),
});
report({
  what: 'reading lines',
  unit: '/s',
  zdir: LINES / reading.zdir,
  peer: ['node:readline', LINES / reading.peer],
  target: { atLeast: 1 },
});

const CALLS = 2000;
const JPEG_HEADER = 'ffd8ffe000104a46494600010100000100010000ffc00011080bb80fa003012200021101031101';
for (const [what, bytes] of [
  ['a 2 kB JPEG', 2000],
  ['a 3 MB JPEG', 3e6],
] as const) {
  await writeFile(at('image'), [Buffer.from(JPEG_HEADER, 'hex'), randomBytes(bytes)]);
  const repeat = (read: (path: string) => Promise<unknown>) => async (): Promise<void> => {
    for (let i = 0; i < CALLS; i++) await read(at('image'));
  };
  const { zdir, peer } = await durations({ zdir: repeat(imageInfo), peer: repeat(imageSizeFromFile) }, 5);
  report({
    what: `size of ${what}, by path`,
    unit: '/s',
    zdir: CALLS / zdir,
    peer: ['image-size', CALLS / peer],
    target: { atLeast: 1 },
  });
}

await writeFile(at('big'), Array(1024).fill(randomBytes(2 ** 20)));
execFileSync('sync');
const copying = await durations(
  {
    zdir: () => copyFile(at('big'), at('copy')).then(() => rmSync(at('copy'))),
    peer() {
      execFileSync('cp', [at('big'), at('copy')]);
      execFileSync('sync');
      rmSync(at('copy'));
    },
  },
  5,
);
report({
  what: 'copying 1 GiB',
  unit: 's',
  zdir: copying.zdir,
  peer: ['cp and sync', copying.peer],
  target: { atMost: 1.2 },
});
await folder.remove();
