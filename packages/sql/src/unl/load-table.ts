import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import { withNothingStored } from '../connection/driver-error.js';
import { handleOf } from '../connection/handle-of.js';
import { isUnconfirmedCommit } from '../connection/transaction.js';
import type { Table } from '../tables/table.js';
import { checkFormat, type UnlOptions } from './format.js';

/** A file's path, a folder that has `<table>.unl`, the file's bytes, or a stream of them. */
export type LoadSource = string | Uint8Array | AsyncIterable<Uint8Array | string>;

export interface LoadTableOptions extends UnlOptions {
  /** Replace the table's rows. By default a table that has any is refused with `NOT_EMPTY`. */
  readonly overwrite?: boolean | undefined;
  /** Add to the table's rows. */
  readonly append?: boolean | undefined;
  /** Whether rows end in a delimiter. The rows themselves tell, unless every one of them is a field short. */
  readonly trailingDelimiter?: boolean | undefined;
  /** Counts bytes. `total` is unknown for a stream. */
  readonly onProgress?: ((progress: { done: number; total: number | undefined }) => void) | undefined;
}

/**
 * Loads an Informix `.unl` file into an existing table, in flat memory, and resolves to the number of rows. It is all or
 * nothing: after a bad row, or if the process is killed, the table has its old rows.
 *
 * ```ts
 * import { loadTable, openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await db.execute('CREATE TABLE pet (name text, age integer)');
 * await loadTable(db, 'pet', Buffer.from('Rex|3|\n')); // => 1
 * ```
 *
 * @throws `NOT_EMPTY` if the table has rows, `INVALID_FORMAT` or `INVALID_VALUE` with the line and column, and
 * `CONSTRAINT_VIOLATED`, also if rows of another table refer to rows that would go.
 */
export async function loadTable(
  db: Database,
  table: Table | string,
  source: LoadSource,
  options: LoadTableOptions = {},
): Promise<number> {
  checkFormat(options);
  if (options.overwrite && options.append) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot load the table: overwrite and append exclude each other');
  }
  if (typeof source !== 'string' && !ArrayBuffer.isView(source) && !source?.[Symbol.asyncIterator]) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot load the table: expected a path, bytes or a stream');
  }
  // A stream that fails before it is read would end the process. Reading it gives the error later.
  (source as Partial<NodeJS.ReadableStream>).on?.('error', () => {});
  const { fillTable } = await import('./fill-table.js');
  const handle = handleOf(db);
  try {
    return await handle.transaction((tx) => fillTable(tx, table, source, options));
  } catch (error) {
    throw error instanceof ZError && !isUnconfirmedCommit(error) ? withNothingStored(error) : error;
  }
}
