import { DateOrderJudge } from '../build/date-order.js';
import type { ReadSettings } from '../build/row.js';
import { surveyCountry } from '../build/survey-country.js';
import type { Layout } from '../columns/layout.js';
import type { ColumnMapping, ImportReport, ReadingOptions } from '../import-report.js';
import type { Entry } from './entry.js';
import { type FileContext, readEntries } from './read-entries.js';

/** The options that say how to read a file. They are plain data, so that another thread can be given them. */
export interface ReadOptions extends ReadingOptions {
  /** The file is one of several, and need not have every column that the map names. */
  readonly isMapShared?: boolean | undefined;
}

/** What the reading of a file has to tell. It is plain data too. */
export type Notice =
  | { readonly kind: 'format'; readonly format: ImportReport['format'] }
  | { readonly kind: 'columns'; readonly columns: readonly ColumnMapping[] }
  | { readonly kind: 'warning'; readonly message: string }
  /** Most phone numbers are not of the default country. */
  | { readonly kind: 'country'; readonly message: string; readonly suggested: string | undefined };

export interface EntryBatch {
  readonly entries: readonly Entry[];
  /** With these, `readEntry` gives each entry's contact. They are stored with the rows, and stay one object until they change. */
  readonly settings: ReadSettings;
  /** The layouts of the file's tables. Any other layout is one entry's own. */
  readonly tables: ReadonlySet<Layout>;
}

/** How many of a file's first rows show its country. */
export const SURVEYED_ROWS = 1000;

export function readOptionsOf({
  map,
  dateOrder,
  country,
  locale,
  encoding,
  sheet,
  recase,
}: ReadingOptions): ReadOptions {
  return { map, dateOrder, country, locale, encoding, sheet, recase: recase || undefined };
}

export function columnsOf({ columns }: Layout, sheet: string | undefined): ColumnMapping[] {
  return columns.map(({ header, field, guessed }) => ({ sheet, column: header, field, ...(guessed && { guessed }) }));
}

/** Reads a file's entries in batches, each once it is settled how to read it. */
export async function* readFile(
  chunks: AsyncIterable<Uint8Array>,
  options: ReadOptions,
  tell: (notice: Notice) => void,
): AsyncGenerator<EntryBatch> {
  const { map = {}, isMapShared = false, encoding, sheet, country, locale, recase } = options;
  const note = (message: string): void => tell({ kind: 'warning', message });
  const judge = new DateOrderJudge(options, note);
  const tables = new Set<Layout>();
  const context: FileContext = {
    map,
    isMapShared,
    isPreview: false,
    country,
    encoding,
    sheet,
    note,
    onFormat: (format) => tell({ kind: 'format', format }),
    onLayout(layout, sheet) {
      tables.add(layout);
      tell({ kind: 'columns', columns: columnsOf(layout, sheet) });
    },
  };

  let settings: ReadSettings | undefined;
  function* settle(waiting: Entry[], isLast: boolean): Generator<EntryBatch> {
    if (!settings) {
      const survey = surveyCountry(waiting, country);
      if (survey) tell({ kind: 'country', message: survey.message, suggested: survey.suggested });
      settings = { country, locale, recase, isAbroad: survey?.isAbroad };
    }
    const entries = judge.admit(waiting, isLast);
    if (settings.dateOrder !== judge.order) settings = { ...settings, dateOrder: judge.order };
    // The judge may have held back a great many.
    for (let start = 0; start < entries.length; start += SURVEYED_ROWS) {
      yield { entries: entries.slice(start, start + SURVEYED_ROWS), settings, tables };
    }
  }

  let waiting: Entry[] = [];
  for await (const entries of readEntries(chunks, context)) {
    waiting = waiting.concat(entries);
    if (settings || waiting.length >= SURVEYED_ROWS) yield* settle(waiting.splice(0), false);
  }
  yield* settle(waiting, true);
}
