import type { Handle } from '../connection/handle.js';
import { toObjects } from '../connection/to-objects.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Result } from '../engines/engine.js';
import type { Row, Value } from '../values/value.js';
import type { Table } from './table.js';
import { columnOf, conditionsFor, type Where } from './where.js';

export interface Selection {
  /** SELECT and FROM. */
  readonly sql: string;
  decode(result: Result): Result;
}

export function selection(table: Table, dialect: Dialect, names = Object.keys(table.columns)): Selection {
  const { quote } = dialect;
  const readings = names.map((name) => {
    const column = columnOf(table, name);
    return dialect.reading?.(quote(name), column);
  });
  return {
    sql: `SELECT ${names.map((name, i) => readings[i]?.sql ?? quote(name)).join(', ')} FROM ${quote(table.name)}`,
    decode(result) {
      readings.forEach((reading, i) => {
        if (reading)
          for (const row of result.rows as Value[][]) if (row[i] !== null) row[i] = reading.decode(row[i] as Value);
      });
      return { ...result, names };
    },
  };
}

/** With the table's name, so that it cannot be taken for a result column, which may be a cast of it. */
export const orderBy = (table: Table, names: readonly string[], { quote }: Dialect): string =>
  names.length > 0 ? ` ORDER BY ${names.map((name) => `${quote(table.name)}.${quote(name)}`).join(', ')}` : '';

export async function selectRows(handle: Handle, table: Table, where: Where, names?: string[]): Promise<Row[]> {
  const { sql, decode } = selection(table, handle.dialect, names);
  const found: Row[][] = [];
  for (const condition of conditionsFor(table, where, handle.dialect)) {
    found.push(toObjects(decode(await handle.run(sql + condition.sql, condition.params))));
  }
  return found.length === 1 ? (found[0] as Row[]) : found.flat();
}
