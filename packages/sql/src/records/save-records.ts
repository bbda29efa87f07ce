import { ZError } from '@zdir/core';
import type { Handle } from '../connection/handle.js';
import { selectRows } from '../tables/select.js';
import { type Row, type Value, valueKey } from '../values/value.js';
import { addRecords, encodeRecords } from './add-records.js';
import { ownedRows, placeOf } from './fetch-records.js';
import { ownedList, type RecordType } from './record-type.js';
import { RECORD_COLUMNS } from './registry.js';
import { removeRecords } from './remove-records.js';
import { type Change, updateCells } from './update-cells.js';

const ownColumns = ({ table }: RecordType<unknown>): string[] =>
  Object.keys(table.columns).filter((name) => !Object.hasOwn(RECORD_COLUMNS, name));

const contentKey = (values: readonly (Value | undefined)[]): string => values.map(valueKey).join('\0');

/** The stored rows with these ids, which must all exist. */
export async function requireRows(
  tx: Handle,
  type: Pick<RecordType<unknown>, 'table'>,
  ids: readonly number[],
  names?: string[],
): Promise<Map<Value, Row>> {
  const found = await selectRows(tx, type.table, { id: ids }, names);
  const rows = new Map(found.map((row) => [row.id as Value, row]));
  const missing = ids.findIndex((id) => !rows.has(id));
  if (missing < 0) return rows;
  throw new ZError(
    'NOT_FOUND',
    `Cannot find record ${ids[missing]}: ${ZError.quote(type.table.name)} has none with that id`,
  );
}

async function saveLists(tx: Handle, type: RecordType<unknown>, values: ReadonlyMap<number, unknown>): Promise<void> {
  if (values.size === 0) return;
  for (const [key, ownedType] of Object.entries(type.owns ?? {})) {
    const lists = new Map([...values].map(([id, value]) => [id, ownedList(value, key)]));
    await saveOwned(tx, ownedType, type.table.name, lists);
  }
}

/** Writes only what has changed. The caller holds the lock. */
export async function saveRecords(
  tx: Handle,
  type: RecordType<unknown>,
  values: ReadonlyMap<number, unknown>,
): Promise<void> {
  const ids = [...values.keys()];
  const vectors = encodeRecords(type, [...values.values()]);
  const rows = await requireRows(tx, type, ids);
  const columns = ownColumns(type);
  const changes = ids.map((id, i): Change => {
    const row = rows.get(id) as Row;
    const cells: [string, Value][] = [];
    for (const name of columns) {
      const value = vectors.get(name)?.[i] ?? null;
      if (value !== row[name] && valueKey(value) !== valueKey(row[name])) cells.push([name, value]);
    }
    return { id, cells };
  });
  await updateCells(tx, type.table.name, changes);
  await saveLists(tx, type, values);
}

/** Gives each list's records the order in which they stand, by dealing out their own ids as places. */
function reorder(lists: Iterable<{ id: number; place: number }[]>): Change[] {
  return [...lists].flatMap((list) => {
    if (list.every(({ place }, i) => i === 0 || place > (list[i - 1]?.place as number))) return [];
    const places = list.map(({ id }) => id).sort((a, b) => a - b);
    return list.map(({ id }, i): Change => ({ id, cells: [['owner_order', places[i] as number]] }));
  });
}

/**
 * Makes what each owner has in one table equal to its list. A stored record equal to an item stays, with its id and
 * whatever it owns; the other records are removed, and the other items added. The caller holds the lock.
 */
export async function saveOwned(
  tx: Handle,
  type: RecordType<unknown>,
  owner: string,
  lists: ReadonlyMap<number, readonly unknown[]>,
): Promise<void> {
  const columns = ownColumns(type);
  const items = [...lists].flatMap(([ownerId, list]) => list.map((value) => ({ ownerId, value, id: 0, place: 0 })));
  const vectors = encodeRecords(
    type,
    items.map(({ value }) => value),
  );

  const unclaimed = new Map<string, Row[]>();
  for (const row of (await ownedRows(tx, type.table, owner, [...lists.keys()])).reverse()) {
    const key = contentKey([row.owner_id, ...columns.map((name) => row[name])]);
    if (!unclaimed.get(key)?.push(row)) unclaimed.set(key, [row]);
  }
  const kept = new Map<number, unknown>();
  const added = items.filter((item, i) => {
    const row = unclaimed.get(contentKey([item.ownerId, ...columns.map((name) => vectors.get(name)?.[i])]))?.pop();
    if (!row) return true;
    [item.id, item.place] = [row.id as number, placeOf(row)];
    kept.set(item.id, item.value);
    return false;
  });

  await removeRecords(
    tx,
    type.table,
    [...unclaimed.values()].flat().map(({ id }) => id as number),
  );
  const owners = { ids: added.map(({ ownerId }) => ownerId), tables: added.map(() => owner) };
  const first = await addRecords(
    tx,
    type,
    added.map(({ value }) => value),
    owners,
  );
  added.forEach((item, i) => {
    item.id = item.place = first + i;
  });

  const byOwner = new Map([...lists.keys()].map((id): [number, typeof items] => [id, []]));
  for (const item of items) byOwner.get(item.ownerId)?.push(item);
  await updateCells(tx, type.table.name, reorder(byOwner.values()));
  await saveLists(tx, type, kept);
}
