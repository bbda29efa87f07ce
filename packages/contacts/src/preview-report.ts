import type { Contact } from './contact.js';
import type { ColumnMapping, ImportReport, Problem, ReadingOptions } from './import-report.js';

export interface PreviewOptions extends ReadingOptions {
  /** How many rows to give, up to 1,000. The default is 20. */
  readonly rows?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** A row or a card, as it was typed and as it would be read. Social security numbers are masked or left out. */
export interface PreviewRow {
  readonly line: number;
  readonly sheet?: string | undefined;
  /** A table's are in the order of its columns. */
  readonly cells: readonly { readonly column: string; readonly value: string }[];
  readonly contact: Contact;
  readonly problems: readonly Problem[];
  readonly doubts: readonly Problem[];
}

/** What the first thousand rows of a file show. */
export interface ContactPreview {
  readonly format: ImportReport['format'];
  /** A workbook has none. */
  readonly encoding: string | undefined;
  /** Whether it is a code page that was chosen on thin evidence. */
  readonly isEncodingDoubtful: boolean;
  /** Of each sheet that would be read. Cards and JSONL have none. */
  readonly columns: readonly ColumnMapping[];
  readonly rows: readonly PreviewRow[];
  readonly warnings: readonly string[];
  /** The country that the phone numbers fit, if most do not fit the default. */
  readonly suggestedCountry: string | undefined;
  /** The order in which the dates would be read, if any depends on it. */
  readonly dateOrder: ReadingOptions['dateOrder'];
  /** If so, the import needs `dateOrder`, unless a later row settles it. The rows here then have the month first. */
  readonly isDateOrderAmbiguous: boolean;
}
