import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import type { Handle } from '../connection/handle.js';
import { handleOf } from '../connection/handle-of.js';
import { describeTable } from '../tables/catalog.js';
import { deleteRows } from '../tables/rows.js';
import { hasRows } from '../tables/select.js';
import { nameOf, type Table } from '../tables/table.js';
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

/** Resolves to the number of rows that it deleted. */
async function makeRoom(tx: Handle, table: Table, { overwrite, append }: LoadTableOptions): Promise<number> {
  const action = `load ${ZError.quote(table.name)}`;
  const obstacle = await tx.inspect(action, async (query) => tx.dialect.rollbackObstacle?.(query, table.name));
  if (obstacle) throw new ZError('UNSUPPORTED', `Cannot ${action} safely: ${obstacle}`);
  await tx.lock(`zdir load ${table.name}`);
  if (overwrite) return deleteRows(tx, table, {});
  if (!append && (await hasRows(tx, table))) {
    throw new ZError(
      'NOT_EMPTY',
      `Cannot ${action}: it has rows; pass overwrite to replace them, or append to add to them`,
    );
  }
  return 0;
}

/**
 * Loads an Informix `.unl` file into an existing table, in flat memory, and resolves to the number of rows. It is all or
 * nothing: after a bad row, or if the process is killed, the table has its old rows.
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
  const { loadRows } = await import('./load-rows.js');
  return handleOf(db).transaction(async (tx) => {
    const described = await describeTable(tx, nameOf(table));
    const definition = typeof table === 'string' ? described : table;
    const deleted = await makeRoom(tx, definition, options);
    const count = await loadRows(tx, definition, source, options);
    const action = `load ${ZError.quote(described.name)}`;
    if (count === 0 && deleted > 0) {
      const reason = 'the input is empty, as after a failed export; if the table should be empty too, delete its rows';
      throw new ZError('TRUNCATED', `Cannot ${action}: ${reason}`);
    }
    await tx.inspect(action, async (query) => tx.dialect.afterLoad?.(query, described));
    return count;
  });
}
