import { readFileSync } from 'node:fs';

/** The text of a file of /proc or /sys, or nothing where it is absent or forbidden. */
export function readKernelFile(path: string): string {
  try {
    return readFileSync(path, 'utf8').trim();
  } catch {
    return '';
  }
}
