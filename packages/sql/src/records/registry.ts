import { ZError } from '@zdir/core';
import type { Handle } from '../connection/handle.js';
import { listTables, tableExists } from '../tables/catalog.js';
import { insertRows } from '../tables/insert-rows.js';
import { deleteRows, findRows, maxValue } from '../tables/rows.js';
import type { Table } from '../tables/table.js';

/** Every table of records, and the last id given out in it. Ids are never used again. */
export const REGISTRY: Table = {
  name: 'zdir_record',
  columns: { name: { type: 'text', length: 63, primaryKey: true }, last_id: { type: 'bigint', nullable: false } },
};

/** Writers of records take turns under this one lock, so they cannot deadlock, share an id or orphan a record. */
export const RECORD_LOCK = 'zdir records';

export const RECORD_COLUMNS = {
  id: { type: 'bigint', primaryKey: true },
  owner_table: { type: 'text', length: 63 },
  owner_id: { type: 'bigint' },
  // Records are in the order of their ids. Where a save has changed that order, this stands in for the id.
  owner_order: { type: 'bigint' },
} as const;

export const OWNER_INDEX = ['owner_id'];

export const isRecordTable = ({ columns }: Table): boolean =>
  Object.keys(RECORD_COLUMNS).every((name) => name in columns);

export async function register(tx: Handle, name: string): Promise<void> {
  if ((await findRows(tx, REGISTRY, { name })).length === 0) await insertRows(tx, REGISTRY, [{ name, last_id: 0 }]);
}

export async function unregister(tx: Handle, name: string): Promise<void> {
  if (await tableExists(tx, REGISTRY)) await deleteRows(tx, REGISTRY, { name });
}

/** The tables in which a record may own others. */
export async function recordTables(tx: Handle): Promise<Table[]> {
  const present = new Set(await listTables(tx));
  const names = (await findRows(tx, REGISTRY)).map(({ name }) => String(name));
  return names
    .filter((name) => present.has(name))
    .map((name) => ({ name, columns: RECORD_COLUMNS, indexes: [OWNER_INDEX] }));
}

/** Takes `count` ids in a row and gives the first. The caller holds the lock. */
export async function takeIds(tx: Handle, table: Table, count: number): Promise<number> {
  const { name } = table;
  // Rows may also have come from a load file.
  const highest = Number(await maxValue(tx, table, 'id'));
  const [entry] = await findRows(tx, REGISTRY, { name });
  const first = Math.max(highest, Number(entry?.last_id ?? 0)) + 1;
  const last = first + count - 1;
  if (!Number.isSafeInteger(last + 1)) {
    throw new ZError('LIMIT_EXCEEDED', `Cannot add to ${ZError.quote(name)}: its ids have reached 2^53`);
  }
  if (!entry) await register(tx, name);
  const sql = `UPDATE ${tx.quote(REGISTRY.name)} SET ${tx.quote('last_id')} = ? WHERE ${tx.quote('name')} = ?`;
  await tx.execute(sql, [last, name]);
  return first;
}
