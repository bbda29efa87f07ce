import { readEntry } from '../build/read-entry.js';
import type { ReadSettings, RowProblem } from '../build/row.js';
import type { Layout } from '../columns/layout.js';
import { finishHash, hashText } from '../match/hash.js';
import { keysOf } from '../match/match-keys.js';
import type { Entry } from '../read/entry.js';
import { addRows, type ContactRows } from '../storage/contact-rows.js';
import { addSearchWords } from '../storage/index/search-words.js';
import { WordList } from '../storage/index/word-list.js';
import type { Typed } from '../storage/source-rows.js';
import { type PackedRows, RowPacker } from '../storage/sql/row-packer.js';

export type PlacedProblem = RowProblem & { readonly place: number };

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
  /** Each row's place, its line, and its `Typed` as JSON. */
  readonly sourceRows: PackedRows;
  readonly rowHashes: Uint32Array;
  /** The matching keys of all rows. Those of a row end at its `keyEnds`. */
  readonly keys: Uint32Array;
  readonly keyEnds: Uint32Array;
  /** The search words of all rows, as a `WordList` gives them. Those of a row end at its `wordEnds`. */
  readonly words: Uint16Array;
  readonly wordEnds: Uint32Array;
  /** Each row as a contact of its own, numbered by its place. */
  readonly tables: Readonly<Record<keyof ContactRows, PackedRows>>;
  readonly problems: readonly PlacedProblem[];
  readonly doubts: readonly PlacedProblem[];
  /** In a file of problems, which stored row each row mends. */
  readonly origins: readonly (string | undefined)[] | undefined;
}

/** What all rows of a batch have in common. */
export interface Reading {
  readonly sheet: string | undefined;
  /** Undefined for entries that each have a layout of their own, or none. */
  readonly table: Layout | undefined;
  readonly settings: ReadSettings;
}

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

/** Parses entries and packs them at once, so that their objects die young. One serves for a whole file. */
export class BatchBuilder {
  readonly #tables = {
    person: new RowPacker(),
    phones: new RowPacker(),
    emails: new RowPacker(),
    addresses: new RowPacker(),
    extra: new RowPacker(),
    details: new RowPacker(),
  };
  readonly #sourceRows = new RowPacker();
  readonly #words = new WordList();
  readonly #lines: number[] = [];
  readonly #rowHashes: number[] = [];
  readonly #keys: number[] = [];
  readonly #keyEnds: number[] = [];
  readonly #wordEnds: number[] = [];
  readonly #problems: PlacedProblem[] = [];
  readonly #doubts: PlacedProblem[] = [];
  readonly #origins: (string | undefined)[] = [];

  get rows(): number {
    return this.#lines.length;
  }

  /** Of the rows as they were typed. */
  get bytes(): number {
    return this.#sourceRows.bytes;
  }

  add(entry: Entry, { table, settings }: Reading): void {
    const place = this.rows;
    const { contact, problems, doubts } = readEntry(entry, settings);
    this.#lines.push(entry.line);
    this.#rowHashes.push(rowHashOf(entry));
    this.#sourceRows.push([place, entry.line, JSON.stringify(typedOf(entry, table))]);
    addRows(this.#tables, place, contact);
    for (const key of keysOf(contact)) this.#keys.push(key);
    this.#keyEnds.push(this.#keys.length);
    addSearchWords(contact, this.#words);
    this.#wordEnds.push(this.#words.size);
    for (const problem of problems) this.#problems.push({ ...problem, place });
    for (const doubt of doubts) this.#doubts.push({ ...doubt, place });
    if (entry.origin !== undefined) this.#origins[place] = entry.origin;
  }

  /** Gives the rows so far, and starts afresh. */
  take({ sheet, table, settings }: Reading): PreparedBatch {
    const tables = Object.entries(this.#tables).map(([name, packer]) => [name, packer.take()]);
    return {
      kind: 'batch',
      sheet,
      layout: table && JSON.stringify(table.columns),
      settings,
      lines: new Float64Array(this.#lines.splice(0)),
      sourceRows: this.#sourceRows.take(),
      rowHashes: new Uint32Array(this.#rowHashes.splice(0)),
      keys: new Uint32Array(this.#keys.splice(0)),
      keyEnds: new Uint32Array(this.#keyEnds.splice(0)),
      words: this.#words.take(),
      wordEnds: new Uint32Array(this.#wordEnds.splice(0)),
      tables: Object.fromEntries(tables),
      problems: this.#problems.splice(0),
      doubts: this.#doubts.splice(0),
      origins: this.#origins.length > 0 ? this.#origins.splice(0) : undefined,
    };
  }
}

/** The large parts of a batch, which a thread can hand over instead of copying. */
export function buffersOf({ sourceRows, tables, words, keys }: PreparedBatch): ArrayBuffer[] {
  const packed = [sourceRows, ...Object.values(tables)].flatMap(({ jsonb, owners, ends }) => [jsonb, owners, ends]);
  return [...packed, words, keys].map(({ buffer }) => buffer as ArrayBuffer);
}
