// Gathers the built packages in bundle/, where `zdir/people/store` is people/store.js and `zdir/people` is people.js.
// npm runs it, as the script `prepare`, to install this repository from git.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { entryPointsOf, listFiles, readPackages, root } from './packages.js';

const bundle = join(root, 'bundle');
const packages = readPackages();
const targets = new Map(
  packages.flatMap((pkg) =>
    entryPointsOf(pkg).map(({ specifier }) => [
      specifier,
      `${specifier === pkg.manifest.name ? `${pkg.id}/index` : specifier.slice('@zdir/'.length)}.js`,
    ]),
  ),
);

/** `up` leads from the line's file to the bundle. A line of a doc comment starts with a star, and keeps the published name. */
function relink(line: string, up: string): string {
  if (/^ *\*/.test(line)) return line;
  return line.replace(/(\bfrom |\bimport[ (])["'](@zdir\/[\w/-]+)["']/g, (whole, lead, specifier) =>
    targets.has(specifier) ? `${lead}"${up}/${targets.get(specifier)}"` : whole,
  );
}

rmSync(bundle, { recursive: true, force: true });
for (const { id, folder } of packages) {
  cpSync(join(folder, 'dist'), join(bundle, id), { recursive: true });
  for (const file of listFiles(join(bundle, id), /\.(js|d\.ts)$/)) {
    const up = relative(dirname(file), bundle).replaceAll(sep, '/');
    const lines = readFileSync(file, 'utf8').split('\n');
    writeFileSync(file, lines.map((line) => relink(line, up)).join('\n'));
  }
  for (const extension of ['js', 'd.ts'])
    writeFileSync(join(bundle, `${id}.${extension}`), `export * from './${id}/index.js';\n`);
  if (existsSync(join(folder, 'NOTICE'))) cpSync(join(folder, 'NOTICE'), join(bundle, id, 'NOTICE'));
}
