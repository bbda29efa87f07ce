import { execFileSync } from 'node:child_process';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { readManifest, readPackages } from '../../scripts/packages.js';
import { report } from './measure.js';

const project = mkdtempSync(join(tmpdir(), 'zdir-bench-'));
mkdirSync(join(project, 'node_modules', '@zdir'), { recursive: true });

/** The median of 21 runs of a program that times its one import. */
function importMilliseconds(folder: string, name: string): number {
  const program = join(project, 'program.mjs');
  symlinkSync(folder, join(project, 'node_modules', name));
  writeFileSync(
    program,
    `const start = performance.now(); await import('${name}'); const end = performance.now(); console.log(end - start);`,
  );
  const run = (): number => Number(execFileSync(process.execPath, [program]));
  return Array.from({ length: 21 }, run).sort((a, b) => a - b)[10] as number;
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
rmSync(project, { recursive: true });
