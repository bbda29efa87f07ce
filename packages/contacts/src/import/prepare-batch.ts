import { readEntry } from '../build/read-entry.js';
import type { ReadSettings, RowProblem } from '../build/row.js';
import type { Layout } from '../columns/layout.js';
import { finishHash, hashText } from '../match/hash.js';
import { keysOf } from '../match/match-keys.js';
import type { Entry } from '../read/entry.js';
import { type EntryBatch, type Notice, type ReadOptions, readFile } from '../read/read-file.js';
import { addRows, type ContactRows, noRows } from '../storage/contact-rows.js';
import { searchWordsOf } from '../storage/index/search-words.js';
import type { Typed } from '../storage/source-rows.js';
import { type PackedRows, packRows } from '../storage/sql/packed-rows.js';

/**
 * Rows that are parsed and ready to store, in a form that crosses between threads at little cost. A row's place is its
 * index in the batch.
 */
export interface PreparedBatch {
  readonly kind: 'batch';
  readonly sheet: string | undefined;
  /** The columns of the table that they are from, as JSON. */
  readonly layout: string | undefined;
  readonly settings: ReadSettings;
  readonly lines: Float64Array;
  /** Each row's `Typed`, as JSON, one a line. */
  readonly typed: string;
  readonly rowHashes: Uint32Array;
  /** The matching keys of all rows. Those of a row end at its `keyEnds`. */
  readonly keys: Uint32Array;
  readonly keyEnds: Uint32Array;
  /** The search words of all rows with spaces between, and where those of each row end. */
  readonly words: string;
  readonly wordEnds: Uint32Array;
  /** Each row as a contact of its own, numbered by its place. */
  readonly tables: Readonly<Record<keyof ContactRows, PackedRows>>;
  readonly problems: readonly (RowProblem & { readonly place: number })[];
  readonly doubts: PreparedBatch['problems'];
  /** In a file of problems, which stored row each row mends. */
  readonly origins: readonly (string | undefined)[] | undefined;
}

export type ReadEvent = Notice | PreparedBatch;

const headerHashes = new WeakMap<Layout, number>();

/** The same for rows with the same cells under the same headers, however they are read. */
function rowHashOf(entry: Entry): number {
  if ('json' in entry) return finishHash(hashText(entry.json));
  let hash = headerHashes.get(entry.layout);
  if (hash === undefined) {
    hash = hashText(entry.layout.columns.map(({ header }) => header).join());
    headerHashes.set(entry.layout, hash);
  }
  for (const cell of entry.cells) hash = hashText(cell, hash);
  return finishHash(hash);
}

function typedOf(entry: Entry, table: Layout | undefined): Typed {
  if ('json' in entry) return { json: entry.json };
  return table ? entry.cells : { columns: entry.layout.columns, cells: entry.cells };
}

function prepare(entries: readonly Entry[], settings: ReadSettings, table: Layout | undefined): PreparedBatch {
  const rows = noRows();
  const keys: number[] = [];
  const words: string[] = [];
  const keyEnds = new Uint32Array(entries.length);
  const wordEnds = new Uint32Array(entries.length);
  const problems: (RowProblem & { place: number })[] = [];
  const doubts: typeof problems = [];
  for (const [place, entry] of entries.entries()) {
    const row = readEntry(entry, settings);
    addRows(rows, place, row.contact);
    for (const key of keysOf(row.contact)) keys.push(key);
    for (const word of searchWordsOf(row.contact)) words.push(word);
    keyEnds[place] = keys.length;
    wordEnds[place] = words.length;
    for (const problem of row.problems) problems.push({ ...problem, place });
    for (const doubt of row.doubts) doubts.push({ ...doubt, place });
  }
  const tables = Object.fromEntries(Object.entries(rows).map(([name, list]) => [name, packRows(list)]));
  return {
    kind: 'batch',
    sheet: entries[0]?.sheet,
    layout: table && JSON.stringify(table.columns),
    settings,
    lines: Float64Array.from(entries, ({ line }) => line),
    typed: entries.map((entry) => JSON.stringify(typedOf(entry, table))).join('\n'),
    rowHashes: Uint32Array.from(entries, rowHashOf),
    keys: Uint32Array.from(keys),
    keyEnds,
    words: words.join(' '),
    wordEnds,
    tables: tables as PreparedBatch['tables'],
    problems,
    doubts,
    origins: entries[0]?.origin === undefined ? undefined : entries.map(({ origin }) => origin),
  };
}

/** A prepared batch holds the rows of one table, so a batch of entries may make several. */
function* prepareAll({ entries, settings, tables }: EntryBatch): Generator<PreparedBatch> {
  const tableOf = (entry: Entry | undefined): Layout | undefined =>
    entry && 'layout' in entry && tables.has(entry.layout) ? entry.layout : undefined;
  for (let start = 0, end = 0; start < entries.length; start = end) {
    const table = tableOf(entries[start]);
    while (end < entries.length && tableOf(entries[end]) === table) end++;
    yield prepare(entries.slice(start, end), settings, table);
  }
}

/** Does all of an import's work that needs no database. */
export async function* prepareFile(chunks: AsyncIterable<Uint8Array>, options: ReadOptions): AsyncGenerator<ReadEvent> {
  const notices: Notice[] = [];
  try {
    for await (const batch of readFile(chunks, options, (notice) => notices.push(notice))) {
      yield* notices.splice(0);
      yield* prepareAll(batch);
    }
  } catch (error) {
    // What was found out so far, such as the columns, helps to understand the error.
    yield* notices;
    throw error;
  }
  yield* notices;
}
