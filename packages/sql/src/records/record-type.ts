import type { Row } from '../database.js';
import type { Table } from '../tables/table.js';

/** The record that another belongs to. */
export interface Owner {
  readonly table: string;
  readonly id: number;
}

/** How values of one kind map to the rows of a table, and which records each owns. */
export interface RecordType<T> {
  readonly table: Table;
  /** Each key is also the property of the value that lists those records. */
  readonly owns?: Readonly<Record<string, RecordType<unknown>>>;
  toRow(value: T): Partial<Row>;
  fromRow(row: Row, owned: Readonly<Record<string, unknown[]>>): T;
}

/** Gives the table the columns that every record has: `id`, `owner_table` and `owner_id`. */
export function defineRecord<T>(type: RecordType<T>): RecordType<T> {
  const { name, columns, indexes = [] } = type.table;
  return {
    ...type,
    table: {
      name,
      columns: {
        id: { type: 'integer', primaryKey: true },
        owner_table: { type: 'text' },
        owner_id: { type: 'integer' },
        ...columns,
      },
      indexes: [['owner_id'], ...indexes],
    },
  };
}
