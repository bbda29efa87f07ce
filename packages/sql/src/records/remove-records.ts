import type { Handle } from '../connection/handle.js';
import { deleteRows } from '../tables/rows.js';
import { selectRows } from '../tables/select.js';
import type { Table } from '../tables/table.js';
import { recordTables } from './registry.js';

/** Removes records and all that they own in any table, whatever its type. The caller holds the lock. */
export async function removeRecords(tx: Handle, table: Table, ids: readonly number[]): Promise<number> {
  if (ids.length === 0) return 0;
  const tables = await recordTables(tx);
  // Records may own each other in a ring.
  const seen = new Map(tables.map(({ name }) => [name, new Set<number>()])).set(table.name, new Set(ids));
  const groups = [{ table, ids }];
  for (const group of groups) {
    for (const other of tables) {
      const known = seen.get(other.name) as Set<number>;
      const rows = await selectRows(tx, other, { owner_table: group.table.name, owner_id: group.ids }, ['id']);
      const found = rows.map(({ id }) => id as number).filter((id) => !known.has(id));
      for (const id of found) known.add(id);
      if (found.length > 0) groups.push({ table: other, ids: found });
    }
  }
  // The owned go first, in case they have foreign keys to their owners.
  let count = 0;
  for (const group of groups.reverse()) count = await deleteRows(tx, group.table, { id: group.ids });
  return count;
}
