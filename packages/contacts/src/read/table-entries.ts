import { ZError } from '@zdir/core';
import { type ColumnMap, type Layout, layoutOfHeaders, mapKeyFor } from '../columns/layout.js';
import { EXTRA_MARK, recognizeColumn } from '../columns/recognize-column.js';
import { cleanCell } from './clean-cell.js';
import type { Entry, ReadContext, TableRow } from './entry.js';

/** How many rows may stand above the header. */
export const HEADER_WITHIN = 50;

const looksLikeData = (cell: string): boolean => /\S@\S|\d{3}\D?\d{4}/.test(cell);
const isFence = (cells: readonly string[]): boolean => cells.length === 1 && /^```\w*$/.test(cells[0] ?? '');

/**
 * The header, and how many of its cells are known. It must be told both from a title above it and from a row below
 * with values such as "Mobile" or "Customer": so a later row must be wider, or look more like a header.
 */
export function findHeader(rows: readonly TableRow[], map: ColumnMap): { index: number; known: number; width: number } {
  const isMapped = (cell: string): boolean => /\D/.test(cell) && mapKeyFor(map, cell) !== undefined;
  const isKnown = (cell: string): boolean =>
    recognizeColumn(cell).field !== 'extra' || cell.startsWith(EXTRA_MARK) || isMapped(cell);
  let best = { index: -1, known: 0, width: 0 };
  let knownColumn = 0;
  let dataWidth = 0;
  for (const [index, row] of rows.slice(0, HEADER_WITHIN).entries()) {
    const all = row.cells.map(cleanCell);
    const cells = all.filter(Boolean);
    const width = all.lastIndexOf(cells.at(-1) as string) + 1;
    const known = cells.filter(isKnown).length;
    const isData = cells.some(looksLikeData);
    if (isData && best.width > 2) break;
    const isLikeRowAbove = known === 1 && width > 1 && width <= dataWidth && !cells.some(isMapped);
    const isLikeHeader = known > 2 || known === cells.length || isKnown(all[knownColumn] ?? '');
    const isBetter = width > best.width ? known >= best.known : known > best.known && isLikeHeader;
    if (known > (isData ? 2 : 0) && isBetter && !isLikeRowAbove) {
      best = { index, known, width };
      knownColumn = all.findIndex(isKnown);
    }
    if (isData) dataWidth = Math.max(dataWidth, width);
  }
  return best;
}

/** The part of a map that names columns by number, or by the headers of this table. */
export function mapWithin(rows: readonly TableRow[], map: ColumnMap): ColumnMap {
  const headers = rows[findHeader(rows, map).index]?.cells.map(cleanCell) ?? [];
  const keys = headers.map((header) => mapKeyFor(map, header));
  return Object.fromEntries(Object.entries(map).filter(([key]) => /^\d+$/.test(key) || keys.includes(key)));
}

/** Whether the first rows can be read: they have a header, or the map names columns by number. */
export const isReadable = (rows: readonly TableRow[], map: ColumnMap): boolean =>
  findHeader(rows, map).index >= 0 || Object.keys(map).some((key) => /^\d+$/.test(key));

export const isBlank = ({ cells }: TableRow): boolean => cells.every((cell) => cleanCell(cell) === '');

export function noHeader(rows: readonly TableRow[]): ZError {
  const first = rows.find((row) => !isBlank(row));
  if (!first) return new ZError('INVALID_FORMAT', 'Cannot read contacts: the file is empty');
  const advice = 'name them with --map, as in --map "Who=name", or --map 1=name if there is no header';
  return new ZError(
    'INVALID_FORMAT',
    `Cannot read contacts: no column of line ${first.line} or those below is recognised; ${advice}`,
  );
}

/** Finds the header in the first batch of a table, and gives the function that turns each batch into entries. */
export function openTable(
  first: readonly TableRow[],
  context: ReadContext,
  sheet?: string,
): (rows: readonly TableRow[]) => Entry[] {
  if (!isReadable(first, context.map)) throw noHeader(first);
  const header = first[findHeader(first, context.map).index];
  const headers =
    header?.cells.map(cleanCell) ?? Array(first.reduce((most, { cells }) => Math.max(most, cells.length), 0)).fill('');
  const layout: Layout = layoutOfHeaders(headers, context.map);
  const headerLine = header?.line ?? 0;
  context.onLayout(layout, sheet);
  for (const row of first.filter((row) => row.line < headerLine && !isBlank(row))) {
    context.note(
      `Line ${row.line} is above the header, and is not imported: ${ZError.quote(row.cells.filter(Boolean).join(' '))}`,
    );
  }

  return (rows) => {
    const entries: Entry[] = [];
    for (const row of rows) {
      const cells = row.cells.map(cleanCell);
      if (row.line <= headerLine || !cells.some(Boolean) || isFence(cells)) continue;
      // Files that were joined repeat their header.
      if (header && cells[0] === headers[0] && cells.join() === headers.join()) continue;
      entries.push({ line: row.line, sheet, layout, cells });
    }
    return entries;
  };
}
