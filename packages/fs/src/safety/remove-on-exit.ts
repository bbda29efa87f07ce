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
