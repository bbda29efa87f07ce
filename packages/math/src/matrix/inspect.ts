import { type Grid, shapeOf } from './grid.js';

/** The most rows and columns that `console.log` shows. */
const SHOWN = { rows: 20, columns: 10 };

/** A line for each row, in aligned columns. */
export function alignedLines(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, j) => rows.reduce((most, row) => Math.max(most, row[j]?.length ?? 0), 0));
  return rows.map((row) => row.map((text, j) => text.padStart(widths?.[j] ?? 0)).join(' '));
}

/** The shape and the values, or the top left corner of a large matrix. */
export function inspectGrid<T>(grid: Grid<T>, format: (value: T) => string): string {
  const { rows, columns, cells } = grid;
  const texts = Array.from({ length: Math.min(rows, SHOWN.rows) }, (_, i) =>
    Array.from(cells.slice(i * columns, i * columns + Math.min(columns, SHOWN.columns)), format),
  );
  const lines = alignedLines(texts).map((line) => (columns > SHOWN.columns ? `${line} ...` : line));
  if (rows > SHOWN.rows) lines.push('...');
  return `Matrix ${shapeOf(grid)} [${lines.map((line) => `\n  ${line}`).join('')}\n]`;
}
