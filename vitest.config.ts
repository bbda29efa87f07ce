import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { SkipReporter } from './scripts/testing/skip-reporter.js';

const ALL_TESTS = '{packages/*/,}{src,scripts}/**/*.test.ts';
/** These packages are slow to load and warm up, and their tests leave no mock behind. So their files share processes. */
const SHARING_TESTS = 'packages/{address,contacts,crypto,geo,match,math,people,sql}/{src,scripts}/**/*.test.ts';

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
      { extends: true, test: { name: 'sharing', include: [SHARING_TESTS], isolate: false } },
      { extends: true, test: { name: 'isolated', include: [ALL_TESTS], exclude: [SHARING_TESTS] } },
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
