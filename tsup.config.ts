import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, parse, resolve, sep } from 'node:path';
import type { Options } from 'tsup';

interface Manifest {
  version: string;
  exports: Record<string, string | { default: string }>;
}

/** Tests and their helpers are not shipped. `src/browser` holds a page's code, which its package bundles itself. */
const NOT_SHIPPED = /\.test\.ts$|\.d\.c?ts$|(^|\/)(testing|fixtures)\/|^browser\//;

/** Where the declarations of single modules wait to be joined. */
const TYPES = '.types';

const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll(sep, '/'))
  .filter((path) => !NOT_SHIPPED.test(path));

/** Maps each `./dist/NAME.js` that the manifest exports to the declarations of `src/NAME.ts`. */
function entryPoints(): Record<string, string> {
  const targets = Object.values(manifest.exports).map((target) =>
    typeof target === 'string' ? target : target.default,
  );
  const names = targets.flatMap((target) => /^\.\/dist\/(.+)\.js$/.exec(target)?.[1] ?? []);
  return Object.fromEntries(names.map((name) => [name, `${TYPES}/src/${name}.d.ts`]));
}

/**
 * Writes each module's declarations with TypeScript 7, which is ten times as quick as the version whose API tsup needs.
 * The task `typecheck` finds the faults, so that code with a wrong type can still be built and tried.
 */
function writeDeclarations(): void {
  const compiler = createRequire(resolve('package.json')).resolve('typescript-native/package.json');
  const flags = ['--noCheck', '--noEmit', 'false', '--declaration', '--emitDeclarationOnly'];
  const args = [join(compiler, '..', 'bin', 'tsc'), ...flags, '--rootDir', '.', '--outDir', TYPES];
  rmSync(TYPES, { recursive: true, force: true });
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) throw new Error(`Cannot write the declarations: tsc exited with ${status}`);
}

/**
 * A CommonJS `require` is the one kind of import that Node can put off and still do synchronously, and that bundlers
 * follow. So a `.cjs` file is shipped as it is, and importing a `.unl` file gives a function that requires its text.
 */
function shipOnDemand(path: string): void {
  const { dir, name, ext } = parse(path);
  if (ext !== '.cjs' && ext !== '.unl') return;
  const folder = join('dist', dir);
  mkdirSync(folder, { recursive: true });
  if (ext === '.cjs') {
    copyFileSync(join('src', path), join('dist', path));
    return;
  }
  writeFileSync(join(folder, `${name}.json`), JSON.stringify(readFileSync(join('src', path), 'utf8')));
  writeFileSync(join(folder, `${name}.cjs`), `module.exports = () => require('./${name}.json');\n`);
}

/** Points imports of `.unl` files to what is shipped for them. Of its manifest, a command needs only the version. */
function relink(source: string): string {
  return source
    .replace(/((?:from |import\()'\.[^']+)\.unl'/g, "$1.cjs'")
    .replace(/^import manifest from '[./]+package\.json'.*/m, `const manifest = { version: '${manifest.version}' };`);
}

const onDemand: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'on-demand',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: relink(readFileSync(path, 'utf8')), loader: 'ts' }));
    build.onEnd(() => sources.forEach(shipOnDemand));
  },
};

writeDeclarations();

// Every package builds with this file, from its own folder. Each module becomes a file of its own, so that a user's
// bundler can leave out all that a program does not import.
const config: Options = {
  entry: sources.filter((path) => path.endsWith('.ts')).map((path) => `src/${path}`),
  dts: { entry: entryPoints() },
  bundle: false,
  format: 'esm',
  target: 'node20',
  clean: true,
  removeNodeProtocol: false,
  esbuildPlugins: [onDemand],
};

export default config;
