import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { beforeAll, expect, inject, test } from 'vitest';
import { installProject } from './project.js';

const project = join(inject('scratch'), 'sizes');

beforeAll(() =>
  installProject(project, { '@zdir/people': '*', '@zdir/address': '*', '@zdir/match': '*' }, inject('tarballs')),
);

test.each([
  ["export { parseEmail } from '@zdir/people'", 3],
  ["export { parseName } from '@zdir/people'", 60],
  ["export { parsePhone } from '@zdir/people'", 85],
  ["export * from '@zdir/address/us'", 250],
  ["export * from '@zdir/match'", 15],
])('%s takes at most %d kB in a browser, minified and gzipped', async (contents, kilobytes) => {
  const stdin = { contents, resolveDir: project };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000).toBeLessThanOrEqual(kilobytes);
});
