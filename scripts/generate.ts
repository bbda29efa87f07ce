// npm run generate [-- PACKAGE...]: rewrites the files that are made from the code. With --check, only compares them.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { apiReports } from './generate/api-reports.js';
import { withLayerDiagram } from './generate/layer-diagram.js';
import { readPackages, root } from './packages.js';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: 'boolean' } } });
const all = readPackages();
const architecture = join(root, 'docs', 'architecture.md');
const files = apiReports(all.filter(({ id }) => positionals.length === 0 || positionals.includes(id)));
files.set(architecture, withLayerDiagram(readFileSync(architecture, 'utf8'), all));

for (const [path, text] of files) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (values.check) {
    console.error(
      `${relative(root, path)} is out of date. If the change is meant, run npm run generate and add a changeset.`,
    );
    process.exitCode = 1;
  } else writeFileSync(path, text);
}
