import { ZError } from '@zdir/core';
import { Zip, ZipDeflate } from 'fflate';
import { LONGEST_CELL, type Table } from '../table.js';
import { withLongCellsCut } from './long-cells.js';
import { SheetXml } from './sheet-xml.js';
import { sheetPath, workbookParts } from './workbook-parts.js';

/** A table under the name of its tab, which has at most 28 characters and none of `[]:*?/\`. */
export interface NamedTable extends Table {
  readonly name: string;
}

export interface WorkbookOptions {
  readonly onWarning?: ((message: string) => void) | undefined;
  /** How many rows a sheet holds under its header. The default is Excel's limit. */
  readonly rowsPerSheet?: number | undefined;
}

const ROWS_PER_SHEET = 1_048_575;
const MOST_COLUMNS = 16_384;
/** Higher levels take much longer, and save little on such XML. */
const COMPRESSION = 3;
/** A plain ZIP archive cannot say that a file is larger. */
const MOST_BYTES = 2 ** 32 - 1;

const tooLarge = (reason: string): ZError =>
  new ZError('LIMIT_EXCEEDED', `Cannot write a workbook: ${reason}; export as JSONL or vCard`);

/** Gathers the bytes of a ZIP archive as its files are written, one after another. */
class Archive {
  readonly #bytes: Uint8Array[] = [];
  readonly #zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.#bytes.push(bytes);
  });
  #file: ZipDeflate | undefined;
  #size = 0;

  open(path: string): void {
    this.#file = new ZipDeflate(path, { level: COMPRESSION });
    this.#size = 0;
    this.#zip.add(this.#file);
  }

  write(text: string, isLast = false): void {
    const bytes = Buffer.from(text);
    this.#size += bytes.length;
    if (this.#size > MOST_BYTES) throw tooLarge('a sheet has more than 4 GB of text');
    this.#file?.push(bytes, isLast);
  }

  end(): void {
    this.#zip.end();
  }

  take(): Uint8Array[] {
    return this.#bytes.splice(0).filter(({ length }) => length > 0);
  }
}

/** Gives the names of the sheets that a table needs, and warns of each limit that it passes. */
function planSheets(
  { name, headers, lengths, rowCount }: NamedTable,
  { onWarning, rowsPerSheet = ROWS_PER_SHEET }: WorkbookOptions,
): string[] {
  if (headers.length > MOST_COLUMNS)
    throw tooLarge(`it would have ${headers.length} columns, and a sheet holds ${MOST_COLUMNS}`);
  for (const header of headers.filter((_, index) => (lengths[index] ?? 0) > LONGEST_CELL)) {
    onWarning?.(
      `A cell holds 32,767 characters, so the longer values of ${ZError.quote(header)} go on in the columns after it.`,
    );
  }
  const count = Math.max(1, Math.ceil(rowCount / rowsPerSheet));
  if (count > 1) {
    const limit = rowsPerSheet.toLocaleString('en');
    onWarning?.(
      `A sheet holds ${limit} rows under its header, so ${ZError.quote(name)} is spread over ${count} sheets.`,
    );
  }
  return Array.from({ length: count }, (_, index) => (index === 0 ? name : `${name} ${index + 1}`));
}

/** Writes a table's sheets, from the one at `first` among those of the workbook. */
async function* writeSheets(
  archive: Archive,
  { headers, lengths, batches }: Table,
  { first, count, rowsPerSheet }: { first: number; count: number; rowsPerSheet: number },
): AsyncGenerator<Uint8Array> {
  let opened = 0;
  const open = (): SheetXml => {
    if (opened === count) throw new ZError('BUSY', 'Cannot export: the contacts changed meanwhile; try again');
    const next = new SheetXml(headers, lengths);
    archive.open(`xl/${sheetPath(first + opened++)}`);
    archive.write(next.start());
    return next;
  };
  let sheet = open();
  let written = 0;
  for await (const rows of batches) {
    let xml = '';
    for (const row of rows) {
      if (written++ === opened * rowsPerSheet) {
        archive.write(xml + sheet.end(), true);
        sheet = open();
        xml = '';
      }
      xml += sheet.row(row);
    }
    archive.write(xml);
    yield* archive.take();
  }
  archive.write(sheet.end(), true);
  while (opened < count) archive.write(open().end(), true);
}

/**
 * The bytes of an `.xlsx` workbook with a sheet for each table, in flat memory. Each has a frozen header, fitting widths
 * and only text. Rows and texts past a spreadsheet's limits go on in further sheets and columns, with a warning.
 */
export async function* writeWorkbook(
  tables: readonly NamedTable[],
  options: WorkbookOptions = {},
): AsyncGenerator<Uint8Array> {
  const { rowsPerSheet = ROWS_PER_SHEET } = options;
  const names = tables.map((table) => planSheets(table, options));
  const archive = new Archive();
  for (const [path, xml] of workbookParts(names.flat())) {
    archive.open(path);
    archive.write(xml, true);
  }
  let first = 0;
  for (const [index, table] of tables.entries()) {
    const count = names[index]?.length ?? 1;
    yield* writeSheets(archive, withLongCellsCut(table), { first, count, rowsPerSheet });
    first += count;
  }
  archive.end();
  yield* archive.take();
}
