import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createTemporaryDirectory } from '@zdir/fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { encrypt } from './index.js';

const bin = fileURLToPath(new URL('../dist/zipher.js', import.meta.url));
let cwd = '';
const at = (name) => `${cwd}/${name}`;
const files = () => fs.readdirSync(cwd).sort();
const zipher = (line, options) =>
  spawnSync(process.execPath, [bin, ...line.split(' ')], { cwd, encoding: 'utf8', ...options });
const PASSWORD = '--password-file pw --work-factor 10';

beforeEach(async () => {
  const folder = await createTemporaryDirectory();
  cwd = folder.path;
  fs.writeFileSync(at('a'), 'hello');
  fs.writeFileSync(at('pw'), 'open sesame\r\n');
  return folder.remove;
});

test('a file goes there and back, with a password from a file or the environment', () => {
  expect(zipher(`encrypt a -dry ${PASSWORD}`).stdout).toBe('Would encrypt a to a.e\n');
  expect(zipher(`encrypt a ${PASSWORD}`)).toMatchObject({ status: 0, stdout: '', stderr: 'Wrote a.e\n' });
  expect(zipher(`decrypt a.e ${PASSWORD}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force replaces it'),
  });
  expect(zipher('decrypt a.e --force', { env: { ZIPHER_PASSWORD: 'open sesame' } }).status).toBe(0);
  expect([fs.readFileSync(at('a'), 'utf8'), fs.statSync(at('a')).mode & 0o777]).toEqual(['hello', 0o600]);
});

test.each(['age', 'rsa'])('keygen makes a private %s key that works through pipes', (cipher) => {
  fs.writeFileSync(at('public'), zipher(`keygen --cipher ${cipher} -o key`).stdout);
  expect([fs.statSync(at('key')).mode & 0o777, zipher('keygen -o key').status]).toEqual([0o600, 1]);
  const { stdout } = zipher('encrypt --recipient public --encoding base64', { input: 'piped' });
  expect(zipher('decrypt - --identity key', { input: stdout }).stdout).toBe('piped');
});

test('a failure is one line, and leaves no file', () => {
  zipher(`encrypt a ${PASSWORD}`);
  for (const [line, message] of [
    ['decrypt a.e -o out --password-file a', 'the password or key is wrong'],
    ['decrypt a.e -o out', 'Missing a password'],
    ['decrypt a -o out', 'no known format'],
    ['encrypt none -o out', 'no such file'],
    ['encrypt a -o out --password=secret', 'Unknown option --password.'],
    ['decrypt a.e -o out --identity AGE-SECRET-KEY-1secret', 'put it in a file'],
    ['encrypt a -o out --cipher nile', 'no description or test vector'],
  ]) {
    const { status, stderr } = zipher(line);
    expect([status > 0, stderr.split('\n').length, stderr.includes('secret'), stderr]).toEqual([
      true,
      2,
      false,
      expect.stringContaining(message),
    ]);
  }
  expect(files()).toEqual(['a', 'a.e', 'pw']);
});

test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])('%s in mid-file leaves no plaintext', async (signal) => {
  const sealed = await encrypt(Buffer.alloc(3_000_000), { password: 'open sesame', workFactor: 10 });
  const child = spawn(process.execPath, [bin, 'decrypt', '-o', 'out', '--password-file', 'pw'], { cwd });
  // The signal may come before the child has read all of this.
  child.stdin.on('error', () => {}).write(sealed.subarray(0, 2_500_000));
  await vi.waitFor(() => expect(fs.statSync(at(files()[0])).size).toBeGreaterThan(100_000), 30_000);
  child.kill(signal);
  expect((await once(child, 'exit'))[0]).not.toBe(0);
  await vi.waitFor(() => expect(files()).toEqual(['a', 'pw']), 10_000);
});

describe.skipIf(spawnSync('script', ['--version']).error)('on a terminal', () => {
  /** Types each answer once its prompt has appeared. */
  async function onTerminal(line, ...answers) {
    const child = spawn('script', ['-qec', `'${process.execPath}' '${bin}' ${line}`, '/dev/null'], { cwd });
    let screen = '';
    let typed = 0;
    child.stdout.on('data', (chunk) => {
      screen += chunk;
      if ((screen.match(/(Password|again): /g)?.length ?? 0) > typed) child.stdin.write(`${answers[typed++]}\r`);
    });
    return { status: (await once(child, 'close'))[0], screen };
  }

  test('the password is hidden and confirmed', async () => {
    expect(await onTerminal('encrypt a', 'one', 'two')).toMatchObject({
      status: 2,
      screen: expect.stringContaining('differ'),
    });
    const { status, screen } = await onTerminal('encrypt a --work-factor 10', 'open sesame', 'open sesame');
    expect([status, screen.includes('sesame')]).toEqual([0, false]);
    expect((await onTerminal('decrypt a.e -o -', 'open sesame')).screen).toContain('hello');
  });

  test('binary is refused, and a long file shows progress', async () => {
    expect(await onTerminal(`encrypt a -o - ${PASSWORD}`)).toMatchObject({
      status: 2,
      screen: expect.stringMatching(/^[^\n]*Cannot print binary/),
    });
    fs.truncateSync(at('a'), 20_000_000);
    expect((await onTerminal(`encrypt a ${PASSWORD}`)).screen).toMatch(/\[[#-]+\] \d+% a/);
  });
});
