import type { ListOptions } from '../storage/censor.js';

/**
 * How a table sets out the contacts: `standard` has each address in one cell, `flat` has a column for each part, and
 * `google` and `outlook` have the headers of those programs.
 */
export type ExportLayout = 'standard' | 'flat' | 'google' | 'outlook';

/** The options for a file of text. */
export interface ExportOptions extends ListOptions {
  /** The default is csv if a layout is given, and else jsonl. */
  readonly format?: 'jsonl' | 'csv' | 'vcard' | undefined;
  /** For csv only. The default is standard. */
  readonly layout?: ExportLayout | undefined;
}

/** The options for an Excel workbook. */
export interface WorkbookExportOptions extends ListOptions {
  readonly format: 'xlsx';
  /** The default is flat. */
  readonly layout?: ExportLayout | undefined;
}
