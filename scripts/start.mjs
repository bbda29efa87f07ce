// npm start [-- ARGS]: runs `zdir ARGS` from this checkout or, with no arguments, the example.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install, root, turbo } from './workspace.mjs';

/** @param {string[]} args */
function zdir(args, cwd = root) {
  const bin = join(root, 'packages', 'cli', 'dist', 'zdir.js');
  return spawnSync(process.execPath, [bin, ...args], { cwd, stdio: 'inherit' }).status ?? 1;
}

function showExample() {
  const folder = mkdtempSync(join(tmpdir(), 'zdir-example-'));
  const db = ['--db', join(folder, 'example.db')];
  try {
    for (const step of [['import', 'examples/contacts.csv'], ['dedupe'], ['list'], ['show', '4']]) {
      console.log(`\n$ zdir contacts ${step.join(' ')}`);
      const code = zdir(['contacts', ...step, ...db]);
      if (code !== 0) return code;
    }
    return 0;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

install();
turbo(['build'], ['cli']);
const args = process.argv.slice(2);
process.exitCode = args.length > 0 ? zdir(args, process.env.INIT_CWD) : showExample();
