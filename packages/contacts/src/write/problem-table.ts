import { ZError } from '@zdir/core';
import type { ProblemRow } from '../import-report.js';
import { PROBLEM_HEADERS, writeOrigin } from '../read/own-columns.js';
import { BYTE_ORDER_MARK, csvLine } from './csv.js';
import { type Table, tableOf } from './table.js';
import { writeWorkbook } from './xlsx/write-workbook.js';

/**
 * The rows that `onProblemRow` was given, as a table that can be mended and imported again. Its first two columns have
 * the reasons and the row's place, and are not imported. Rows of several files share the columns that they can.
 */
export function problemTable(rows: readonly ProblemRow[]): Table {
  const headers: string[] = [...PROBLEM_HEADERS];
  const places = new Map<string, number>();
  const cells = rows.map((row) => {
    const written = [row.reasons.join('; '), writeOrigin(row)];
    const seen = new Map<string, number>();
    for (const { column, value } of row.cells) {
      // A table may have the same header twice.
      seen.set(column, (seen.get(column) ?? 0) + 1);
      const key = `${seen.get(column)} ${column}`;
      if (!places.has(key)) places.set(key, headers.push(column) - 1);
      written[places.get(key) as number] = value;
    }
    return written;
  });
  return tableOf(
    headers,
    cells.map((row) => headers.map((_, index) => row[index] ?? '')),
  );
}

export async function* exportProblems(
  rows: readonly ProblemRow[],
  format = 'csv',
): AsyncGenerator<string | Uint8Array> {
  const table = problemTable(rows);
  if (format === 'xlsx') return yield* writeWorkbook([{ name: 'To mend', ...table }]);
  if (format !== 'csv')
    throw new ZError('INVALID_ARGUMENT', `Cannot write problems as "${format}": choose csv or xlsx`);
  yield BYTE_ORDER_MARK + csvLine(table.headers);
  for await (const batch of table.batches) for (const row of batch) yield csvLine(row);
}
