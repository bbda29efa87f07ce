import { rename } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { errnoOf } from '../system-error.js';

/** What Windows answers while a virus scanner or an indexer has the file open. */
const HELD_OPEN = ['EPERM', 'EACCES', 'EBUSY'];
/** The waits between tries, in milliseconds: about four seconds in all. */
const PAUSES = [10, 20, 50, 100, 200, 400, 800, 1200, 1200];

/** Renames. On Windows it waits for another program to let go of either file. */
export async function renamePatiently(from: string | Buffer, to: string | Buffer): Promise<void> {
  for (const pause of process.platform === 'win32' ? PAUSES : []) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!HELD_OPEN.includes(errnoOf(error) ?? '')) throw error;
      await setTimeout(pause);
    }
  }
  return rename(from, to);
}
