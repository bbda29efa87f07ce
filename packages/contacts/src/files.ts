// Each function loads its code, and the layers under it, when it is first called. Importing the package stays quick.
import type { Database } from '@zdir/sql';
import { FIELD_TITLES, type Field } from './columns/fields.js';
import type { ProblemRow } from './import-report.js';
import type { ContactPreview, PreviewOptions } from './preview-report.js';
import type { ContactSource } from './read/source-chunks.js';
import type { ExportOptions, WorkbookExportOptions } from './write/export-options.js';

/**
 * A file of all contacts, in pieces: text to be written as UTF-8, or the bytes of a workbook. Importing it gives the same
 * contacts, as far as its layout can hold them. For a snapshot while others write, pass a read-only transaction.
 *
 * ```ts
 * import { exportContacts, importContacts } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await importContacts(db, Buffer.from('Name,Job Title\nAnn Lee,Baker'));
 * let text = '';
 * for await (const piece of exportContacts(db, { format: 'vcard' })) text += piece;
 * text.includes('TITLE:Baker'); // => true
 * ```
 *
 * @throws `INVALID_ARGUMENT` for an unknown format or layout, or a layout of a format that has no columns;
 * `LIMIT_EXCEEDED` for more columns than a workbook holds; and `BUSY` if a table's columns change while it is written.
 */
export function exportContacts(db: Database, options: WorkbookExportOptions): AsyncGenerator<Uint8Array>;
export function exportContacts(db: Database, options?: ExportOptions): AsyncGenerator<string>;
export function exportContacts(
  db: Database,
  options: ExportOptions | WorkbookExportOptions,
): AsyncGenerator<string | Uint8Array>;
export async function* exportContacts(
  db: Database,
  options?: ExportOptions | WorkbookExportOptions,
): AsyncGenerator<string | Uint8Array> {
  yield* (await import('./write/export-contacts.js')).exportContacts(db, options);
}

/**
 * Shows how a file would be read, with no database. Of a text file it reads only the start. It gives the columns even if
 * none is recognised, or if the order of the dates cannot be told.
 *
 * ```ts
 * import { previewContacts } from '@zdir/contacts';
 *
 * const { columns, rows } = await previewContacts(Buffer.from('Vorname;Name;Handy\nAnna;Berg;+49 171 5550100'));
 * columns.map(({ field }) => field); // => ['first', 'last', 'phone']
 * rows[0]?.contact.phones[0]?.type; // => 'mobile'
 * ```
 *
 * @throws `INVALID_FORMAT` or `UNSUPPORTED` for a file that is empty or no contact file, `NOT_FOUND` for a column or a
 * sheet that it lacks, and `INVALID_ARGUMENT` for a bad option.
 */
export async function previewContacts(source: ContactSource, options?: PreviewOptions): Promise<ContactPreview> {
  return (await import('./read/preview.js')).previewContacts(source, options);
}

/**
 * A file of the rows that an import gave to `onProblemRow`, with their reasons, to be mended and imported again. A
 * mended row then changes the contact that it came from.
 *
 * ```ts
 * import { exportProblems, importContacts, type ProblemRow } from '@zdir/contacts';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * const rows: ProblemRow[] = [];
 * await importContacts(db, Buffer.from('Name,Phone\nBo Ek,soon'), { onProblemRow: (row) => rows.push(row) });
 * let text = '';
 * for await (const piece of exportProblems(rows)) text += piece;
 * text.includes('Phone: it has no digits,line 2'); // => true
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a format other than `csv`, which is the default, and `xlsx`.
 */
export async function* exportProblems(
  rows: readonly ProblemRow[],
  options?: { readonly format?: 'csv' | 'xlsx' | undefined },
): AsyncGenerator<string | Uint8Array> {
  yield* (await import('./write/problem-table.js')).exportProblems(rows, options?.format);
}

/**
 * The fields that a column can be mapped to, each with a title in English.
 *
 * ```ts
 * import { listFields } from '@zdir/contacts';
 *
 * listFields()[0]; // => { field: 'name', title: 'Full name' }
 * ```
 */
export function listFields(): { readonly field: Field; readonly title: string }[] {
  return Object.entries(FIELD_TITLES).map(([field, title]) => ({ field: field as Field, title }));
}
