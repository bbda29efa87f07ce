import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';

const PROGRAM = fileURLToPath(new URL('stall-step.mjs', import.meta.url));

/** Runs a step in another process, and kills that in the middle of it. */
export async function killStep(address: string, ...args: string[]): Promise<void> {
  const child = spawn(process.execPath, [PROGRAM, address, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exit = once(child, 'exit');
  const [printed] = await Promise.race([once(child.stdout, 'data'), exit]);
  child.kill('SIGKILL');
  expect([String(printed), await exit]).toEqual(['stalled', [null, 'SIGKILL']]);
}
