import { randomBytes } from 'node:crypto';
import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import { type Handle, handleOf } from '../connection/handle.js';
import { withoutCommitted } from '../connection/transaction.js';
import { isRecordTable, REGISTRY, register, unregister } from '../records/registry.js';
import { tableExists } from './catalog.js';
import { defineTable } from './define-table.js';
import { nameOf, type Table } from './table.js';
import { createIndexesSql, createTableSql } from './table-sql.js';

export interface CreateTableOptions {
  /** Replace a table of this name, and lose its rows. If the new one cannot be made, the old one stays. */
  readonly overwrite?: boolean;
}

/** Changes of schema take turns under this lock. */
export const SCHEMA_LOCK = 'zdir schema';

type Fill = (handle: Handle, table: Table) => Promise<unknown>;

/** Where a change of schema cannot be rolled back, the table is made under another name until it is whole. */
async function buildAside(tx: Handle, table: Table, exists: boolean, fill: Fill | undefined): Promise<void> {
  const { dialect } = tx;
  const action = `create table ${ZError.quote(table.name)}`;
  const name = `zdir_new_${randomBytes(6).toString('hex')}`;
  // Each step has a savepoint, so that the transaction can still clear up after a failure.
  const run = (sql: string): Promise<unknown> => tx.transaction((inner) => inner.run(sql, [], action));
  await run(createTableSql(table, dialect, name));
  try {
    if (fill) await tx.transaction((inner) => fill(inner, { ...table, name }));
    if (exists) await run(`DROP TABLE ${dialect.quote(table.name)}`);
  } catch (error) {
    await run(`DROP TABLE ${dialect.quote(name)}`).catch(() => {});
    tx.forgetCommitted(name);
    throw error instanceof ZError ? renamed(error, name, table.name) : error;
  }
  await run(dialect.rename(dialect.quote(name), dialect.quote(table.name)));
}

function renamed(error: ZError, from: string, to: string): ZError {
  const message = withoutCommitted(error.message).replaceAll(from, () => to);
  return new ZError(error.code, message, { cause: error.cause });
}

/** Creates a table and has `fill` put in its first rows: all of that happens, or none. */
export async function buildTable(db: Database, table: Table, overwrite: boolean, fill?: Fill): Promise<boolean> {
  defineTable(table);
  return handleOf(db).atomically(async (tx) => {
    const { dialect } = tx;
    const run = (sql: string): Promise<unknown> => tx.run(sql, [], `create table ${ZError.quote(table.name)}`);
    await tx.lock(SCHEMA_LOCK);
    const exists = await tableExists(tx, table);
    if (isRecordTable(table)) await buildTable(tx, REGISTRY, false);
    const isWanted = overwrite || !exists;
    if (isWanted && dialect.ddlCommits && (exists || fill)) await buildAside(tx, table, exists, fill);
    else if (isWanted) {
      if (exists) await run(`DROP TABLE ${dialect.quote(table.name)}`);
      await run(createTableSql(table, dialect));
      await fill?.(tx, table);
    }
    if (isWanted) for (const sql of createIndexesSql(table, dialect)) await run(sql);
    if (isRecordTable(table)) await register(tx, table.name);
    else if (exists && overwrite) await unregister(tx, table.name);
    return isWanted;
  });
}

/** Creates a table with its indexes. Resolves to false if it leaves alone one that is there already. */
export function createTable(
  db: Database,
  table: Table,
  { overwrite = false }: CreateTableOptions = {},
): Promise<boolean> {
  return buildTable(db, table, overwrite);
}

/** Removes a table and its rows. Resolves to false if there was none. */
export async function dropTable(db: Database, table: Table | string): Promise<boolean> {
  const name = nameOf(table);
  return handleOf(db).atomically(async (tx) => {
    await tx.lock(SCHEMA_LOCK);
    if (!(await tableExists(tx, name))) return false;
    await tx.run(`DROP TABLE ${tx.quote(name)}`, [], `drop table ${ZError.quote(name)}`);
    await unregister(tx, name);
    return true;
  });
}
