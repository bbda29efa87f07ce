import type { Handle } from '../connection/handle.js';
import { toObjects } from '../connection/to-objects.js';
import type { Dialect, Reading } from '../dialects/dialect.js';
import type { Result } from '../engines/engine.js';
import { nativeTypes } from '../values/native-type.js';
import type { Row, Value } from '../values/value.js';
import type { Column, Table } from './table.js';
import { quoteTable } from './table-place.js';
import { columnOf, conditionsFor, type Where } from './where.js';

export interface Selection {
  /** SELECT and FROM. */
  readonly sql: string;
  decode(result: Result): Result;
}

function readingOf(quoted: string, column: Column, dialect: Dialect, isForFile: boolean): Reading | undefined {
  const native = nativeTypes.get(column);
  const select = (isForFile && native?.selectForFile) || native?.select;
  return select ? { sql: select(quoted), decode: (value) => value } : dialect.reading?.(quoted, column);
}

export function selection(
  table: Table,
  dialect: Dialect,
  names = Object.keys(table.columns),
  isForFile = false,
): Selection {
  const { quote } = dialect;
  const readings = names.map((name) => readingOf(quote(name), columnOf(table, name), dialect, isForFile));
  return {
    sql: `SELECT ${names.map((name, i) => readings[i]?.sql ?? quote(name)).join(', ')} FROM ${quoteTable(table, dialect)}`,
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
    const qualified = `${quoteTable(table, { quote })}.${quote(name)}`;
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

export async function hasRows(handle: Handle, table: Table): Promise<boolean> {
  return (
    (await handle.run(handle.dialect.limit(`SELECT 1 FROM ${quoteTable(table, handle.dialect)}`, 1))).rows.length > 0
  );
}
