import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { SkipReporter } from './scripts/testing/skip-reporter.js';

const ALL_TESTS = '{packages/*/,}{src,scripts}/**/*.test.ts';
/** Loading and warming up take long, so test files share processes. These replace or watch a module, and so do not. */
const ISOLATED_TESTS = ['packages/fs/src/files/no-loss.test.ts', 'packages/strings/src/decode/guess-code-page.test.ts'];

export default defineConfig({
  plugins: [
    {
      name: 'unl-on-demand',
      transform: (text, id) =>
        id.endsWith('.unl') ? { code: `export default () => ${JSON.stringify(text)};`, map: null } : undefined,
    },
  ],
  test: {
    projects: [
      { extends: true, test: { name: 'sharing', include: [ALL_TESTS], exclude: ISOLATED_TESTS, isolate: false } },
      { extends: true, test: { name: 'isolated', include: ISOLATED_TESTS } },
    ],
    exclude: ['**/node_modules/**', 'scripts/release/**'],
    setupFiles: [fileURLToPath(new URL('./scripts/testing/seed.ts', import.meta.url))],
    reporters: ['default', new SkipReporter()],
    // A built package is loaded by Node itself, as a user's program would load it.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Vitest would leave a core free, and many tests only wait for a server.
    maxWorkers: availableParallelism(),
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
