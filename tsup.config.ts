import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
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

/**
 * Importing a `.unl` file gives a function that returns its text. The text goes to a JSON file behind a CommonJS
 * `require`: the one kind of import that Node can put off and still do synchronously, and that bundlers follow.
 */
const unlOnDemand: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'unl-on-demand',
  setup(build) {
    build.onResolve({ filter: /\.unl$/ }, ({ path, resolveDir }) => {
      const name = basename(path, '.unl');
      mkdirSync('dist/data', { recursive: true });
      writeFileSync(`dist/data/${name}.json`, JSON.stringify(readFileSync(resolve(resolveDir, path), 'utf8')));
      writeFileSync(`dist/data/${name}.cjs`, `module.exports = () => require('./${name}.json');\n`);
      return { path: `./data/${name}.cjs`, external: true };
    });
  },
};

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
  esbuildPlugins: [unlOnDemand],
};

export default config;
