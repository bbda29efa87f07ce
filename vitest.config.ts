import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { SkipReporter } from './scripts/testing/skip-reporter.js';

export default defineConfig({
  plugins: [
    {
      name: 'unl-on-demand',
      transform: (text, id) =>
        id.endsWith('.unl') ? { code: `export default () => ${JSON.stringify(text)};`, map: null } : undefined,
    },
  ],
  test: {
    include: ['{packages/*/,}{src,scripts}/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'scripts/release/**'],
    setupFiles: [fileURLToPath(new URL('./scripts/testing/seed.ts', import.meta.url))],
    reporters: ['default', new SkipReporter()],
    // A built package is loaded by Node itself, as a user's program would load it.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Vitest would leave a core free. But many tests only wait for a server, so there is room for one more worker than cores.
    maxWorkers: availableParallelism() + 1,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
