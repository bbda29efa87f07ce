import { DateOrderJudge } from '../build/date-order.js';
import type { ReadSettings } from '../build/row.js';
import type { Layout } from '../columns/layout.js';
import type { ColumnMapping, ImportOptions, ImportReport } from '../import-report.js';
import type { Entry } from './entry.js';
import { readEntries } from './read-entries.js';

/** The options that say how to read a file. They are plain data, so that another thread can be given them. */
export type ReadOptions = Pick<ImportOptions, 'map' | 'dateOrder' | 'country' | 'locale' | 'encoding' | 'sheet'>;

/** What the reading of a file has to tell. It is plain data too. */
export type Notice =
  | { readonly kind: 'format'; readonly format: ImportReport['format'] }
  | { readonly kind: 'columns'; readonly columns: readonly ColumnMapping[] }
  | { readonly kind: 'warning'; readonly message: string };

export interface EntryBatch {
  readonly entries: readonly Entry[];
  /** With these, `readEntry` gives each entry's contact. They are stored with the rows. */
  readonly settings: ReadSettings;
  /** The layouts of the file's tables. Any other layout is one entry's own. */
  readonly tables: ReadonlySet<Layout>;
}

const BATCH_ROWS = 1000;

export function readOptionsOf({ map, dateOrder, country, locale, encoding, sheet }: ImportOptions): ReadOptions {
  return { map, dateOrder, country, locale, encoding, sheet };
}

/** Reads a file's entries in batches, each once it is settled how to read it. */
export async function* readFile(
  chunks: AsyncIterable<Uint8Array>,
  options: ReadOptions,
  tell: (notice: Notice) => void,
): AsyncGenerator<EntryBatch> {
  const { map = {}, encoding, sheet, country, locale } = options;
  const judge = new DateOrderJudge(options.dateOrder);
  const tables = new Set<Layout>();
  const context = {
    map,
    encoding,
    sheet,
    note: (message: string) => tell({ kind: 'warning', message }),
    onFormat: (format: ImportReport['format']) => tell({ kind: 'format', format }),
    onLayout(layout: Layout, sheet: string | undefined) {
      tables.add(layout);
      tell({ kind: 'columns', columns: layout.columns.map(({ header, field }) => ({ sheet, column: header, field })) });
    },
  };

  function* settle(waiting: Entry[], isLast: boolean): Generator<EntryBatch> {
    const entries = judge.admit(waiting, isLast);
    const settings = { country, locale, dateOrder: judge.order };
    for (let start = 0; start < entries.length; start += 2 * BATCH_ROWS) {
      yield { entries: entries.slice(start, start + 2 * BATCH_ROWS), settings, tables };
    }
  }

  let waiting: Entry[] = [];
  for await (const entries of readEntries(chunks, context)) {
    waiting = waiting.concat(entries);
    if (waiting.length >= BATCH_ROWS) yield* settle(waiting.splice(0), false);
  }
  yield* settle(waiting, true);
}
