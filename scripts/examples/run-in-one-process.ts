import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileExample } from './compile-example.js';
import type { Example } from './find-examples.js';

const RUNNER = fileURLToPath(new URL('import-in-turn.mjs', import.meta.url));
const TIME_LIMIT_MS = 120_000;

interface Prepared {
  readonly place: string;
  readonly folder: string;
}

/** Runs the examples in these folders until one fails. Gives what the process said of the failure. */
function runUntilFailure(examples: readonly Prepared[]): Promise<string> {
  const args = [RUNNER, ...examples.map(({ folder }) => folder)];
  return new Promise((resolve) => {
    const child = execFile(process.execPath, args, { timeout: TIME_LIMIT_MS }, (error, _stdout, stderr) => {
      if (error?.killed) resolve('it did not end');
      else resolve(stderr || `it ended the process with status ${error?.code ?? 0}`);
    });
    child.stdin?.end();
  });
}

/**
 * Runs examples in turn, each in a new folder inside `project`, whose packages they may import. They share a process,
 * as loading the packages takes longer than most of them do. Gives what went wrong with each that failed.
 */
export async function runInOneProcess(examples: readonly Example[], project: string): Promise<string[]> {
  const scratch = await mkdtemp(join(project, 'examples-'));
  const faults: string[] = [];
  let waiting: Prepared[] = [];
  for (const { place, code } of examples) {
    try {
      const folder = await mkdtemp(join(scratch, 'example-'));
      await writeFile(join(folder, 'example.mjs'), compileExample(code));
      waiting.push({ place, folder });
    } catch (error) {
      faults.push(`${place}: ${(error as Error).message}`);
    }
  }
  while (waiting.length > 0) {
    const message = await runUntilFailure(waiting);
    const [failed, ...notRun] = waiting.filter(({ folder }) => !existsSync(join(folder, 'passed')));
    if (failed) faults.push(`${failed.place}: ${message}`);
    waiting = notRun;
  }
  await rm(scratch, { recursive: true, force: true });
  return faults;
}
