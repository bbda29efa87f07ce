import { readEntry } from '../build/read-entry.js';
import type { ReadSettings, RowProblem } from '../build/row.js';
import type { Layout } from '../columns/layout.js';
import { finishHash, hashText } from '../match/hash.js';
import { keysOf } from '../match/match-keys.js';
import type { Entry } from '../read/entry.js';
import { type EntryBatch, type Notice, type ReadOptions, readFile } from '../read/read-file.js';
import { addRows, type ContactRows } from '../storage/contact-rows.js';
import { searchWordsOf } from '../storage/index/search-words.js';
import type { Typed } from '../storage/source-rows.js';
import { type PackedRows, RowPacker } from '../storage/sql/row-packer.js';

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
  /** Each row's place, line and `Typed`. */
  readonly sourceRows: PackedRows;
  readonly rowHashes: Uint32Array;
  /** The matching keys of all rows. Those of a row end at its `keyEnds`. */
  readonly keys: Uint32Array;
  readonly keyEnds: Uint32Array;
  /** The search words of all rows with spaces between, and where in this text those of each row end. */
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

type Packers = Readonly<Record<keyof ContactRows | 'sourceRows', RowPacker>>;

/** They serve for a whole file, so that their room is made once. */
const newPackers = (): Packers => ({
  person: new RowPacker(),
  phones: new RowPacker(),
  emails: new RowPacker(),
  addresses: new RowPacker(),
  extra: new RowPacker(),
  details: new RowPacker(),
  sourceRows: new RowPacker(),
});

function prepare(
  { entries, settings }: Pick<EntryBatch, 'entries' | 'settings'>,
  table: Layout | undefined,
  packers: Packers,
): PreparedBatch {
  const keys: number[] = [];
  const words: string[] = [];
  let wordsLength = 0;
  const lines = new Float64Array(entries.length);
  const rowHashes = new Uint32Array(entries.length);
  const keyEnds = new Uint32Array(entries.length);
  const wordEnds = new Uint32Array(entries.length);
  const problems: (RowProblem & { place: number })[] = [];
  const doubts: typeof problems = [];
  for (let place = 0; place < entries.length; place++) {
    const entry = entries[place] as Entry;
    const row = readEntry(entry, settings);
    lines[place] = entry.line;
    rowHashes[place] = rowHashOf(entry);
    packers.sourceRows.push([place, entry.line, typedOf(entry, table)]);
    addRows(packers, place, row.contact);
    for (const key of keysOf(row.contact)) keys.push(key);
    keyEnds[place] = keys.length;
    for (const word of searchWordsOf(row.contact)) {
      words.push(word);
      wordsLength += word.length + 1;
    }
    wordEnds[place] = wordsLength;
    for (const problem of row.problems) problems.push({ ...problem, place });
    for (const doubt of row.doubts) doubts.push({ ...doubt, place });
  }
  const { sourceRows, ...tables } = Object.fromEntries(
    Object.entries(packers).map(([name, packer]) => [name, packer.take()]),
  ) as Record<keyof Packers, PackedRows>;
  return {
    kind: 'batch',
    sheet: entries[0]?.sheet,
    layout: table && JSON.stringify(table.columns),
    settings,
    lines,
    sourceRows,
    rowHashes,
    keys: new Uint32Array(keys),
    keyEnds,
    words: words.join(' '),
    wordEnds,
    tables,
    problems,
    doubts,
    origins: entries[0]?.origin === undefined ? undefined : entries.map(({ origin }) => origin),
  };
}

/** The large parts of a batch, which a thread can hand over instead of copying. */
export const buffersOf = ({ sourceRows, tables }: PreparedBatch): ArrayBuffer[] =>
  [sourceRows, ...Object.values(tables)].map(({ json }) => json.buffer as ArrayBuffer);

/** A prepared batch holds the rows of one table, so a batch of entries may make several. */
function* prepareAll({ entries, settings, tables }: EntryBatch, packers: Packers): Generator<PreparedBatch> {
  const tableOf = (entry: Entry | undefined): Layout | undefined =>
    entry && 'layout' in entry && tables.has(entry.layout) ? entry.layout : undefined;
  for (let start = 0, end = 0; start < entries.length; start = end) {
    const table = tableOf(entries[start]);
    while (end < entries.length && tableOf(entries[end]) === table) end++;
    yield prepare({ entries: entries.slice(start, end), settings }, table, packers);
  }
}

/** Does all of an import's work that needs no database. */
export async function* prepareFile(chunks: AsyncIterable<Uint8Array>, options: ReadOptions): AsyncGenerator<ReadEvent> {
  const notices: Notice[] = [];
  const packers = newPackers();
  try {
    for await (const batch of readFile(chunks, options, (notice) => notices.push(notice))) {
      yield* notices.splice(0);
      yield* prepareAll(batch, packers);
    }
  } catch (error) {
    // What was found out so far, such as the columns, helps to understand the error.
    yield* notices;
    throw error;
  }
  yield* notices;
}
