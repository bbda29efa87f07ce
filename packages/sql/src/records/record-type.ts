import { ZError } from '@zdir/core';
import { defineTable } from '../tables/define-table.js';
import type { Table } from '../tables/table.js';
import type { NewRow, Row } from '../values/value.js';
import { OWNER_INDEX, RECORD_COLUMNS } from './registry.js';

/** The record that another belongs to. */
export interface Owner {
  readonly table: string;
  readonly id: number;
}

export interface Stored<T> {
  readonly id: number;
  readonly value: T;
  readonly owner?: Owner;
}

/** How values of one kind map to the rows of a table, and which records each owns. */
export interface RecordType<T> {
  readonly table: Table;
  /** Each key is also the property of the value that lists those records. */
  readonly owns?: Readonly<Record<string, RecordType<unknown>>>;
  toRow(value: T): NewRow;
  /** `owned` has a list for each key of `owns`. */
  fromRow(row: Row, owned: Readonly<Record<string, unknown[]>>): T;
}

/**
 * Gives the table the columns that every record has: `id`, `owner_table`, `owner_id` and `owner_order`.
 *
 * ```ts
 * import { defineRecord } from '@zdir/sql';
 *
 * const note = defineRecord<string>({
 *   table: { name: 'note', columns: { text: { type: 'text' } } },
 *   toRow: (text) => ({ text }),
 *   fromRow: (row) => String(row.text),
 * });
 * 'id' in note.table.columns; // => true
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a faulty table, or one that has a primary key of its own.
 */
export function defineRecord<T>(type: RecordType<T>): RecordType<T> {
  const { name, columns, indexes = [] } = type.table;
  const fail = (reason: string): never => {
    throw new ZError('INVALID_ARGUMENT', `Cannot define the record ${ZError.quote(name)}: ${reason}`);
  };
  for (const [column, { primaryKey }] of Object.entries(columns)) {
    if (Object.hasOwn(RECORD_COLUMNS, column)) fail(`every record has the column ${column} already`);
    if (primaryKey) fail(`its primary key is id, so make ${ZError.quote(column)} unique instead`);
  }
  const owned = Object.values(type.owns ?? {}).map(({ table }) => table.name);
  if (new Set(owned).size < owned.length) fail('two of its lists are in one table, and could not be told apart');
  const table = { ...type.table, columns: { ...RECORD_COLUMNS, ...columns }, indexes: [OWNER_INDEX, ...indexes] };
  return { ...type, table: defineTable(table) };
}

/** The list that a value has under one of the keys of `owns`. */
export function ownedList(value: unknown, key: string): readonly unknown[] {
  const list = (value as Record<string, unknown>)[key] ?? [];
  if (Array.isArray(list)) return list;
  throw new ZError('INVALID_VALUE', `Cannot store the record: its ${ZError.quote(key)} must be an array`);
}
