import { join, parse } from 'node:path';
import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import { fileError } from '../file-error.js';
import { tableExists } from '../tables/catalog.js';
import { buildTables, type Fill } from '../tables/create-table.js';
import { linkedGroups } from '../tables/linked-groups.js';
import { checkFormat, type UnlOptions } from '../unl/format.js';
import { readTables, type SchemaEntry } from './read-tables.js';

export interface CreateTablesFromFileOptions extends UnlOptions {
  /** Replace tables that exist. Tables that refer to each other are replaced together or not at all. */
  readonly overwrite?: boolean | undefined;
  /** A folder that has `<table>.unl` for each table. A table whose rows cannot be loaded is not created. */
  readonly loadFrom?: string | undefined;
  /** Throw the first error instead of going on. If it is in the schema's text, nothing is created. */
  readonly strict?: boolean | undefined;
}

export interface CreateTablesReport {
  readonly created: string[];
  /** These were there already, and were left alone. */
  readonly kept: string[];
  readonly failed: { readonly name: string; readonly error: ZError }[];
}

async function readSchemaFile(path: string, encoding: string | undefined): Promise<SchemaEntry[]> {
  const source = JSON.stringify(path);
  const { readFile } = await import('node:fs/promises');
  const bytes = await readFile(path).catch((error) => Promise.reject(fileError(`read ${source}`, error)));
  const { decodeText } = await import('@zdir/strings');
  return readTables(decodeText(bytes, { encoding }), parse(path).name, source);
}

/**
 * Creates the tables of a file of schema text, each after those it refers to. It goes on past a bad one, and reports it.
 *
 * ```ts
 * import { writeFile } from 'node:fs/promises';
 * import { createTablesFromFile, openDatabase } from '@zdir/sql';
 *
 * await writeFile('tables.txt', 'pet ( columns [ <name type> <age int> ] )');
 * const db = await openDatabase(':memory:');
 * (await createTablesFromFile(db, 'tables.txt')).created; // => ['pet']
 * ```
 *
 * @throws `NOT_FOUND` if the file is missing and, with `strict`, the first table’s error.
 */
export async function createTablesFromFile(
  db: Database,
  path: string,
  options: CreateTablesFromFileOptions = {},
): Promise<CreateTablesReport> {
  const { overwrite = false, loadFrom, strict = false, signal } = options;
  checkFormat(options);
  const report: CreateTablesReport = { created: [], kept: [], failed: [] };
  function fail(name: string, error: unknown): void {
    if (strict || !(error instanceof ZError)) throw error;
    report.failed.push({ name, error });
  }
  const entries = await readSchemaFile(path, options.encoding);
  for (const { name, error } of entries) if (error) fail(name, error);

  const fill: Fill = async (tx, table, name) => {
    if (parse(name).base !== name)
      throw new ZError('INVALID_VALUE', `Cannot load ${ZError.quote(name)}: its name cannot be a file’s`);
    return (await import('../unl/load-rows.js')).loadRows(tx, table, join(loadFrom as string, `${name}.unl`), options);
  };
  for (const linked of linkedGroups(entries.flatMap(({ table }) => table ?? []))) {
    // A table cannot be dropped while another refers to it.
    const together = overwrite && (await Promise.all(linked.map((table) => tableExists(db, table)))).includes(true);
    for (const tables of together ? [linked] : linked.map((table) => [table])) {
      signal?.throwIfAborted();
      try {
        const made = await db.transaction((tx) =>
          buildTables(tx, tables, { overwrite, fill: loadFrom === undefined ? undefined : fill }),
        );
        for (const { name } of tables) report[made.includes(name) ? 'created' : 'kept'].push(name);
      } catch (error) {
        for (const { name } of tables) fail(name, error);
      }
    }
  }
  return report;
}
