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
export function orderBy(
  table: Table,
  names: readonly string[],
  { quote, comparable }: Dialect,
  direction = '',
): string {
  const keys = names.flatMap((name) => {
    const qualified = `${quote(table.name)}.${quote(name)}`;
    return [...new Set([comparable(qualified, columnOf(table, name)), qualified])];
  });
  return keys.length > 0 ? ` ORDER BY ${keys.map((key) => key + direction).join(', ')}` : '';
}

export async function selectRows(handle: Handle, table: Table, where: Where, names?: string[]): Promise<Row[]> {
  const { sql, decode } = selection(table, handle.dialect, names);
  const found: Row[][] = [];
  for (const condition of conditionsFor(table, where, handle.dialect)) {
    found.push(toObjects(decode(await handle.run(sql + condition.sql, condition.params))));
  }
  return found.length === 1 ? (found[0] as Row[]) : found.flat();
}

export async function hasRows(handle: Handle, { name }: Table): Promise<boolean> {
  return (await handle.run(handle.dialect.limit(`SELECT 1 FROM ${handle.quote(name)}`, 1))).rows.length > 0;
}
