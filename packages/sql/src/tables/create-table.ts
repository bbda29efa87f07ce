import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import type { Handle } from '../connection/handle.js';
import { handleOf } from '../connection/handle-of.js';
import { withoutCommitted } from '../connection/transaction.js';
import { isRecordTable, REGISTRY, register, unregister } from '../records/registry.js';
import { placeOf, tableExists } from './catalog.js';
import { defineTable } from './define-table.js';
import { referencedBy } from './linked-groups.js';
import { assertDroppable } from './referring-rows.js';
import { nameOf, type Table } from './table.js';
import { quoteTable, type TablePlace } from './table-place.js';
import { createIndexesSql, createTableSql } from './table-sql.js';

export interface CreateTableOptions {
  /** Replace a table of this name, and lose its rows. If the new one cannot be made, the old one stays. */
  readonly overwrite?: boolean;
}

/** Changes of schema take turns under this lock. */
export const SCHEMA_LOCK = 'zdir schema';

/** Puts the first rows into `table`, which may have a temporary name in place of `name`. */
export type Fill = (tx: Handle, table: Table, name: string) => Promise<unknown>;

interface Plan {
  /** Each comes after those that it refers to. */
  readonly tables: readonly Table[];
  /** The names of the tables that they replace. */
  readonly old: readonly string[];
  /** By name, for these tables and those that they refer to. */
  readonly places: Map<string, TablePlace>;
  readonly fill: Fill | undefined;
}

const creating = (name: string): string => `create table ${ZError.quote(name)}`;

async function dropOld(tx: Handle, { old, places }: Plan): Promise<void> {
  for (const name of old.toReversed()) {
    const place = places.get(name) as TablePlace;
    await assertDroppable(tx, place, old);
    await tx.run(`DROP TABLE ${quoteTable(place, tx)}`, [], `replace table ${ZError.quote(name)}`);
  }
}

async function buildInPlace(tx: Handle, plan: Plan): Promise<void> {
  await dropOld(tx, plan);
  for (const table of plan.tables) {
    await tx.run(createTableSql(table, tx.dialect, plan.places), [], creating(table.name));
    await plan.fill?.(tx, table, table.name);
  }
}

/** Where a change of schema cannot be rolled back, tables are made under other names until they are whole. */
async function buildAside(tx: Handle, plan: Plan): Promise<void> {
  const aside = new Map(plan.tables.map(({ name }) => [name, `zdir_new_${crypto.randomUUID().slice(-12)}`]));
  const places = new Map([...aside].map(([name, temporary]) => [name, { name: temporary }]));
  try {
    // Under a savepoint, so that the transaction can still clear up after a failure.
    await tx.transaction(async (inner) => {
      for (const table of plan.tables) {
        await inner.run(createTableSql(table, tx.dialect, places), [], creating(table.name));
        await plan.fill?.(inner, { ...table, name: aside.get(table.name) as string }, table.name);
      }
      await dropOld(inner, plan);
    });
  } catch (error) {
    let message = withoutCommitted(String((error as Error).message));
    for (const [name, temporary] of [...aside].reverse()) {
      await tx.transaction((inner) => inner.run(`DROP TABLE ${tx.quote(temporary)}`)).catch(() => {});
      tx.forgetCommitted(temporary);
      message = message.replaceAll(temporary, () => name);
    }
    throw error instanceof ZError ? new ZError(error.code, message, { cause: error.cause }) : error;
  }
  for (const [name, temporary] of aside)
    await tx.run(tx.dialect.rename(tx.quote(temporary), tx.quote(name)), [], creating(name));
}

/** SQLite would accept a reference to nothing, and fail only at the first row. */
async function checkReferences(tx: Handle, tables: readonly Table[]): Promise<void> {
  for (const table of tables) {
    for (const name of referencedBy(table)) {
      if (tables.some((other) => other.name === name) || (await tableExists(tx, name))) continue;
      throw new ZError(
        'NOT_FOUND',
        `Cannot ${creating(table.name)}: it refers to ${ZError.quote(name)}, which does not exist`,
      );
    }
  }
}

