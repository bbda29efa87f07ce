import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readPackages, root } from './packages.js';

// Changesets asks git for the commit of each change.
const lacksGit = spawnSync('git', ['--version']).error !== undefined;

/** Runs `changeset version` on a copy of the manifests, and tells which part of each version moved. */
function release(id, bump) {
  const copy = mkdtempSync(join(tmpdir(), 'zdir-changeset-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  const before = readPackages();
  mkdirSync(join(copy, '.changeset'));
  for (const path of [
    'package.json',
    'pnpm-workspace.yaml',
    '.changeset/config.json',
    ...before.map(({ id }) => `packages/${id}/package.json`),
  ]) {
    cpSync(join(root, path), join(copy, path));
  }
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  writeFileSync(join(copy, '.changeset', 'change.md'), `---\n"@zdir/${id}": ${bump}\n---\n\nA change.\n`);
  execFileSync(process.execPath, [join(root, 'node_modules/@changesets/cli/bin.js'), 'version'], {
    cwd: copy,
    stdio: 'pipe',
  });
  const moves = readPackages(copy).flatMap(({ id, manifest }, i) => {
    const old = before[i].manifest.version.split('.');
    const part = manifest.version.split('.').findIndex((number, at) => number !== old[at]);
    return part < 0 ? [] : [[id, ['major', 'minor', 'patch'][part]]];
  });
  return Object.fromEntries(moves);
}

test.skipIf(lacksGit).each([
  ['core', 'patch'],
  ['time', 'minor'],
  ['sql', 'minor'],
])('a change to %s (%s) bumps that package alone', (id, bump) => {
  expect(release(id, bump)).toEqual({ [id]: bump });
});

test.skipIf(lacksGit)('a major change also bumps those that depend on it, and no others', () => {
  expect(release('address', 'major')).toEqual({ address: 'major', contacts: 'patch', cli: 'patch' });
});
