import { rmSync } from 'node:fs';

const doomed = new Set<string>();

function removeAll(): void {
  for (const path of doomed) {
    try {
      rmSync(path, { recursive: true, force: true });
    } catch {
      // The process is ending, and the others must still go.
    }
  }
}

/** Has a path removed when the process exits. Gives the function that calls this off. */
export function removeOnExit(path: string): () => void {
  if (doomed.size === 0) process.on('exit', removeAll);
  doomed.add(path);
  return () => {
    if (doomed.delete(path) && doomed.size === 0) process.off('exit', removeAll);
  };
}

/** Has a file removed when the process ends in any way, even by SIGKILL: a small shell waits for its pipe to close. */
export async function removeOnDeath(path: string): Promise<() => void> {
  if (process.platform === 'win32') return () => {};
  const { spawn } = await import('node:child_process');
  const watcher = spawn('/bin/sh', ['-c', 'read _; rm -f -- "$0"', path], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  watcher.on('error', () => {}); // With no shell, removal on exit still holds.
  watcher.unref();
  return () => void watcher.kill();
}
