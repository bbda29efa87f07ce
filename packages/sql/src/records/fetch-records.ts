import type { Handle } from '../connection/handle.js';
import { selectRows } from '../tables/select.js';
import type { Table } from '../tables/table.js';
import type { Row } from '../values/value.js';
import type { RecordType, Stored } from './record-type.js';

export const placeOf = (row: Row): number => (row.owner_order ?? row.id) as number;

/** The rows of one table that the given records own, in their order. */
export async function ownedRows(handle: Handle, table: Table, owner: string, ids: readonly number[]): Promise<Row[]> {
  const rows = await selectRows(handle, table, { owner_table: owner, owner_id: ids });
  return rows.sort((a, b) => placeOf(a) - placeOf(b));
}

/** The values that each of the given records owns, by the owner's id. */
export async function fetchOwned<T>(
  handle: Handle,
  type: RecordType<T>,
  owner: string,
  ids: readonly number[],
): Promise<Map<number, T[]>> {
  const lists = new Map<number, T[]>();
  for (const id of ids) lists.set(id, []);
  const rows = await ownedRows(handle, type.table, owner, ids);
  const values = await toValues(handle, type, rows);
  for (let i = 0; i < rows.length; i++) lists.get(rows[i]?.owner_id as number)?.push(values[i] as T);
  return lists;
}

/** Fetches what the rows own with a query for each table and some hundreds of rows, never for each row. */
async function toValues<T>(handle: Handle, type: RecordType<T>, rows: readonly Row[]): Promise<T[]> {
  if (rows.length === 0) return [];
  const ids = rows.map((row) => row.id as number);
  const lists: [string, Map<number, unknown[]>][] = [];
  for (const [key, ownedType] of Object.entries(type.owns ?? {})) {
    lists.push([key, await fetchOwned(handle, ownedType, type.table.name, ids)]);
  }
  return rows.map((row) => {
    const owned: Record<string, unknown[]> = {};
    for (const [key, byOwner] of lists) owned[key] = byOwner.get(row.id as number) as unknown[];
    return type.fromRow(row, owned);
  });
}

export async function toStored<T>(handle: Handle, type: RecordType<T>, rows: readonly Row[]): Promise<Stored<T>[]> {
  const values = await toValues(handle, type, rows);
  return rows.map((row, i) => {
    const id = row.id as number;
    const value = values[i] as T;
    if (row.owner_id === null) return { id, value };
    return { id, value, owner: { table: row.owner_table as string, id: row.owner_id as number } };
  });
}
