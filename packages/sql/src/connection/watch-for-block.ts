import { setTimeout as sleep } from 'node:timers/promises';
import { type Connection, NOTICEABLE_WAIT } from '../engines/engine.js';

/** A statement that is merely slow is asked about less and less often, down to this many milliseconds apart. */
const LONGEST_PAUSE = 8000;

/**
 * Calls `onBlocked` if the statement that is starting on `watched` comes to wait for a lock. A slow statement and a blocked
 * one look alike from their own connection, so a second one asks the server. The result ends the watch.
 */
export function watchForBlock(
  watched: Connection,
  openAnother: () => Promise<Connection>,
  onBlocked: () => void,
): () => void {
  const { blockedQuery } = watched;
  let hasEnded = false;

  async function keepAsking(sql: string): Promise<void> {
    const other = await openAnother();
    try {
      for (let pause = NOTICEABLE_WAIT; !hasEnded; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
        const { rows } = await other.run(sql, []);
        if (rows.length > 0 && !hasEnded) return onBlocked();
        await sleep(pause, undefined, { ref: false });
      }
    } finally {
      await other.close();
    }
  }

  // The server may refuse a second connection or the question, which must not fail the statement.
  const timer = blockedQuery && setTimeout(() => keepAsking(blockedQuery).catch(() => {}), NOTICEABLE_WAIT);
  return () => {
    hasEnded = true;
    clearTimeout(timer);
  };
}
