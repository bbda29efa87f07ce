import { ZError } from '@zdir/core';
import type { Handle } from '../connection/handle.js';
import { encodeRows, type Vectors } from '../tables/encode-rows.js';
import { BATCH_ROWS, insertVectors } from '../tables/insert-rows.js';
import type { Value } from '../values/value.js';
import { ownedList, type RecordType } from './record-type.js';
import { RECORD_COLUMNS, takeIds } from './registry.js';

/** The owner of each value, by the value's index. */
export interface Owners {
  readonly tables: readonly (string | undefined)[];
  readonly ids: readonly (number | undefined)[];
}

export function encodeRecords<T>(type: RecordType<T>, values: readonly T[], offset = 0): Vectors {
  const vectors = encodeRows(
    type.table,
    values.map((value) => type.toRow(value)),
    offset,
  );
  const taken = Object.keys(RECORD_COLUMNS).find((name) => vectors.has(name));
  if (taken) {
    throw new ZError('INVALID_VALUE', `Cannot store in ${ZError.quote(type.table.name)}: toRow may not set ${taken}`);
  }
  return vectors;
}

/** Adds values and all that they own. Their ids run on from the one that it resolves to. The caller holds the lock. */
export async function addRecords<T>(
  tx: Handle,
  type: RecordType<T>,
  values: readonly T[],
  owners?: Owners,
): Promise<number> {
  const { table, owns = {} } = type;
  let first = 0;
  for (let start = 0; start < values.length; start += BATCH_ROWS) {
    const batch = values.slice(start, start + BATCH_ROWS);
    const vectors = encodeRecords(type, batch, start);
    first ||= await takeIds(tx, table, values.length);
    vectors.set(
      'id',
      batch.map((_, i): Value => first + start + i),
    );
    if (owners) {
      vectors.set('owner_table', owners.tables.slice(start, start + BATCH_ROWS));
      vectors.set('owner_id', owners.ids.slice(start, start + BATCH_ROWS));
    }
    await insertVectors(tx, table, vectors, batch.length);
  }
  for (const [key, ownedType] of Object.entries(owns)) {
    const items: unknown[] = [];
    const ids: number[] = [];
    for (let i = 0; i < values.length; i++) {
      for (const item of ownedList(values[i], key)) {
        items.push(item);
        ids.push(first + i);
      }
    }
    await addRecords(tx, ownedType, items, { ids, tables: new Array(ids.length).fill(table.name) });
  }
  return first;
}
