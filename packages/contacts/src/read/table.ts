import { ZError } from '@zdir/core';
import { chooseColumns } from '../columns/choose-columns.js';
import { isColumnNumber, mapKeysOf, noSuchColumn } from '../columns/column-map.js';
import { NAME_FIELDS } from '../columns/fields.js';
import { type Layout, layoutOf } from '../columns/layout.js';
import { cleanCell } from './clean-cell.js';
import type { Entry, ReadContext, TableRow } from './entry.js';
import { findHeader, firstFullRow, standsOut } from './find-header.js';
import { FooterFilter } from './footers.js';
import { ownCellsOf, PROBLEM_HEADERS } from './own-columns.js';

/** How many of a table's first rows decide what its columns hold. */
export const SAMPLE_ROWS = 500;

const isFence = (cells: readonly string[]): boolean => cells.length === 1 && /^```\w*$/.test(cells[0] ?? '');
const quoteRow = ({ cells }: TableRow): string => ZError.quote(cells.filter(Boolean).join(' '));

export const isBlank = ({ cells }: TableRow): boolean => cells.every((cell) => cleanCell(cell) === '');

export function noHeader(rows: readonly TableRow[]): ZError {
  const first = rows.find((row) => !isBlank(row));
  if (!first)
    return new ZError('INVALID_FORMAT', 'Cannot read contacts: the file is empty; check that it was saved whole');
  return new ZError(
    'INVALID_FORMAT',
    `Cannot read contacts: no column of line ${first.line} or those below is recognised; say what the columns hold, by header or by number, with the option map`,
  );
}

/** Where a table's header is, if it has one, and where its rows start. Both are indexes. */
function findStart(first: readonly TableRow[], context: ReadContext): { header: number | undefined; body: number } {
  const { index } = findHeader(first, context.map);
  if (index >= 0) return { header: index, body: index + 1 };
  const rows = first.map(({ cells }) => cells.map(cleanCell));
  const top = Math.max(0, firstFullRow(rows));
  if (standsOut(rows[top] ?? [], rows.slice(top + 1))) return { header: top, body: top + 1 };
  return { header: undefined, body: Object.keys(context.map).some(isColumnNumber) ? 0 : top };
}

/** The rows of a text file or of a sheet, under their columns. */
export class Table {
  readonly layout: Layout;
  /** As typed, and empty if there is no header. */
  readonly headers: readonly string[];
  readonly #sheet: string | undefined;
  readonly #firstLine: number;
  readonly #hasHeader: boolean;
  readonly #ownCells: ReturnType<typeof ownCellsOf>;
  readonly #originColumn: number;
  readonly #footers: FooterFilter;

  private constructor(first: readonly TableRow[], context: ReadContext, sheet: string | undefined) {
    const { header, body } = findStart(first, context);
    const typed = header === undefined ? undefined : first[header]?.cells.map(cleanCell);
    this.#sheet = sheet;
    this.#hasHeader = typed !== undefined;
    this.#firstLine = (first[body - 1]?.line ?? 0) + 1;
    this.#ownCells = typed && ownCellsOf(typed);
    this.#originColumn = typed?.indexOf(PROBLEM_HEADERS[1]) ?? -1;
    const rows = first.slice(body).map((row) => this.#cellsOf(row));
    const width = Math.max(0, ...rows.map(({ length }) => length));
    this.headers = typed ? (this.#ownCells?.(typed, true) ?? typed) : Array(width).fill('');
    const sample = { headers: this.headers, rows: rows.filter((cells) => !this.#repeatsHeader(cells)) };
    this.layout = layoutOf(chooseColumns(sample, context));
    this.#footers = new FooterFilter(this.layout, (row) =>
      context.note(`${this.#placeOf(row)} is a total or a footer, and is not imported: ${quoteRow(row)}`),
    );
  }

  /** Finds the header and the columns in a table's first rows. Undefined if nothing in them is recognised. */
  static open(rows: readonly TableRow[], context: ReadContext, sheet?: string): Table | undefined {
    const first = rows.slice(0, SAMPLE_ROWS);
    if (first.every(isBlank)) return undefined;
    const table = new Table(first, context, sheet);
    const keys = mapKeysOf(table.headers, context.map);
    const isKnown =
      table.layout.extras.length < table.headers.length ||
      keys.some(Boolean) ||
      findHeader(first, context.map).index >= 0;
    if (!isKnown && !context.isPreview) return undefined;
    const unused = Object.keys(context.map).find((key) => !keys.includes(key));
    if (unused !== undefined && !context.isMapShared) throw noSuchColumn(unused, table.headers);
    context.onLayout(table.layout, sheet);
    table.#tellAssumptions(first, context);
    return table;
  }

  entriesOf(rows: readonly TableRow[]): Entry[] {
    const entries: Entry[] = [];
    const keep = (row: TableRow): void => {
      entries.push(this.#entryOf(row));
    };
    for (const row of rows) {
      if (row.line < this.#firstLine) continue;
      const cells = this.#cellsOf(row);
      if (!cells.some(Boolean)) this.#footers.gap();
      else if (!isFence(cells) && !this.#repeatsHeader(cells))
        this.#footers.pass({ line: row.line, cells, origin: this.#originOf(row) }, keep);
    }
    return entries;
  }

  /** The last rows, which were held back in case they were a footer. */
  end(): Entry[] {
    return this.#footers.end().map((row) => this.#entryOf(row));
  }

  #originOf({ cells }: TableRow): string | undefined {
    return this.#originColumn < 0 ? undefined : cells[this.#originColumn]?.trim();
  }

  #entryOf({ line, cells, origin }: TableRow): Entry {
    return { line, sheet: this.#sheet, layout: this.layout, cells, origin };
  }

  #cellsOf({ cells }: TableRow): string[] {
    const clean = cells.map(cleanCell);
    return this.#ownCells ? this.#ownCells(clean) : clean;
  }

  /** Files that were joined repeat their header. */
  #repeatsHeader(cells: readonly string[]): boolean {
    return this.#hasHeader && cells[0] === this.headers[0] && cells.join() === this.headers.join();
  }

  #placeOf({ line }: TableRow): string {
    return this.#sheet === undefined ? `Line ${line}` : `Line ${line} of sheet ${ZError.quote(this.#sheet)}`;
  }

  #tellAssumptions(first: readonly TableRow[], { note }: ReadContext): void {
    const before = first.filter((row) => row.line < this.#firstLine);
    for (const row of this.#hasHeader ? before.slice(0, -1) : before) {
      const above = this.#hasHeader ? 'the header' : 'the table';
      if (!isBlank(row)) note(`${this.#placeOf(row)} is above ${above}, and is not imported: ${quoteRow(row)}`);
    }
    const { columns } = this.layout;
    const where = this.#sheet === undefined ? '' : ` in sheet ${ZError.quote(this.#sheet)}`;
    const guesses = columns
      .filter(({ guessed }) => guessed)
      .map(({ header, field }) => `${ZError.quote(header)} as ${field}`);
    if (guesses.length > 0) {
      const lead = this.#hasHeader ? `Some columns${where}` : `No header was found${where}, so the columns`;
      note(`${lead} were guessed from their values: ${guesses.join(', ')}. If that is wrong, use the option map.`);
    }
    if (columns.some(({ field }) => NAME_FIELDS.includes(field))) return;
    const hasRecipient = ({ cells }: TableRow): boolean => cells.some((cell) => /\S ?<\S+@/.test(cell));
    if (this.layout.emails.length > 0 && first.some(hasRecipient)) return;
    const outcome = columns.some(({ field }) => field === 'organization') ? 'are organisations' : 'have no names';
    note(
      `No column of names was found${where}, so the contacts ${outcome}. If there is one, name it with the option map.`,
    );
  }
}
