import { ZError } from '@zdir/core';
import type { Handle } from '../connection/handle.js';
import type { Catalog } from '../dialects/dialect.js';
import type { ForeignKey } from '../dialects/foreign-keys.js';
import { describePlaced } from '../tables/catalog.js';
import { foreignKeysOf, isFromAnotherTable, isInUse } from '../tables/referring-rows.js';
import { deleteRows } from '../tables/rows.js';
import { hasRows } from '../tables/select.js';
import { nameOf, primaryKeyOf, type Table } from '../tables/table.js';
import { type PlacedTable, quoteTable, type TablePlace } from '../tables/table-place.js';
import { nativeTypes } from '../values/native-type.js';
import { loadRows } from './load-rows.js';
import type { LoadSource, LoadTableOptions } from './load-table.js';
import { StagedLoad } from './staged-load.js';

const loading = ({ name }: TablePlace): string => `load ${ZError.quote(name)}`;

/** The caller's definition, which the real columns may narrow further. */
function narrowed(definition: Table, described: PlacedTable): PlacedTable {
  const columns = Object.entries(definition.columns).map(([name, column]) => {
    const real = described.columns[name];
    const copy = { ...column };
    if (real?.type === column.type) nativeTypes.set(copy, { check: nativeTypes.get(real)?.check });
    return [name, copy];
  });
  return { ...described, columns: Object.fromEntries(columns) };
}

function refuseToReplace(table: TablePlace, other: string, how: string): never {
  const reason = `replacing its rows could change those of ${ZError.quote(other)}, ${how}`;
  throw new ZError('CONSTRAINT_VIOLATED', `Cannot ${loading(table)}: ${reason}`);
}

/** The keys through which deleting the table's rows would reach other tables. */
async function keysInUse(tx: Handle, table: TablePlace, foreignKeys: readonly ForeignKey[]): Promise<ForeignKey[]> {
  const catalog = tx.dialect.catalog as Catalog;
  const dependent = await tx.inspect(loading(table), async (query) => catalog.indirectDependent?.(query, table));
  if (dependent)
    refuseToReplace(table, dependent, 'which depends on it; load the tables one by one, and not through a view');

  const incoming = foreignKeys.filter(isFromAnotherTable);
  // Nobody may come to refer to a row between this look and its deletion.
  const freeze = incoming.length > 0 && tx.dialect.staging?.freeze?.(quoteTable(table, tx.dialect));
  if (freeze) await tx.run(freeze, [], loading(table));
  const inUse: ForeignKey[] = [];
  for (const key of incoming) if (await isInUse(tx, key)) inUse.push(key);
  return inUse;
}

/** The columns by which an old row is matched with a new one. The input must have them, and all that is referred to. */
function matchingKey(table: PlacedTable, described: Table, inUse: readonly ForeignKey[]): string[] {
  const ownName = (name: string): string | undefined =>
    Object.keys(table.columns).find((own) => own.toLowerCase() === name.toLowerCase());
  const primary = primaryKeyOf(described);
  const key = primary.length > 0 ? primary : (inUse[0]?.parent.columns ?? []);
  for (const { child, parent } of inUse) {
    if ([...key, ...parent.columns].every(ownName)) continue;
    refuseToReplace(table, child.name, 'which refers to a column that is not loaded');
  }
  return key.map((name) => ownName(name) as string);
}

/** Does the work of `loadTable`, inside a transaction that the caller rolls back if this fails. */
export async function fillTable(
  tx: Handle,
  given: Table | string,
  source: LoadSource,
  options: LoadTableOptions,
): Promise<number> {
  const described = await describePlaced(tx, nameOf(given));
  const table = typeof given === 'string' ? described : narrowed(given, described);
  await tx.assertRollsBack(table.name, `${loading(table)} safely`);
  await tx.lock(`zdir load ${table.name}`);
  const replaces = !options.append && (await hasRows(tx, table));
  if (replaces && !options.overwrite) {
    const reason = 'it has rows; pass overwrite to replace them, or append to add to them';
    throw new ZError('NOT_EMPTY', `Cannot ${loading(table)}: ${reason}`);
  }

  async function fill(into: TablePlace): Promise<number> {
    const count = await loadRows(tx, table, source, { ...options, into });
    if (count > 0 || !replaces) return count;
    const reason = 'the input is empty, as after a failed export; if the table should be empty too, delete its rows';
    throw new ZError('TRUNCATED', `Cannot ${loading(table)}: ${reason}`);
  }

  const count = await fillSafely(tx, { table, described, replaces }, fill);
  await tx.inspect(loading(table), async (query) => tx.dialect.afterLoad?.(query, described));
  return count;
}

/** Whether a trigger would take the replacing of a row for its deletion, where a key can spare it that. */
async function deletesThroughTrigger(tx: Handle, table: PlacedTable, described: Table): Promise<boolean> {
  const key = primaryKeyOf(described);
  if (key.length === 0 || !key.every((name) => Object.hasOwn(table.columns, name))) return false;
  return tx.inspect(
    loading(table),
    async (query) => (await tx.dialect.catalog?.hasDeleteTrigger?.(query, table)) ?? false,
  );
}

/** Loads straight into the table, unless foreign keys or triggers make that unsafe. */
async function fillSafely(
  tx: Handle,
  { table, described, replaces }: { table: PlacedTable; described: PlacedTable; replaces: boolean },
  fill: (into: TablePlace) => Promise<number>,
): Promise<number> {
  const all = await foreignKeysOf(tx, table);
  const inUse = replaces ? await keysInUse(tx, table, all) : [];
  const own = all.filter(({ child }) => child.isSubject);
  const toItself = own.filter(({ parent }) => parent.isSubject);
  const { staging } = tx.dialect;
  const isWatched = replaces && (await deletesThroughTrigger(tx, table, described));
  if (staging && (inUse.length + toItself.length > 0 || isWatched)) {
    const key = replaces ? matchingKey(table, described, [...inUse, ...toItself]) : [];
    return new StagedLoad(tx, { table, key, foreignKeys: [...inUse, ...own] }).run(fill);
  }
  if (inUse[0]) refuseToReplace(table, inUse[0].child.name, 'which refers to them');
  if (replaces) await deleteRows(tx, table, {});
  return fill(table);
}
