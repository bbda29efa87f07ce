import { ZError } from '@zdir/core';
import type { TableRow } from './entry.js';

export type WorkbookFormat = 'xlsx' | 'xls' | 'ods';

export interface Sheet {
  readonly name: string;
  readonly rows: TableRow[];
}

type SheetJs = typeof import('@e965/xlsx');

const SHOWN_DIGITS = 15;

/** A number as a spreadsheet shows it, to 15 digits, but never in scientific notation if it is whole. */
function numberText(stored: string): string {
  const value = Number(stored);
  return Number.isSafeInteger(value) || /^\d+$/.test(stored)
    ? stored.replace(/^.*[.e].*$/i, String(value))
    : String(Number(value.toPrecision(SHOWN_DIGITS)));
}

function cellText(cell: unknown): string {
  if (cell instanceof Date)
    return Number.isNaN(cell.getTime()) ? '' : cell.toISOString().replace(/(T00:00:00)?(\.\d+)Z$/, '');
  if (typeof cell === 'number') return numberText(String(cell));
  return typeof cell === 'boolean' ? String(cell).toUpperCase() : String(cell ?? '');
}

const toRows = (data: readonly (readonly unknown[])[]): TableRow[] =>
  data.map((row, index) => ({ line: index + 1, cells: Array.from(row, cellText) }));

async function readXlsx(bytes: Buffer): Promise<Sheet[]> {
  const { default: readWorkbook } = await import('read-excel-file/node');
  try {
    const sheets = await readWorkbook(bytes, { parseNumber: numberText });
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: toRows(data) }));
  } catch (cause) {
    const reason = 'it is a ZIP archive, but no whole Excel workbook; unpack it, or save it as .xlsx or CSV';
    throw new ZError('INVALID_FORMAT', `Cannot read contacts: ${reason}`, { cause });
  }
}

async function loadSheetJs(format: WorkbookFormat): Promise<SheetJs> {
  try {
    const sheetJs = await import('@e965/xlsx');
    // The oldest workbooks hold their text in a code page.
    sheetJs.set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs' as string));
    return sheetJs;
  } catch (cause) {
    const advice = 'run npm install @e965/xlsx, or save the file as .xlsx or CSV';
    throw new ZError(
      'MISSING_DEPENDENCY',
      `Cannot read an .${format} workbook: @e965/xlsx is not installed; ${advice}`,
      { cause },
    );
  }
}

/** SheetJS prints remarks on number formats, which are not used here, and has no option against that. */
function quietly<T>(work: () => T): T {
  const { error } = console;
  console.error = () => {};
  try {
    return work();
  } finally {
    console.error = error;
  }
}

/** `content` is a workbook's bytes, or the HTML or XML that some programs save under the name of one. */
async function readOther(content: Buffer | string, format: WorkbookFormat): Promise<Sheet[]> {
  const { read, utils } = await loadSheetJs(format);
  try {
    const type = typeof content === 'string' ? 'string' : 'buffer';
    const { SheetNames, Sheets } = quietly(() =>
      read(content, { type, raw: true, dense: true, cellDates: true, UTC: true }),
    );
    return SheetNames.map((name) => {
      const data = utils.sheet_to_json<unknown[]>(Sheets[name] ?? {}, { header: 1, range: 0, UTC: true });
      return { name, rows: toRows(data) };
    });
  } catch (cause) {
    const reason = `it is no whole .${format} workbook, or it has a password; open it, and save it as .xlsx or CSV with none`;
    throw new ZError('UNSUPPORTED', `Cannot read contacts: ${reason}`, { cause });
  }
}

/** Every sheet of a workbook, with its cells as text. */
export function readSheets(content: Buffer | string, format: WorkbookFormat): Promise<Sheet[]> {
  return format === 'xlsx' ? readXlsx(content as Buffer) : readOther(content, format);
}
