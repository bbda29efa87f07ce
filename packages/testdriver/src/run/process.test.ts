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

const runNode = (args) => spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 20_000 });

test.each(["globalThis.setTimeout(() => { throw new Error('late'); })", "Promise.reject(new Error('late'))"])(
  'a real process cleans up and ends after %s',
  (stray) => {
    const { status, stderr } = runNode(
      program(`setInterval(() => {}, 50); ${stray}; await setTimeout(9000, 0, { signal });`),
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^p: Error: late.*cleaned\n$/s)]);
  },
);

test("a program's own handler of uncaught errors stays in charge", () => {
  const body = "process.on('uncaughtException', () => print('mine')); Promise.reject(1); await setTimeout(20);";
  expect(runNode(program(body))).toMatchObject({ status: 0, stdout: 'mine\n' });
});

test('what a check leaves behind fails that check, by name', () => {
  const source = `import { TestDriver } from '${new URL('../../dist/index.js', import.meta.url)}';
    import { readFile } from 'node:fs/promises';
    import { setTimeout as sleep } from 'node:timers/promises';
    await new TestDriver('p')
      .check('never', () => new Promise(() => {}))
      .check('floating', () => void Promise.reject(new Error('a')))
      .check('timer', () => void setTimeout(() => { throw new Error('b'); }, 10))
      .check('innocent', () => sleep(40))
      .check('file', () => void readFile('no such file'))
      .check('last', () => void sleep(30).then(() => { throw new Error('c'); }))
      .run(['--json', '--nonstop']);`;
  const { status, stdout } = runNode(['--input-type=module', '-e', source]);
  const failed = JSON.parse(stdout).errors.map(({ check }) => check);
  expect([status, failed]).toEqual([1, ['never', 'floating', 'timer', 'file', 'last']]);
});
