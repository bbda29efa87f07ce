import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

const ENTRY = new URL('../index.ts', import.meta.url);

/** Runs code in a process of its own, in which `sql` is this package. */
export function runProgram(code: string, env: Record<string, string> = {}) {
  const program = `import * as sql from '${ENTRY}';\n${code}`;
  const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', program], {
    cwd: new URL('.', ENTRY),
    env: { ...process.env, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  const ended = once(child, 'close').then(([code]) => ({ code, stderr }));
  /** Its first output, or how it ended. */
  const spoke = Promise.race([once(child.stdout, 'data').then(String), ended]);
  return { child, spoke, ended };
}
