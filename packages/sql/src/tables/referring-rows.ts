import { ZError } from '@zdir/core';
import type { Handle } from '../connection/handle.js';
import type { Catalog } from '../dialects/dialect.js';
import type { ForeignKey } from '../dialects/foreign-keys.js';
import type { TablePlace } from './table-place.js';

/** At least the keys that refer to the table. */
export function foreignKeysOf(tx: Handle, table: TablePlace): Promise<ForeignKey[]> {
  const catalog = tx.dialect.catalog as Catalog;
  return tx.inspect(`find what refers to ${ZError.quote(table.name)}`, (query) => catalog.foreignKeys(query, table));
}

export const isFromAnotherTable = ({ child, parent }: ForeignKey): boolean => parent.isSubject && !child.isSubject;

/** A row with NULL in a column of the key refers to nothing. The child's alias is `c`. */
export const refersSql = (tx: Handle, { child }: ForeignKey): string =>
  child.columns.map((name) => `c.${tx.quote(name)} IS NOT NULL`).join(' AND ');

export async function anyRow(tx: Handle, fromAndWhere: string): Promise<boolean> {
  return (await tx.run(tx.dialect.limit(`SELECT 1 FROM ${fromAndWhere}`, 1))).rows.length > 0;
}

/** Whether rows may refer to the table through this key. Hidden ones matter only if the database would not defend them. */
export async function isInUse(tx: Handle, key: ForeignKey): Promise<boolean> {
  return key.isHidden ? key.cascades : anyRow(tx, `${key.child.sql} c WHERE ${refersSql(tx, key)}`);
}

/** Where dropping a table first deletes its rows, that must not reach the rows of tables that stay. */
export async function assertDroppable(tx: Handle, table: TablePlace, going: readonly string[] = []): Promise<void> {
  if (!tx.dialect.dropDeletesRows) return;
  for (const key of (await foreignKeysOf(tx, table)).filter(isFromAnotherTable)) {
    if (going.includes(key.child.name) || !(await isInUse(tx, key))) continue;
    const reason = `rows of ${ZError.quote(key.child.name)} refer to it`;
    throw new ZError('CONSTRAINT_VIOLATED', `Cannot drop table ${ZError.quote(table.name)}: ${reason}`);
  }
}
