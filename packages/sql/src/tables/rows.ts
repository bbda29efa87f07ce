import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import { handleOf } from '../connection/handle-of.js';
import type { Row, Value } from '../values/value.js';
import { resolveTable } from './catalog.js';
import { orderBy, selection, selectRows } from './select.js';
import type { RowOf, Table } from './table.js';
import { quoteTable } from './table-place.js';
import { conditionsFor, type Where } from './where.js';

/**
 * The rows that match, in no set order.
 *
 * ```ts
 * import { findRows, openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await db.execute('CREATE TABLE pet (name text, age integer)');
 * await db.execute("INSERT INTO pet VALUES ('Rex', 3)");
 * await findRows(db, 'pet', { age: [3, 4] }); // => [{ name: 'Rex', age: 3 }]
 * ```
 *
 * @throws `NOT_FOUND` if there is no such table or column.
 */
export async function findRows<T extends Table | string>(
  db: Database,
  table: T,
  where: Where = {},
): Promise<(T extends Table ? RowOf<T> : Row)[]> {
  return (await selectRows(handleOf(db), await resolveTable(db, table), where)) as never;
}

/**
 * The number of rows that match.
 *
 * ```ts
 * import { countRows, openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await db.execute('CREATE TABLE pet (name text, age integer)');
 * await db.execute("INSERT INTO pet VALUES ('Rex', 3)");
 * await countRows(db, 'pet', { name: 'Rex' }); // => 1
 * ```
 *
 * @throws `NOT_FOUND` if there is no such table or column.
 */
export async function countRows(db: Database, table: Table | string, where: Where = {}): Promise<number> {
  const handle = handleOf(db);
  const definition = await resolveTable(db, table);
  let count = 0;
  for (const { sql, params } of conditionsFor(definition, where, handle.dialect)) {
    const { rows } = await handle.run(`SELECT count(*) FROM ${quoteTable(definition, db)}${sql}`, params);
    count += Number(rows[0]?.[0]);
  }
  return count;
}

/**
 * Deletes the rows that match, and resolves to their count. `{}` matches every row.
 *
 * ```ts
 * import { deleteRows, openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await db.execute('CREATE TABLE pet (name text, age integer)');
 * await db.execute("INSERT INTO pet VALUES ('Rex', 3)");
 * await deleteRows(db, 'pet', { name: 'Rex' }); // => 1
 * ```
 *
 * @throws `NOT_FOUND` if there is no such table or column, and `CONSTRAINT_VIOLATED`.
 */
export async function deleteRows(db: Database, table: Table | string, where: Where): Promise<number> {
  const definition = await resolveTable(db, table);
  const conditions = conditionsFor(definition, where, handleOf(db).dialect);
  const action = `delete from ${ZError.quote(definition.name)}`;
  return handleOf(db).atomically(async (tx) => {
    let count = 0;
    for (const { sql, params } of conditions) {
      count += (await tx.run(`DELETE FROM ${quoteTable(definition, db)}${sql}`, params, action)).changes;
    }
    return count;
  });
}

/** A column's greatest value, or null if it has none. */
export async function maxValue(db: Database, table: Table | string, column: string): Promise<Value> {
  const handle = handleOf(db);
  const { dialect } = handle;
  const definition = await resolveTable(db, table);
  const { sql, decode } = selection(definition, dialect, [column]);
  // Unlike max(), this keeps the column's type on every engine.
  const select = `${sql} WHERE ${db.quote(column)} IS NOT NULL${orderBy(definition, [column], dialect, ' DESC')}`;
  return decode(await handle.run(dialect.limit(select, 1))).rows[0]?.[0] ?? null;
}
