import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import { contactTable } from './contact-table.js';
import { BYTE_ORDER_MARK, csvLine } from './csv.js';
import type { ExportOptions } from './export-options.js';
import { FLAT } from './layouts/flat.js';
import { GOOGLE } from './layouts/google.js';
import { OUTLOOK } from './layouts/outlook.js';
import { STANDARD } from './layouts/standard.js';
import { LONGEST_CELL } from './table.js';
import { type NamedTable, writeWorkbook } from './xlsx/write-workbook.js';

type TableOptions = Omit<ExportOptions, 'format'>;

const LAYOUTS = { standard: STANDARD, flat: FLAT, google: GOOGLE, outlook: OUTLOOK };
const MOST_ROWS = 1_048_575;

export async function* exportCsv(db: Database, options: TableOptions): AsyncGenerator<string> {
  const layout = LAYOUTS[options.layout ?? 'standard'];
  const { headers, lengths, rowCount, batches } = await contactTable(db, { ...options, layout, isCsv: true });
  const advice =
    'The file is whole, but do not save it again from a spreadsheet; the format xlsx stays within its limits.';
  for (const header of headers.filter((_, index) => (lengths[index] ?? 0) > LONGEST_CELL)) {
    options.onWarning?.(
      `${ZError.quote(header)} has values of over 32,767 characters, which a spreadsheet cuts. ${advice}`,
    );
  }
  if (rowCount > MOST_ROWS) options.onWarning?.(`A spreadsheet shows only the first 1,048,575 contacts. ${advice}`);
  yield BYTE_ORDER_MARK + csvLine(headers);
  for await (const rows of batches) yield rows.map((row) => csvLine(row, layout.unguarded)).join('');
}

/**
 * The bytes of a workbook whose first sheet has the contacts, by default in the flat layout. `furtherSheets` follow it:
 * make each as `{ name, ...tableOf(headers, rows) }`. The import passes over sheets that have one of `REPORT_SHEETS` for a name.
 */
export async function* exportWorkbook(
  db: Database,
  options: TableOptions,
  furtherSheets: readonly NamedTable[] = [],
): AsyncGenerator<Uint8Array> {
  const contacts = await contactTable(db, { ...options, layout: LAYOUTS[options.layout ?? 'flat'], isCsv: false });
  yield* writeWorkbook([{ name: 'Contacts', ...contacts }, ...furtherSheets], { onWarning: options.onWarning });
}
