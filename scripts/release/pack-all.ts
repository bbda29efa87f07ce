import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type {} from 'vitest';
import type { TestProject } from 'vitest/node';
import { readPackages } from '../packages.js';
import { sh, tool } from './project.js';

declare module 'vitest' {
  export interface ProvidedContext {
    /** A folder outside the checkout, removed after the run. */
    scratch: string;
    /** Each package's name, and the `file:` address of its tarball. */
    tarballs: Record<string, string>;
  }
}

export default async function packAll(project: TestProject): Promise<() => Promise<void>> {
  const scratch = mkdtempSync(join(tmpdir(), 'zdir-release-'));
  const tarballs: Record<string, string> = {};
  for (const { id, folder, manifest } of readPackages()) {
    const path = join(scratch, `${id}.tgz`);
    await sh(folder, [tool('pnpm'), 'pack', '--out', path]);
    tarballs[manifest.name] = `file:${path}`;
  }
  project.provide('scratch', scratch);
  project.provide('tarballs', tarballs);
  // The removal takes long, and must not block Vitest while it waits for its last worker to end.
  return () => rm(scratch, { recursive: true, force: true });
}
