import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import { handleOf } from '../connection/handle-of.js';
import type { Catalog } from '../dialects/dialect.js';
import { type Column, nameOf, type Table } from './table.js';
import type { PlacedTable, TablePlace } from './table-place.js';

/** Finds out whether a name such as `sales.item` means a table in a schema. */
export async function placeOf(db: Database, name: string): Promise<TablePlace> {
  if (typeof name !== 'string' || name.includes('\0')) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot find the table: expected its definition or its name');
  }
  const handle = handleOf(db);
  const { schemaOf } = handle.dialect.catalog as Catalog;
  if (!schemaOf || !name.includes('.')) return { name };
  return { name, schema: await handle.inspect(`find table ${ZError.quote(name)}`, (query) => schemaOf(query, name)) };
}

function readColumns(db: Database, table: TablePlace): Promise<[string, Column][]> {
  const handle = handleOf(db);
  return handle.inspect(`describe table ${ZError.quote(table.name)}`, (query) =>
    (handle.dialect.catalog as Catalog).columns(query, table),
  );
}

export async function describePlaced(db: Database, name: string): Promise<PlacedTable> {
  const place = await placeOf(db, name);
  const columns = await readColumns(db, place);
  if (columns.length > 0) return { ...place, columns: Object.fromEntries(columns) };
  throw new ZError('NOT_FOUND', `Cannot find table ${ZError.quote(name)}: there is none in ${handleOf(db).label}`);
}

/**
 * The names of the database's tables, sorted. Those that begin with `zdir_` are this package's own.
 *
 * ```ts
 * import { listTables, openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await db.execute('CREATE TABLE pet (name text)');
 * await listTables(db); // => ['pet']
 * ```
 */
export async function listTables(db: Database): Promise<string[]> {
  const handle = handleOf(db);
  return (await handle.inspect('list the tables', (query) => (handle.dialect.catalog as Catalog).tables(query))).sort();
}

/**
 * Whether the database has a table of this name.
 *
 * ```ts
 * import { openDatabase, tableExists } from '@zdir/sql';
 *
 * await tableExists(await openDatabase(':memory:'), 'pet'); // => false
 * ```
 */
export async function tableExists(db: Database, table: Table | string): Promise<boolean> {
  return (await readColumns(db, await placeOf(db, nameOf(table)))).length > 0;
}

/**
 * Reads the columns of a table or view: their types, the primary key and which may be NULL. A type that is not one of
 * ours, such as `uuid`, is given as text. Generated columns, other constraints and indexes are left out.
 *
 * ```ts
 * import { describeTable, openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await db.execute('CREATE TABLE pet (name text, age integer)');
 * (await describeTable(db, 'pet')).columns.name; // => { type: 'text' }
 * ```
 *
 * @throws `NOT_FOUND` if there is no such table.
 */
export async function describeTable(db: Database, name: string): Promise<Table> {
  return { name, columns: (await describePlaced(db, name)).columns };
}

export async function resolveTable(db: Database, table: Table | string): Promise<PlacedTable> {
  if (typeof table !== 'object' || !table?.columns) return describePlaced(db, table as string);
  return table.name.includes('.') ? { ...table, ...(await placeOf(db, table.name)) } : table;
}
