// npm run bench [-- NAME...]: runs bench/src/NAME.bench.ts, or all of them, each in a process of its own.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { install, root, run, turbo } from './workspace.mjs';

const all = readdirSync(join(root, 'bench', 'src')).flatMap((file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? []);
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) {
  console.error(`Unknown benchmark "${unknown}". The benchmarks are ${all.join(', ')}.`);
  process.exit(2);
}

install();
turbo(['build']);
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const name of names) {
  console.log(`\n${name}`);
  run('node', ['--import', 'tsx', `bench/src/${name}.bench.ts`]);
}
