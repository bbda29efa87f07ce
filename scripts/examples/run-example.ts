import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { compileExample } from './compile-example.js';
import type { Example } from './find-examples.js';

/** Runs an example in a new folder inside `project`, whose packages it may import. Gives what went wrong, if anything. */
export async function runExample({ place, code }: Example, project: string): Promise<string | undefined> {
  const cwd = await mkdtemp(join(project, 'example-'));
  try {
    await writeFile(join(cwd, 'example.mjs'), compileExample(code));
    const running = promisify(execFile)(process.execPath, ['example.mjs'], { cwd, timeout: 120_000 });
    running.child.stdin?.end();
    await running;
    return undefined;
  } catch (error) {
    return `${place}: ${(error as Error).message}`;
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}
