import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { expectRefusal, inFolder, json, zdir } from './testing/zdir.js';

const PROGRAM = fileURLToPath(new URL('../dist/zdir.js', import.meta.url));

test('help names every command, and an unknown one is refused', async () => {
  const { code, out } = await zdir('--help');
  for (const name of ['contacts', 'parse', 'geo', 'db', 'host', 'image', 'validate'])
    expect(out).toContain(`  ${name} `);
  expect(code).toBe(0);
  await expectRefusal('contact', 2, /"contact"/);
});

test('the built program ends quietly when its reader goes', async () => {
  inFolder();
  await json(
    'contacts import -',
    `name,note\n${Array.from({ length: 2000 }, (_, i) => `Ann Lee,${i}${'x'.repeat(500)}\n`).join('')}`,
  );
  const child = spawn(process.execPath, [PROGRAM, 'contacts', 'export', '--db', 'zdir.db']);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

test('help fits 80 columns, and shows --db where it applies', async () => {
  const lines = (await zdir('--fullhelp')).out.split('\n');
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect((await zdir('help db tables')).out).toContain('--db');
  expect((await zdir('help parse phone')).out).not.toContain('--db');
});

test('a subcommand typed alone is pointed to', async () => {
  await expectRefusal('import', 2, /Did you mean contacts import\?/);
});
