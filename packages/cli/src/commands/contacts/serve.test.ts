import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { expectRefusal, inFolder, json } from '../../testing/zdir.js';

const PROGRAM = fileURLToPath(new URL('../../../dist/zdir.js', import.meta.url));

beforeEach(() => {
  inFolder({ browser: '#!/bin/sh\nprintf %s "$1" > opened\n' });
  chmodSync('browser', 0o755);
});

async function serve(...flags) {
  const env = { ...process.env, BROWSER: resolve('browser') };
  const child = spawn(process.execPath, [PROGRAM, 'contacts', 'serve', ...flags], { env });
  onTestFinished(() => child.kill());
  const [url] = await once(createInterface(child.stdout), 'line');
  return { child, url };
}

test('serve prints its address first, works on the database of the commands, and ends on Ctrl-C', async () => {
  const { child, url } = await serve('--no-open');
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\w{48}\/$/);
  await fetch(`${url}api/import`, { method: 'POST', body: 'Name\nAnn Lee' });
  expect(await json('contacts list')).toMatchObject([{ name: { last: 'Lee' } }]);
  await expectRefusal(`contacts serve --no-open --port ${new URL(url).port}`, 1, /another program is using it/);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(existsSync('opened')).toBe(false);
});

test('serve starts the browser', async () => {
  const { url } = await serve();
  await expect.poll(() => readFileSync('opened', 'utf8'), { timeout: 20_000 }).toBe(url);
});

test('serve has no dry run', () => expectRefusal('contacts serve --dry', 2, /dry run/));
