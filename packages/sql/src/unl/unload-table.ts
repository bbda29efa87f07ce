import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import type { Table } from '../tables/table.js';
import { checkFormat, type UnlOptions } from './format.js';

export interface UnloadTableOptions extends UnlOptions {
  /** Replace a file that exists. */
  readonly overwrite?: boolean | undefined;
  /** The default is `\n`. */
  readonly lineEnd?: '\n' | '\r\n' | undefined;
  /** Whether rows end in a delimiter, as Informix writes them. The default is true. */
  readonly trailingDelimiter?: boolean | undefined;
  /** Counts rows. */
  readonly onProgress?: ((progress: { done: number; total: number }) => void) | undefined;
}

/**
 * Writes a table's rows as an Informix `.unl` file, in the order of its primary key, and resolves to their number. The
 * destination is a stream, which is left open, a file's path, or a folder for `<table>.unl`. A file appears only when whole.
 *
 * ```ts
 * import { unloadTable, openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await db.execute('CREATE TABLE pet (name text, age integer)');
 * await db.execute("INSERT INTO pet VALUES ('Rex', 3)");
 * await unloadTable(db, 'pet', 'pet.unl'); // => 1
 * ```
 *
 * @throws `ALREADY_EXISTS` if the file exists, and `INVALID_VALUE` for a value that the file cannot hold exactly.
 */
export async function unloadTable(
  db: Database,
  table: Table | string,
  destination: string | NodeJS.WritableStream,
  options: UnloadTableOptions = {},
): Promise<number> {
  checkFormat(options);
  if (!['\n', '\r\n', undefined].includes(options.lineEnd)) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot unload the table: the line end must be LF or CRLF');
  }
  if (typeof destination !== 'string' && typeof destination?.write !== 'function') {
    throw new ZError('INVALID_ARGUMENT', 'Cannot unload the table: expected a path or a stream');
  }
  return (await import('./unload-rows.js')).unloadRows(db, table, destination, options);
}