async function findPlaces(tx: Handle, tables: readonly Table[]): Promise<Plan['places']> {
  const places: Plan['places'] = new Map();
  for (const table of tables) {
    for (const name of [table.name, ...referencedBy(table)]) places.set(name, await placeOf(tx, name));
    if (!isRecordTable(table) || places.get(table.name)?.schema === undefined) continue;
    const reason = 'a table of records takes no schema in its name; put the schema on the search path';
    throw new ZError('UNSUPPORTED', `Cannot ${creating(table.name)}: ${reason}`);
  }
  return places;
}

async function findExisting(tx: Handle, wanted: readonly Table[], overwrite: boolean): Promise<string[]> {
  const existing: string[] = [];
  for (const table of wanted) {
    if (!(await tableExists(tx, table.name))) continue;
    if (!overwrite) await tx.tableWatcher?.onExisting(tx, table);
    existing.push(table.name);
  }
  return existing;
}

async function build(tx: Handle, plan: Plan): Promise<void> {
  const needsCare = tx.dialect.ddlCommits && plan.tables.length > 0 && (plan.old.length > 0 || plan.fill);
  await (needsCare ? buildAside : buildInPlace)(tx, plan);
  for (const table of plan.tables) {
    for (const sql of createIndexesSql(table, tx.dialect)) await tx.run(sql, [], creating(table.name));
  }
}

/** Creates tables and has `fill` put in their first rows: all of that happens, or none. Resolves to those that it made. */
export async function buildTables(
  db: Database,
  wanted: readonly Table[],
  { overwrite = false, fill }: CreateTableOptions & { readonly fill?: Fill | undefined } = {},
): Promise<string[]> {
  wanted.forEach(defineTable);
  return handleOf(db).atomically(async (tx) => {
    await tx.lock(SCHEMA_LOCK);
    const existing = await findExisting(tx, wanted, overwrite);
    const places = await findPlaces(tx, wanted);
    const tables = wanted
      .filter(({ name }) => overwrite || !existing.includes(name))
      .map((table) => ({ ...table, ...places.get(table.name) }));
    const plan = { tables, old: overwrite ? existing : [], places, fill };
    await checkReferences(tx, tables);
    if (wanted.some(isRecordTable)) await buildTables(tx, [REGISTRY]);

    await build(tx, plan);
    for (const table of wanted) {
      if (!existing.includes(table.name)) tx.tableWatcher?.onCreated(table.name);
      if (isRecordTable(table)) await register(tx, table.name);
      else if (plan.old.includes(table.name)) await unregister(tx, table.name);
    }
    return tables.map(({ name }) => name);
  });
}

/**
 * Creates a table with its indexes. Resolves to false if it leaves alone one that is there already.
 *
 * ```ts
 * import { createTable, openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await createTable(db, { name: 'pet', columns: { name: { type: 'text' } } }); // => true
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a faulty definition, and `NOT_FOUND` if it refers to a table that does not exist.
 */
export async function createTable(
  db: Database,
  table: Table,
  { overwrite }: CreateTableOptions = {},
): Promise<boolean> {
  return (await buildTables(db, [table], { overwrite })).length > 0;
}

/**
 * Removes a table and its rows. Resolves to false if there was none.
 *
 * ```ts
 * import { dropTable, openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await db.execute('CREATE TABLE pet (name text, age integer)');
 * await dropTable(db, 'pet'); // => true
 * ```
 *
 * @throws `CONSTRAINT_VIOLATED` or `QUERY_FAILED` if another table depends on it.
 */
export async function dropTable(db: Database, table: Table | string): Promise<boolean> {
  const name = nameOf(table);
  return handleOf(db).atomically(async (tx) => {
    await tx.lock(SCHEMA_LOCK);
    if (!(await tableExists(tx, name))) return false;
    const place = await placeOf(tx, name);
    await assertDroppable(tx, place);
    await tx.run(`DROP TABLE ${quoteTable(place, tx)}`, [], `drop table ${ZError.quote(name)}`);
    await unregister(tx, name);
    return true;
  });
}
