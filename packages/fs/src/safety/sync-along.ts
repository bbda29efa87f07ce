import type { Draft } from './draft.js';
import { lengthOf } from './sink.js';

/** A long write has the disk catch up in the background this often, so that little is left for the final sync. */
const SYNC_BYTES = 8 * 1024 * 1024;

/** Gives a draft's `write` with syncs that run beside it, and a way to wait for the last of them. */
export function syncingAlong({ write, temporary }: Draft): Pick<Draft, 'write'> & { finish(): Promise<void> } {
  let unsynced = 0;
  let isIdle = true;
  let syncing = Promise.resolve();
  return {
    async write(arrays) {
      await write(arrays);
      unsynced += lengthOf(arrays);
      if (!temporary || !isIdle || unsynced < SYNC_BYTES) return;
      unsynced = 0;
      isIdle = false;
      // The system reports a failed write-back only once. After one, no other sync starts, and `finish` throws it.
      syncing = temporary.handle.datasync().then(() => {
        isIdle = true;
      });
      syncing.catch(() => {});
    },
    finish: () => syncing,
  };
}
