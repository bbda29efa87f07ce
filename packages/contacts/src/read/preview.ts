import { ZError } from '@zdir/core';
import { DateOrderJudge } from '../build/date-order.js';
import { readEntry } from '../build/read-entry.js';
import type { ReadSettings } from '../build/row.js';
import { surveyCountry } from '../build/survey-country.js';
import { UNREAD_SSN } from '../contact.js';
import type { ColumnMapping } from '../import-report.js';
import { refuseMisspelt } from '../misspelt-options.js';
import type { ContactPreview, PreviewOptions, PreviewRow } from '../preview-report.js';
import { checkReadingOptions, READING_OPTIONS } from './check-options.js';
import { encodingWarning } from './encoding-warning.js';
import type { Entry } from './entry.js';
import { type FileContext, type InputFormat, readEntries } from './read-entries.js';
import { columnsOf, SURVEYED_ROWS } from './read-file.js';
import { type ContactSource, openSources } from './source-chunks.js';

const DEFAULT_ROWS = 20;

const masked = (text: string): string => text.replace(/\d/g, '*');

function previewRow(entry: Entry, settings: ReadSettings): PreviewRow {
  const row = readEntry(entry, settings);
  const isSecret = (index: number): boolean =>
    row.layout.columns[index]?.field === 'socialSecurityNumber' || row.header(index).startsWith(UNREAD_SSN);
  const extra = Object.entries(row.contact.extra).filter(([key]) => !key.startsWith(UNREAD_SSN));
  const place = { line: entry.line, sheet: entry.sheet };
  return {
    ...place,
    cells: row.cells.map((cell, index) => ({
      column: row.header(index),
      value: isSecret(index) ? masked(cell) : cell,
    })),
    contact: { ...row.contact, socialSecurityNumber: undefined, extra: Object.fromEntries(extra) },
    problems: row.problems.map((problem) => ({ ...place, ...problem })),
    doubts: row.doubts.map((doubt) => ({ ...place, ...doubt })),
  };
}

/** The order of the dates so far, or why it cannot be told. */
function judgeDates(entries: Entry[], options: PreviewOptions, note: (message: string) => void) {
  const judge = new DateOrderJudge(options, note);
  try {
    judge.admit(entries, true);
    return { dateOrder: judge.order, isDateOrderAmbiguous: false };
  } catch (error) {
    if (!(error instanceof ZError && error.code === 'AMBIGUOUS')) throw error;
    note(`${error.message}.`);
    return { dateOrder: undefined, isDateOrderAmbiguous: true };
  }
}

/** Reads as many entries as the import weighs before it stores any. */
async function readStart(
  source: ContactSource,
  context: FileContext,
  signal: AbortSignal | undefined,
): Promise<Entry[]> {
  const [file] = await openSources(source);
  let entries: Entry[] = [];
  if (!file) return entries;
  try {
    for await (const batch of readEntries(file.chunks, context)) {
      signal?.throwIfAborted();
      entries = entries.concat(batch);
      if (entries.length >= SURVEYED_ROWS) break;
    }
  } finally {
    // A stream that is waiting for input would hold this up, so it is not waited for.
    file.chunks.return(undefined).catch(() => {});
  }
  return entries;
}

export async function previewContacts(source: ContactSource, options: PreviewOptions = {}): Promise<ContactPreview> {
  refuseMisspelt(options, [...READING_OPTIONS, 'rows', 'signal'], 'preview');
  checkReadingOptions(options);
  const { map = {}, country, locale, recase, sheet, rows = DEFAULT_ROWS } = options;
  if (!Number.isInteger(rows) || rows < 0 || rows > SURVEYED_ROWS) {
    throw new ZError(
      'INVALID_ARGUMENT',
      `Cannot preview: the option rows must be a whole number from 0 to ${SURVEYED_ROWS}`,
    );
  }
  const warnings = new Set<string>();
  const note = (message: string): void => void warnings.add(message);
  const columns: ColumnMapping[] = [];
  const found: { format: InputFormat; text?: Parameters<FileContext['onFormat']>[1] } = { format: 'csv' };
  const context: FileContext = {
    map,
    isMapShared: false,
    isPreview: true,
    country,
    encoding: options.encoding,
    sheet,
    note,
    onFormat: (format, text) => Object.assign(found, { format, text }),
    onLayout: (layout, name) => columns.push(...columnsOf(layout, name)),
  };
  const entries = await readStart(source, context, options.signal);

  const encoding = found.text && (found.text.encoding ?? 'utf-8');
  const survey = surveyCountry(entries, country);
  for (const message of [options.encoding ? undefined : encodingWarning(encoding), survey?.message])
    if (message) note(message);
  const dates = judgeDates(entries, options, note);
  const settings = { country, locale, recase, isAbroad: survey?.isAbroad, dateOrder: dates.dateOrder };
  return {
    format: found.format,
    encoding,
    isEncodingDoubtful: found.text?.doubtful ?? false,
    columns,
    rows: entries.slice(0, rows).map((entry) => previewRow(entry, settings)),
    warnings: [...warnings],
    suggestedCountry: survey?.suggested,
    ...dates,
  };
}
