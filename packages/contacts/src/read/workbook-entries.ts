import { ZError } from '@zdir/core';
import type { Entry, ReadContext, TableRow } from './entry.js';
import { isBlank, isReadable, mapWithin, noHeader, openTable } from './table-entries.js';

const BATCH_ROWS = 1000;

/** A number as a spreadsheet shows it, to 15 digits, but never in scientific notation if it is whole. */
function numberText(stored: string): string {
  const value = Number(stored);
  return Number.isSafeInteger(value) || /^\d+$/.test(stored)
    ? stored.replace(/^.*[.e].*$/i, String(value))
    : String(Number(value.toPrecision(15)));
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace(/(T00:00:00)?(\.\d+)Z$/, '');
  return typeof cell === 'boolean' ? String(cell).toUpperCase() : String(cell ?? '');
}

async function readSheets(bytes: Buffer): Promise<{ name: string; rows: TableRow[] }[]> {
  const { default: readWorkbook } = await import('read-excel-file/node');
  try {
    const sheets = await readWorkbook(bytes, { parseNumber: numberText });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((row, i) => ({ line: i + 1, cells: row.map(cellText) })),
    }));
  } catch (cause) {
    const reason = 'it is a ZIP archive, but no whole Excel workbook; save it as .xlsx or CSV';
    throw new ZError('INVALID_FORMAT', `Cannot read contacts: ${reason}`, { cause });
  }
}

/** Reads the named sheet or else every sheet that has a header. A workbook is held in memory whole. */
export async function* workbookEntries(bytes: Buffer, context: ReadContext): AsyncGenerator<Entry[]> {
  const all = await readSheets(bytes);
  const chosen = all.filter(({ name }) => (context.sheet ?? name).toLowerCase() === name.toLowerCase());
  if (chosen.length === 0) {
    const names = all.map(({ name }) => ZError.quote(name)).join(', ');
    throw new ZError(
      'NOT_FOUND',
      `Cannot find the sheet ${ZError.quote(String(context.sheet))}: the sheets are ${names}`,
    );
  }
  const filled = chosen.filter(({ rows }) => !rows.every(isBlank));
  if (!filled.some(({ rows }) => isReadable(rows, context.map))) throw noHeader(filled[0]?.rows ?? []);
  // A column that no sheet has stays in each sheet's map, to be refused there.
  const maps = filled.map(({ rows }) => mapWithin(rows, context.map));
  const unknown = Object.entries(context.map).filter(([key]) => !maps.some((map) => Object.hasOwn(map, key)));
  for (const [i, { name, rows }] of filled.entries()) {
    if (!isReadable(rows, context.map)) {
      context.note(
        `Sheet ${ZError.quote(name)} has no column that is recognised, and is not imported; see --sheet and --map`,
      );
      continue;
    }
    const map = { ...maps[i], ...Object.fromEntries(unknown) };
    const toEntries = openTable(rows, { ...context, map }, all.length > 1 ? name : undefined);
    for (let start = 0; start < rows.length; start += BATCH_ROWS)
      yield toEntries(rows.slice(start, start + BATCH_ROWS));
  }
}
