import { spawnSync } from 'node:child_process';
import { openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { installProject, sh } from './project.js';

const project = join(inject('scratch'), 'windows');
const env = {
  ...process.env,
  WINEPREFIX: join(project, 'prefix'),
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'mscoree,mshtml=',
  LC_ALL: 'C.UTF-8',
  NODE_SKIP_PLATFORM_CHECK: '1',
  ZIPHER_PASSWORD: 'open sesame',
};

/** The arguments of setarch. With addresses chosen at random, Debian's Wine now and then fails to start. */
const WINE = ['-R', 'wine'];

/** Windows Node cannot use the pipes that Wine passes on, so it gets files. */
function windowsNode(...args) {
  const [input, output] = ['stdin.txt', 'stdout.txt'].map((name) => join(project, name));
  writeFileSync(input, '');
  const out = openSync(output, 'w');
  const stdio = [openSync(input, 'r'), out, out];
  const { status } = spawnSync('setarch', [...WINE, 'node/node.exe', ...args], { cwd: project, env, stdio });
  const text = readFileSync(output, 'utf8');
  expect(status, text).toBe(0);
  return text;
}

function evaluate(code) {
  writeFileSync(join(project, 'program.js'), code);
  return JSON.parse(windowsNode('program.js'));
}

beforeAll(async () => {
  await installProject(project, { '@zdir/fs': '*', '@zdir/os': '*', '@zdir/crypto': '*' }, inject('tarballs'));
  const fromCondaForge = 'create --yes --quiet --override-channels --channel conda-forge'.split(' ');
  const forWindows = ['--platform', 'win-64', '--no-deps', '--prefix', join(project, 'node')];
  await sh(project, ['micromamba', ...fromCondaForge, ...forWindows, 'nodejs=20.20']);
  spawnSync('setarch', [...WINE, 'wineboot', '--init'], { env, stdio: 'ignore' });
});

afterAll(() => {
  spawnSync('sh', ['-c', 'wineserver -k; wineserver -w'], { env, stdio: 'ignore' });
});

test('fs writes, copies, moves and reads by Windows paths', () => {
  const result = evaluate(String.raw`
    import * as fs from '@zdir/fs';
    await fs.createDirectory('C:\\données\\2020', { recursive: true });
    await fs.writeFile('C:\\données\\a.txt', 'one\r\ntwo');
    await fs.copyFile('C:\\données\\a.txt', 'C:\\données\\b.txt');
    await fs.move('C:\\données\\b.txt', 'C:\\données\\2020\\c.txt');
    const lines = [];
    for await (const line of fs.readLines('C:/données/2020/c.txt')) lines.push(line);
    console.log(JSON.stringify([process.platform, lines, await fs.fileExists('C:\\données\\b.txt')]));`);
  expect(result).toEqual(['win32', ['one', 'two'], false]);
});

test('os reads the computer, and writes and reads the live registry', () => {
  const result = evaluate(`
    import { openRegistry, readComputer } from '@zdir/os';
    const registry = await openRegistry();
    await registry.createKey('HKCU/Software/Smoke');
    await registry.setValue('HKCU/Software/Smoke', 'é', '软件 & "x"');
    const { memory } = await readComputer({ parts: ['memory'] });
    console.log(JSON.stringify([(await registry.getValue('HKCU/Software/Smoke', 'é')).data, memory.total > 0]));`);
  expect(result).toEqual(['软件 & "x"', true]);
});

test('what zipher encrypts on Windows it opens there and here', async () => {
  const zipher = 'node_modules/@zdir/crypto/dist/zipher.js';
  writeFileSync(join(project, 'note'), 'héllo\r\n');
  windowsNode(zipher, 'encrypt', 'note');
  windowsNode(zipher, 'decrypt', 'note.e', '-o', 'there');
  await sh(project, [process.execPath, zipher, 'decrypt', 'note.e', '-o', 'here'], env);
  for (const name of ['there', 'here']) expect(readFileSync(join(project, name), 'utf8')).toBe('héllo\r\n');
});
