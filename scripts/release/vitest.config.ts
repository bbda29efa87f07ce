import { defineConfig } from 'vitest/config';

// These tests install from the npm registry and need Chromium and Wine, so `npm test` leaves them to .ci/run.
export default defineConfig({
  test: {
    include: ['scripts/release/*.test.ts'],
    globalSetup: ['scripts/release/pack-all.ts'],
    maxWorkers: 2,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
