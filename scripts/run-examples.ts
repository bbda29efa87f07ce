// Runs every `ts` block in the Markdown files and doc comments below the given folders, against the built packages.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { findExamples } from './examples/find-examples.js';
import { runExample } from './examples/run-example.js';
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

const folders = process.argv.length > 2 ? process.argv.slice(2).map((folder) => resolve(folder)) : [root];
const queue = folders
  .flatMap((folder) => listFiles(folder, /(?<!\.test)\.(md|ts)$/))
  .filter((file) => !file.endsWith('.api.md') && !file.startsWith(join(root, 'scripts')))
  .flatMap((file) => findExamples(relative(root, file), readFileSync(file, 'utf8')));
const total = queue.length;
const project = linkProject();
const faults: string[] = [];

async function work(): Promise<void> {
  for (let example = queue.shift(); example; example = queue.shift()) {
    const fault = await runExample(example, project);
    if (fault) faults.push(fault);
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
rmSync(project, { recursive: true });
for (const fault of faults) console.error(fault);
console.log(`examples: ${total - faults.length} passed, ${faults.length} failed`);
process.exitCode = faults.length > 0 ? 1 : 0;
