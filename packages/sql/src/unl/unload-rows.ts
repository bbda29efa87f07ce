import { stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import { handleOf } from '../connection/handle-of.js';
import { fileError } from '../file-error.js';
import { resolveTable } from '../tables/catalog.js';
import { countRows } from '../tables/rows.js';
import { orderBy, selection } from '../tables/select.js';
import { primaryKeyOf, type Table } from '../tables/table.js';
import { Refusal, type Value } from '../values/value.js';
import { type TextEncoding, textEncoding } from './encode-text.js';
import type { UnloadTableOptions } from './unload-table.js';
import { fieldWriter } from './write-field.js';
import { writeWhole } from './write-file.js';

/** Gives the bytes of some rows. `offset` is the number of rows before them, for messages. */
function rowsWriter(table: Table, encoding: TextEncoding, options: UnloadTableOptions) {
  const { delimiter = '|', lineEnd = '\n', trailingDelimiter = true } = options;
  const writers = Object.values(table.columns).map((column) => fieldWriter(column, options));
  const toLine = (row: readonly Value[]): string => {
    let line = '';
    for (let i = 0; i < writers.length; i++) line += (i ? delimiter : '') + writers[i]?.(row[i] as Value);
    if (trailingDelimiter) return line + delimiter + lineEnd;
    // A backslash, CR and LF would read as an escaped line end.
    return line + (line.endsWith('\r') ? '\r\n' : lineEnd);
  };
  return (rows: readonly (readonly Value[])[], offset: number): Uint8Array => {
    try {
      return encoding.encode(rows.map(toLine).join(''));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const isRefused = (value: Value, i: number): boolean => {
        try {
          return !encoding.encode(writers[i]?.(value) ?? '');
        } catch {
          return true;
        }
      };
      const row = rows.findIndex((each) => each.some(isRefused));
      const name = Object.keys(table.columns)[rows[row]?.findIndex(isRefused) ?? -1];
      const place = name === undefined ? '' : `row ${offset + row + 1}, column ${ZError.quote(name)}: `;
      throw new ZError('INVALID_VALUE', `Cannot unload ${ZError.quote(table.name)}: ${place}${error.message}`);
    }
  };
}

async function writeStream(stream: NodeJS.WritableStream, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  for await (const chunk of chunks) {
    await new Promise<void>((resolve, reject) =>
      stream.write(chunk, (error) => (error ? reject((stream as { errored?: Error }).errored ?? error) : resolve())),
    );
  }
}

async function choosePath(db: Database, name: string, given: string): Promise<string> {
  const find = (path: string) => stat(path, { bigint: true }).catch(() => undefined);
  const isFolder = (await find(given))?.isDirectory();
  if (isFolder && basename(name) !== name) {
    throw new ZError(
      'INVALID_ARGUMENT',
      `Cannot unload ${ZError.quote(name)} to a folder: its name cannot be a file’s`,
    );
  }
  const path = isFolder ? join(given, `${name}.unl`) : given;
  const file = await find(path);
  const own = db.vendor === 'sqlite' ? await find(db.name) : undefined;
  if (file && own && file.ino === own.ino && file.dev === own.dev) {
    throw new ZError('SAME_FILE', `Cannot write ${JSON.stringify(path)}: it is the database itself`);
  }
  return path;
}

export async function unloadRows(
  db: Database,
  given: Table | string,
  destination: string | NodeJS.WritableStream,
  options: UnloadTableOptions,
): Promise<number> {
  const { signal, onProgress, overwrite = false } = options;
  const handle = handleOf(db);
  let done = 0;

  async function* chunks(table: Table): AsyncGenerator<Uint8Array> {
    const encoding = textEncoding(options.encoding);
    const write = rowsWriter(table, encoding, options);
    const { sql, decode } = selection(table, handle.dialect, undefined, true);
    const total = onProgress ? await countRows(db, table) : 0;
    if (encoding.mark.length > 0) yield encoding.mark;
    for await (const result of handle.results(sql + orderBy(table, primaryKeyOf(table), handle.dialect))) {
      signal?.throwIfAborted();
      yield write(decode(result).rows, done);
      done += result.rows.length;
      onProgress?.({ done, total: Math.max(done, total) });
    }
  }

  if (typeof destination === 'string') {
    const table = await resolveTable(db, given);
    const path = await choosePath(db, table.name, destination);
    await writeWhole(path, chunks(table), overwrite).catch((error) =>
      Promise.reject(fileError(`write ${JSON.stringify(path)}`, error)),
    );
    return done;
  }
  // The stream's error also comes to the write that is waiting. It is emitted later, so after a failure this stays.
  const ignore = (): void => {};
  destination.on('error', ignore);
  await writeStream(destination, chunks(await resolveTable(db, given))).catch((error) =>
    Promise.reject(fileError('write the rows', error)),
  );
  destination.off('error', ignore);
  return done;
}
