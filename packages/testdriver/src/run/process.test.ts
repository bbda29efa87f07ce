import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, openSync } from 'node:fs';
import { expect, test } from 'vitest';

const program = (body) => [
  '--input-type=module',
  '-e',
  `import { RunDriver } from '${new URL('../../dist/index.js', import.meta.url)}';
   import { setTimeout } from 'node:timers/promises';
   await new RunDriver({ name: 'p', summary: 'p', cleanUp: ({ log }) => log.info('cleaned'),
     async run({ print, signal }) { ${body} } }).run([]);`,
];

async function interrupt(act) {
  const child = spawn(process.execPath, program("for (;;) { print('y'); await setTimeout(5, 0, { signal }); }"));
  let err = '';
  child.stderr.on('data', (chunk) => (err += chunk));
  await once(child.stdout, 'data');
  act(child);
  const [code] = await once(child, 'close');
  return [code, err];
}

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('a real process cleans up on %s', async (signal, code) => {
  expect(await interrupt((child) => child.kill(signal))).toEqual([code, 'cleaned\n']);
});

test('a real process ends quietly on a closed pipe', async () => {
  expect(await interrupt((child) => child.stdout.destroy())).toEqual([0, 'cleaned\n']);
});

test.skipIf(!existsSync('/dev/full'))('a full disk under stdout is an error', () => {
  const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
  const { status, stderr } = spawnSync(process.execPath, program("print('y')"), { stdio, encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringContaining('ENOSPC')]);
});
