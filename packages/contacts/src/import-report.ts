import type { Field } from './columns/fields.js';

/** A value that was kept as typed, in `extra`, because it could not be read; or one that was read, but with a doubt. */
export interface Problem {
  /** The file's name, if it has one. */
  readonly file?: string | undefined;
  /** Where its row starts in the file, or in its sheet. */
  readonly line: number;
  readonly sheet?: string | undefined;
  readonly column: string;
  readonly value: string;
  readonly reason: string;
}

/** A row that turned out to be someone who was already there. */
export interface Merge {
  readonly file?: string | undefined;
  readonly line: number;
  readonly sheet?: string | undefined;
  readonly name: string;
  /** What they have in common, such as `name and phone`. */
  readonly reason: string;
}

export interface ColumnMapping {
  /** Set in an import of several files. */
  readonly file?: string | undefined;
  readonly sheet?: string | undefined;
  readonly column: string;
  readonly field: Field;
  /** Set if its values, and not its header, showed the field. */
  readonly guessed?: true | undefined;
}

/** A row with a problem or a doubt, as `exportProblems` writes it. */
export interface ProblemRow {
  readonly file?: string | undefined;
  readonly line: number;
  readonly sheet?: string | undefined;
  /** With its line, this finds the stored row when the mended one is imported. */
  readonly key: string;
  /** Its values, under headers that the import reads them by. */
  readonly cells: readonly { readonly column: string; readonly value: string }[];
  /** Each names its column. */
  readonly reasons: readonly string[];
}

/** How to read a file. */
export interface ReadingOptions {
  /** Fields to use in place of those recognised, by header or by column number from 1. */
  readonly map?: Readonly<Record<string, Field>> | undefined;
  /** The order of dates such as 01/02/1980. By default the whole column decides, and it is an error if it cannot. */
  readonly dateOrder?: 'mdy' | 'dmy' | 'ymd' | undefined;
  /** Of phone numbers and addresses in rows that name none. */
  readonly country?: string | undefined;
  /** Of names and dates; with `es`, a name has two surnames. */
  readonly locale?: string | undefined;
  /** By default the bytes decide. */
  readonly encoding?: string | undefined;
  /** The one sheet of a workbook to read. By default, all that have a header. */
  readonly sheet?: string | undefined;
  /** Give names and addresses that are all in capitals or all in lower case their usual case. */
  readonly recase?: boolean | undefined;
}

export interface ImportOptions extends ReadingOptions {
  /** What to call a file that is given as bytes or a stream, in the history and beside its rows. */
  readonly name?: string | undefined;
  /** Store nothing, and throw `INVALID_VALUE`, if any value cannot be read. */
  readonly strict?: boolean | undefined;
  /** Store nothing, but report what would happen. */
  readonly dry?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
  /** In bytes. The total is unknown for a stream. */
  readonly onProgress?: ((progress: { done: number; total: number | undefined }) => void) | undefined;
  readonly onColumns?: ((columns: readonly ColumnMapping[]) => void) | undefined;
  /** Told what was assumed or passed over, such as a title above the header. */
  readonly onWarning?: ((message: string) => void) | undefined;
  readonly onProblem?: ((problem: Problem) => void) | undefined;
  /** Told of each address or phone number that was read, but perhaps wrongly. */
  readonly onDoubt?: ((doubt: Problem) => void) | undefined;
  /** Given the whole of each row that has a problem or a doubt. */
  readonly onProblemRow?: ((row: ProblemRow) => void) | undefined;
  readonly onMerge?: ((merge: Merge) => void) | undefined;
}

/** Each row is one of added, merged or unchanged. The lists hold the first thousand; the callbacks hear of all. */
export interface ImportReport {
  /** Of several files, the last one's. */
  readonly format: 'csv' | 'xlsx' | 'xls' | 'ods' | 'vcard' | 'jsonl';
  readonly rows: number;
  /** New contacts. */
  readonly added: number;
  /** Rows that were joined to a contact of this import, or that added something to an earlier one. */
  readonly merged: number;
  /** Rows that the database already held in full. */
  readonly unchanged: number;
  /** How many of the merged rows were stored before, and have now been read otherwise. */
  readonly reread?: number;
  /** How many of each were new. */
  readonly phones: number;
  readonly emails: number;
  readonly addresses: number;
  readonly problemCount: number;
  readonly columns: readonly ColumnMapping[];
  readonly warnings: readonly string[];
  readonly problems: readonly Problem[];
  readonly merges: readonly Merge[];
  /** Values that were stored, but may have been read wrongly. */
  readonly doubtCount?: number;
  readonly doubts?: readonly Problem[];
  /** The country that the phone numbers fit, if most do not fit the default. */
  readonly suggestedCountry?: string | undefined;
}
