import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parse, resolve } from 'node:path';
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
 * A CommonJS `require` is the one kind of import that Node can put off and still do synchronously, and that bundlers
 * follow. So a `.cjs` file is shipped as it is, and importing a `.unl` file gives a function that requires its text.
 */
const onDemand: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'on-demand',
  setup(build) {
    build.onResolve({ filter: /\.(unl|cjs)$/ }, ({ path, resolveDir }) => {
      const { name, ext } = parse(path);
      const text = readFileSync(resolve(resolveDir, path), 'utf8');
      mkdirSync('dist/data', { recursive: true });
      if (ext === '.unl') writeFileSync(`dist/data/${name}.json`, JSON.stringify(text));
      writeFileSync(
        `dist/data/${name}.cjs`,
        ext === '.unl' ? `module.exports = () => require('./${name}.json');\n` : text,
      );
      return { path: `./data/${name}.cjs`, external: true };
    });
  },
};

// Every package builds with this file, from its own folder: its manifest names the entry points.
// One whose entry points share no state passes --no-splitting, as each further module slows an import.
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
  esbuildPlugins: [onDemand],
};

export default config;
