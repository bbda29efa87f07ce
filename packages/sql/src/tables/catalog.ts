import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import { handleOf } from '../connection/handle-of.js';
import type { Catalog } from '../dialects/dialect.js';
import { type Column, nameOf, type Table } from './table.js';

function readColumns(db: Database, name: string): Promise<[string, Column][]> {
  const handle = handleOf(db);
  if (typeof name !== 'string' || name.includes('\0')) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot find the table: expected its definition or its name');
  }
  return handle.inspect(`describe table ${ZError.quote(name)}`, (query) =>
    (handle.dialect.catalog as Catalog).columns(query, name),
  );
}

/** The names of the database's tables, sorted. Those that begin with `zdir_` are this package's own. */
export async function listTables(db: Database): Promise<string[]> {
  const handle = handleOf(db);
  return (await handle.inspect('list the tables', (query) => (handle.dialect.catalog as Catalog).tables(query))).sort();
}

export async function tableExists(db: Database, table: Table | string): Promise<boolean> {
  return (await readColumns(db, nameOf(table))).length > 0;
}

/**
 * Reads the columns of a table or view: their types, the primary key and which may be NULL. A type that is not one of
 * ours, such as `uuid`, is given as text. Generated columns, other constraints and indexes are left out.
 */
export async function describeTable(db: Database, name: string): Promise<Table> {
  const columns = await readColumns(db, name);
  if (columns.length === 0) throw new ZError('NOT_FOUND', `Cannot find table ${ZError.quote(name)}: there is none`);
  return { name, columns: Object.fromEntries(columns) };
}

export const resolveTable = async (db: Database, table: Table | string): Promise<Table> =>
  typeof table === 'object' && table?.columns ? table : describeTable(db, table as string);
