import { ZError } from '@zdir/core';
import { type Database, deleteRows, insertRows, maxValue } from '@zdir/sql';
import { catchUp } from './catch-up.js';
import { migrateContacts, readVersions } from './schema.js';
import { preferIndexes } from './sql/prefer-indexes.js';
import { Step } from './step.js';
import { INDEXED, ROWS, STEPS } from './tables.js';
import { muteTriggers } from './view-and-triggers.js';

export type StepKind = 'import' | 'dedupe' | 'merge' | 'split' | 'keep-apart' | 'edit' | 'remove' | 'upgrade';

export interface StepOptions {
  /** Change nothing, but tell what would happen. */
  readonly dry?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
}

const LISTING = ['withSocialSecurityNumbers', 'onWarning'];
const OWN_OPTIONS = {
  import: [],
  dedupe: ['accept', 'onProgress'],
  merge: [...LISTING, 'question'],
  'keep-apart': [...LISTING, 'question'],
  split: LISTING,
  remove: LISTING,
  edit: [...LISTING, 'country', 'locale', 'dateOrder'],
  undo: ['step', 'overwrite'],
};

/** Thrown to roll back a dry run. */
class DryRun<T> extends Error {
  constructor(readonly result: T) {
    super('A dry run is rolled back');
  }
}

async function record<T>(step: Step, kind: StepKind | 'undo', work: (step: Step) => Promise<T>): Promise<T> {
  const { tx, ids } = step;
  step.firstPersonId = (await ids.last('person')) + 1;
  step.firstRowId = (await ids.last(ROWS.name)) + 1;
  const result = await work(step);
  const lastPersonId = await ids.last('person');
  if (kind !== 'undo') {
    await insertRows(tx, STEPS, [
      {
        id: step.id,
        kind,
        taken_at: new Date().toISOString(),
        details: JSON.stringify(step.details),
        state: kind === 'remove' ? 'final' : 'done',
        first_person_id: step.firstPersonId,
        last_person_id: lastPersonId,
        first_row_id: step.firstRowId,
      },
    ]);
  }
  await step.index.save();
  await step.rowIndex.save();
  await ids.save();
  await deleteRows(tx, INDEXED, {});
  await insertRows(tx, INDEXED, [{ person_id: lastPersonId }]);
  return result;
}

async function inLock<T>(tx: Database, work: (step: Step) => Promise<T>): Promise<T> {
  await tx.lock('zdir contacts');
  // A step gives out the ids of records itself, so it also keeps the record stores waiting.
  await tx.lock('zdir records');
  // Without this, SQLite leaves a deleted value's bytes in the file.
  if (tx.engine === 'sqlite') await tx.query('PRAGMA secure_delete = ON');
  const unmute = await muteTriggers(tx);
  const restorePlanner = await preferIndexes(tx);
  const step = await Step.open(tx, Number(await maxValue(tx, STEPS, 'id')) + 1);
  await catchUp(step);
  const result = await work(step);
  await restorePlanner();
  await unmute();
  return result;
}

/**
 * Runs work as one transaction, after any other step has ended and other programs' changes have been taken in. Unless it
 * is an undo, it goes into the history.
 */
export async function runStep<T>(
  db: Database,
  { kind, ...options }: StepOptions & { readonly kind: Exclude<StepKind, 'upgrade'> | 'undo' },
  work: (step: Step) => Promise<T>,
): Promise<T> {
  // A misspelt `dry` must not make a real change.
  ZError.checkOptions(options, ['dry', 'signal', ...OWN_OPTIONS[kind]]);
  const { dry, signal } = options;
  signal?.throwIfAborted();
  if (kind !== 'import' && (await readVersions(db)).people === 0) {
    throw new ZError(
      'NOT_FOUND',
      `Cannot ${kind.replace('-', ' ')}: the database has no contacts; import a file first`,
    );
  }
  // A dry run takes its migration back too, where changes of schema can be.
  const migratesInside = dry && (db.vendor === 'sqlite' || db.vendor === 'postgres');
  if (!migratesInside) await migrateContacts(db);
  try {
    return await db.transaction(async (tx) => {
      if (migratesInside) await migrateContacts(tx);
      const result = await inLock(tx, (step) => record(step, kind, work));
      signal?.throwIfAborted();
      if (dry) throw new DryRun(result);
      return result;
    });
  } catch (error) {
    // On MySQL the mute is a variable of the connection, which no rollback undoes.
    if (db.vendor === 'mysql') await db.execute('SET @zdir_step = NULL').catch(() => {});
    if (error instanceof DryRun) return error.result;
    throw error;
  }
}
