// Bundles src/browser into dist/page. It runs after tsup, which empties dist.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const folder = new URL('..', import.meta.url);
const preactLicence = readFileSync(new URL('node_modules/preact/LICENSE', folder), 'utf8');

await build({
  absWorkingDir: fileURLToPath(folder),
  entryPoints: ['main.tsx', 'style.css', 'index.html', 'icon.svg'].map((name) => `src/browser/${name}`),
  outdir: 'dist/page',
  loader: { '.html': 'copy', '.svg': 'copy' },
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  banner: { js: `/*! This file includes Preact.\n\n${preactLicence}*/` },
});
