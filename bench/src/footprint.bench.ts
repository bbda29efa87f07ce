import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { readManifest, readPackages } from '../../scripts/packages.js';
import { report } from './measure.js';

/** The median of 15 new processes, each timing its one import. */
function importMilliseconds(folder: string, name: string): number {
  const code = `const start = performance.now(); await import('${name}'); console.log(performance.now() - start);`;
  const run = (): number =>
    Number(execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd: folder }));
  return Array.from({ length: 15 }, run).sort((a, b) => a - b)[7] as number;
}

function locate(name: string, from: string): string {
  const folder = join(from, basename(from) === 'node_modules' ? '' : 'node_modules', name);
  if (existsSync(folder)) return realpathSync(folder);
  if (dirname(from) === from) throw new Error(`${name} is not installed`);
  return locate(name, dirname(from));
}

function withDependencies(folder: string, found = new Set<string>()): Set<string> {
  if (found.has(folder)) return found;
  found.add(folder);
  for (const name of Object.keys(readManifest(folder).dependencies ?? {}))
    withDependencies(locate(name, folder), found);
  return found;
}

/** What is published: of a zdir package its build, and of any other everything. */
function bytesOf(folder: string): number {
  const top = readManifest(folder).name.startsWith('@zdir/') ? join(folder, 'dist') : folder;
  const entries = readdirSync(top, { recursive: true, encoding: 'utf8' }).map((path) => lstatSync(join(top, path)));
  return entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
}

for (const { id, folder, manifest } of readPackages()) {
  const installed = [...withDependencies(folder)].reduce((sum, each) => sum + bytesOf(each), 0);
  const sizes = [bytesOf(folder), installed].map((bytes) => (bytes / 1e6).toFixed(2));
  report({
    what: `${id} (${sizes[0]} MB, ${sizes[1]} MB with its dependencies), import`,
    unit: 'ms',
    zdir: importMilliseconds(folder, manifest.name),
    target: id === 'cli' ? undefined : { atMost: 40 },
  });
}
