import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

test('without @zdir/sql the store says how to install it, and validate() passes', () => {
  const source = fileURLToPath(new URL('../..', import.meta.url));
  const folder = mkdtempSync(join(tmpdir(), 'zdir-address-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const scope = join(folder, 'node_modules/@zdir');
  mkdirSync(scope, { recursive: true });
  for (const name of ['dist', 'package.json'])
    cpSync(join(source, name), join(scope, 'address', name), { recursive: true });
  for (const name of ['core', 'geo', 'strings', 'testdriver']) {
    symlinkSync(realpathSync(join(source, 'node_modules/@zdir', name)), join(scope, name), 'junction');
  }
  const program = `
    import { openAddressStore } from '@zdir/address/store';
    import { validate } from '@zdir/address/validate';
    console.log(JSON.stringify([await openAddressStore({}).catch((error) => error), (await validate()).status]));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(JSON.parse(output)).toMatchObject([
    { code: 'MISSING_DEPENDENCY', message: expect.stringContaining('npm install @zdir/sql') },
    'passed',
  ]);
});
