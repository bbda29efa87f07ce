import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { entryPointsOf, readPackages, root } from '../packages.js';
import { sh, TYPESCRIPT_5 } from './project.js';
import { expectPageServed } from './served-page.js';

/** A repository of the working tree as it is, so that uncommitted changes are tested too. */
async function snapshot(folder) {
  const files = await sh(root, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0'))
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  await sh(folder, ['git', 'init', '-q']);
  await sh(folder, ['git', 'add', '-A']);
  await sh(folder, ['git', '-c', 'user.name=zdir', '-c', 'user.email=zdir@example.com', 'commit', '-qm', 'Snapshot']);
}

test('installed from git, the repository gives both commands, the page and every import', async () => {
  const [repository, project] = ['repository', 'from-git'].map((name) => join(inject('scratch'), name));
  await snapshot(repository);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  await sh(project, ['npm', 'install', '--no-audit', '--no-fund', `git+${pathToFileURL(repository)}`]);
  const run = (command, ...args) => sh(project, [join(project, 'node_modules', '.bin', command), ...args]);

  const packages = readPackages();
  expect((await run('zdir', 'validate')).match(/: passed/g)).toHaveLength(packages.length);
  await run('zdir', 'contacts', 'import', join(root, 'examples', 'contacts.csv'));
  expect(await run('zdir', 'contacts', 'export', '--format', 'jsonl')).toContain('"last":"van den Berg"');
  await expectPageServed(project);

  writeFileSync(join(project, 'note'), 'hello');
  writeFileSync(join(project, 'password'), 'open sesame\n');
  await run('zipher', 'encrypt', 'note', '--password-file', 'password');
  await run('zipher', 'decrypt', 'note.e', '-o', 'again', '--password-file', 'password');
  expect(readFileSync(join(project, 'again'), 'utf8')).toBe('hello');

  const imports = packages
    .flatMap(entryPointsOf)
    .map(({ specifier }, i) => `export * as m${i} from '${specifier.slice(1)}';`);
  for (const file of ['all.js', 'all.ts']) writeFileSync(join(project, file), imports.join('\n'));
  await sh(project, [process.execPath, 'all.js']);
  const typeRoots = join(root, 'node_modules', '@types');
  await sh(project, [
    ...TYPESCRIPT_5,
    'all.ts',
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--lib',
    'esnext',
    '--types',
    'node',
    '--typeRoots',
    typeRoots,
  ]);
});
