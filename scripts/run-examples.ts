// Runs every `ts` block in the Markdown files and doc comments below the given folders, against the built packages.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { type Example, findExamples } from './examples/find-examples.js';
import { runInOneProcess } from './examples/run-in-one-process.js';
import { listFiles, readPackages, root } from './packages.js';

/** A folder from which every package, and whatever one of them depends on, can be imported. */
function linkProject(): string {
  const project = mkdtempSync(join(tmpdir(), 'zdir-examples-'));
  const modules = join(project, 'node_modules');
  mkdirSync(join(modules, '@zdir'), { recursive: true });
  for (const { id, folder, manifest } of readPackages()) {
    symlinkSync(folder, join(modules, '@zdir', id), 'junction');
    for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
      if (name.startsWith('@') || readdirSync(modules).includes(name)) continue;
      symlinkSync(join(folder, 'node_modules', name), join(modules, name), 'junction');
    }
  }
  return project;
}

/** The examples of one package load the same modules, so they are run together. */
function groupByPackage(examples: readonly Example[]): Example[][] {
  const groups = new Map<string | undefined, Example[]>();
  for (const example of examples) {
    const name = /^packages[\\/](\w+)/.exec(example.place)?.[1];
    groups.set(name, [...(groups.get(name) ?? []), example]);
  }
  return [...groups.values()];
}

const folders = process.argv.length > 2 ? process.argv.slice(2).map((folder) => resolve(folder)) : [root];
const examples = folders
  .flatMap((folder) => listFiles(folder, /(?<!\.test)\.(md|ts)$/))
  .filter((file) => !file.endsWith('.api.md') && !file.startsWith(join(root, 'scripts')))
  .flatMap((file) => findExamples(relative(root, file), readFileSync(file, 'utf8')));
const queue = groupByPackage(examples);
const project = linkProject();
const faults: string[] = [];

async function work(): Promise<void> {
  for (let group = queue.shift(); group; group = queue.shift()) {
    faults.push(...(await runInOneProcess(group, project)));
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
rmSync(project, { recursive: true });
for (const fault of faults) console.error(fault);
console.log(`examples: ${examples.length - faults.length} passed, ${faults.length} failed`);
process.exitCode = faults.length > 0 ? 1 : 0;
