import type { Database } from '../connection/database.js';
import type { Handle } from '../connection/handle.js';
import { handleOf } from '../connection/handle-of.js';
import type { NewRow } from '../values/value.js';
import { resolveTable } from './catalog.js';
import { encodeRows, toBatches, type Vectors } from './encode-rows.js';
import type { Table } from './table.js';

export interface InsertRowsOptions {
  readonly signal?: AbortSignal;
  /** Counts rows. `total` is known only for an array. */
  readonly onProgress?: (progress: { done: number; total: number | undefined }) => void;
}

export const BATCH_ROWS = 8192;

export async function insertVectors(tx: Handle, table: Table, vectors: Vectors, count: number): Promise<void> {
  for (const batch of toBatches(table, vectors, count)) await tx.insert(batch);
}

async function* inBatches<T>(items: Iterable<T> | AsyncIterable<T>): AsyncGenerator<T[]> {
  const batch: T[] = [];
  if (Symbol.iterator in items) {
    for (const item of items) if (batch.push(item) === BATCH_ROWS) yield batch.splice(0);
  } else {
    for await (const item of items) if (batch.push(item) === BATCH_ROWS) yield batch.splice(0);
  }
  if (batch.length > 0) yield batch;
}

/**
 * Inserts any number of rows, all or none, and resolves to their count.
 *
 * ```ts
 * import { insertRows, openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await db.execute('CREATE TABLE pet (name text, age integer)');
 * await insertRows(db, 'pet', [{ name: 'Rex', age: 3 }]); // => 1
 * ```
 *
 * @throws `INVALID_VALUE` for a value that its column would change, and `CONSTRAINT_VIOLATED`.
 */
export async function insertRows(
  db: Database,
  table: Table | string,
  rows: Iterable<NewRow> | AsyncIterable<NewRow>,
  { signal, onProgress }: InsertRowsOptions = {},
): Promise<number> {
  const definition = await resolveTable(db, table);
  const total = Array.isArray(rows) ? rows.length : undefined;
  async function insertAll(tx: Handle): Promise<number> {
    let done = 0;
    for await (const batch of inBatches(rows)) {
      signal?.throwIfAborted();
      await insertVectors(tx, definition, encodeRows(definition, batch, done), batch.length);
      done += batch.length;
      onProgress?.({ done, total });
    }
    return done;
  }
  // The rows may come from a stream on the same transaction.
  return handleOf(db).atomically(insertAll, { shared: true });
}
