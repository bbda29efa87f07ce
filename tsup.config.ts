import { readFileSync } from 'node:fs';
import type { Options } from 'tsup';

interface Manifest {
  exports: Record<string, string | { default: string }>;
  bin?: Record<string, string>;
}

/** Maps each `./dist/NAME.js` among the targets to its source, `src/NAME.ts`. */
function entries(targets: string[]): Record<string, string> {
  const names = targets.flatMap((target) => /^\.\/dist\/(.+)\.js$/.exec(target)?.[1] ?? []);
  return Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));
}

// Every package builds with this file, from its own folder: its manifest names the entry points.
const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const exported = entries(
  Object.values(manifest.exports).map((target) => (typeof target === 'string' ? target : target.default)),
);

const config: Options = {
  entry: { ...exported, ...entries(Object.values(manifest.bin ?? {})) },
  dts: { entry: exported },
  format: 'esm',
  target: 'node20',
  splitting: true,
  clean: true,
  removeNodeProtocol: false,
  loader: { '.unl': 'text' },
};

export default config;
