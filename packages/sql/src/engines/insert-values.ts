import type { Dialect } from '../dialects/dialect.js';
import { quoteTable, type TablePlace } from '../tables/table-place.js';
import type { Value } from '../values/value.js';
import type { Batch } from './engine.js';

/** With four bytes to a character, this stays under MySQL's smallest usual packet. */
const STATEMENT_CHARACTERS = 1_000_000;

export const marks = (count: number): string => `(${'?, '.repeat(count - 1)}?)`;

/** What stands between INSERT and its rows. */
export function intoClause(table: TablePlace, names: readonly string[], dialect: Dialect): string {
  const into = `INTO ${quoteTable(table, dialect)} (${names.map(dialect.quote).join(', ')})`;
  return dialect.overridesIdentity ? `${into} OVERRIDING SYSTEM VALUE` : into;
}

/**
 * Cuts a batch into INSERT statements of many rows. Each has a power of two of them, so that there are few different
 * statements to prepare.
 */
export function* insertStatements(
  batch: Batch,
  dialect: Dialect,
  verb = 'INSERT',
): Generator<[sql: string, params: Value[]]> {
  const { columns, count } = batch;
  const { maxParameters, maxRows } = dialect;
  const names = columns.map(({ name }) => name);
  const head = `${verb} ${intoClause(batch.table, names, dialect)} VALUES `;
  const width = columns.length;
  const most = Math.max(1, Math.min(maxRows, Math.floor(maxParameters / width)));
  const texts = new Map<number, string>();
  for (let start = 0, limit = most; start < count; ) {
    const rows = 2 ** Math.floor(Math.log2(Math.min(limit, count - start)));
    const params = new Array<Value>(rows * width);
    let size = 0;
    for (let column = 0; column < width; column++) {
      const { values } = columns[column] as Batch['columns'][number];
      for (let row = 0; row < rows; row++) {
        const value = values[start + row] ?? null;
        if (typeof value === 'string' || (typeof value === 'object' && value !== null)) size += value.length;
        params[row * width + column] = value;
      }
    }
    if (size > STATEMENT_CHARACTERS && rows > 1) {
      limit = rows / 2;
      continue;
    }
    if (!texts.has(rows)) texts.set(rows, head + Array(rows).fill(marks(width)).join(', '));
    yield [texts.get(rows) as string, params];
    start += rows;
    limit = Math.min(most, rows * 2);
  }
}
