import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import { erase } from '../storage/erase.js';
import { requireContacts } from '../storage/require-contacts.js';
import { runStep } from '../storage/run-step.js';
import type { ChangeOptions } from './change.js';

/** Only a transaction can take a lock, and one that is refused has sent nothing. */
const isTransaction = (db: Database): Promise<boolean> =>
  db.lock('zdir contacts').then(
    () => true,
    () => false,
  );

/** Earlier writes may have left copies of a value in the file's free space, and in its write-ahead log. */
async function compact(db: Database, warn: ChangeOptions['onWarning']): Promise<void> {
  const advice = 'The contacts are removed, but old copies of their values may remain in the file until you run VACUUM';
  if (await isTransaction(db)) return warn?.(`${advice}.`);
  try {
    await db.execute('VACUUM');
    await db.query('PRAGMA wal_checkpoint(TRUNCATE)');
  } catch (error) {
    if (!(error instanceof ZError)) throw error;
    warn?.(`${advice}. ${error.message}`);
  }
}

export async function removeContacts(
  db: Database,
  ids: readonly number[],
  options: ChangeOptions = {},
): Promise<number[]> {
  if (ids.length === 0) throw new ZError('INVALID_ARGUMENT', 'Cannot remove contacts: no id was given');
  const removed = await runStep(db, { ...options, kind: 'remove' }, async (step) => {
    const found = (await requireContacts(step.tx, ids)).map(({ contact }) => contact.id);
    await erase(step, found);
    step.details.ids = found;
    return found;
  });
  if (db.engine === 'sqlite' && !options.dry) await compact(db, options.onWarning);
  return removed;
}
