// Passing values through SQLite's driver one by one costs more than storing them. So many rows travel as one value in
// SQLite's binary JSON, which another thread can make and which SQLite need not parse.
import { type Cell, JsonbWriter, LIST_HEADER_BYTES, readCells } from './jsonb.js';

export interface PackedRows {
  /** A list with a list for each row: its contact's number, then its cells. */
  readonly jsonb: Uint8Array;
  /** Each row's contact number. */
  readonly owners: Float64Array;
  /** Where each row ends in `jsonb`. */
  readonly ends: Float64Array;
  /** The most cells that a row fills. */
  readonly width: number;
  /** Whether a text has half a surrogate pair or a NUL. */
  readonly hasBrokenText: boolean;
}

const startOf = ({ ends }: PackedRows, index: number): number =>
  index === 0 ? LIST_HEADER_BYTES : (ends[index - 1] as number);

/** Gathers rows that each start with their contact's number. */
export class RowPacker {
  readonly #writer = new JsonbWriter();
  #owners: number[] = [];
  #ends: number[] = [];
  #width = 0;

  constructor() {
    this.#writer.startList();
  }

  get bytes(): number {
    return this.#writer.size;
  }

  /** The empty cells at the row's end are left out. */
  push(row: readonly unknown[]): void {
    let length = row.length;
    while (length > 1 && (row[length - 1] ?? null) === null) length--;
    const writer = this.#writer;
    const start = writer.startList();
    for (let i = 0; i < length; i++) writer.writeCell(row[i]);
    writer.endList(start);
    this.#owners.push(row[0] as number);
    this.#ends.push(writer.size);
    if (length > this.#width + 1) this.#width = length - 1;
  }

  /** Adds the rows from one index up to another. */
  copy(rows: PackedRows, from: number, to: number): void {
    if (from >= to) return;
    const start = startOf(rows, from);
    const shift = this.#writer.size - start;
    for (let index = from; index < to; index++) {
      this.#owners.push(rows.owners[index] as number);
      this.#ends.push((rows.ends[index] as number) + shift);
    }
    this.#writer.copy(rows.jsonb.subarray(start, rows.ends[to - 1]));
    this.#writer.hasBrokenText ||= rows.hasBrokenText;
    this.#width = Math.max(this.#width, rows.width);
  }

  /** Gives the rows so far, and starts afresh. */
  take(): PackedRows {
    const writer = this.#writer;
    writer.endList(0);
    const rows = {
      hasBrokenText: writer.hasBrokenText,
      jsonb: writer.take(),
      owners: new Float64Array(this.#owners),
      ends: new Float64Array(this.#ends),
      width: this.#width,
    };
    writer.startList();
    this.#owners = [];
    this.#ends = [];
    this.#width = 0;
    return rows;
  }
}

export function packRows(rows: Iterable<readonly unknown[]>): PackedRows {
  const packer = new RowPacker();
  for (const row of rows) packer.push(row);
  return packer.take();
}

/** A row's contact number and its cells. */
export const rowAt = (rows: PackedRows, index: number): Cell[] =>
  readCells(rows.jsonb, startOf(rows, index), rows.ends[index] as number);

const editor = new RowPacker();

/** Puts other rows in the place of those of some contacts. For `undefined`, they are left out. */
export function replaceRows(rows: PackedRows, byOwner: ReadonlyMap<number, unknown[] | undefined>): PackedRows {
  if (byOwner.size === 0) return rows;
  const { owners } = rows;
  let copied = 0;
  for (let index = 0; index < owners.length; index++) {
    const owner = owners[index] as number;
    if (!byOwner.has(owner)) continue;
    editor.copy(rows, copied, index);
    copied = index + 1;
    const row = byOwner.get(owner);
    if (row) editor.push(row);
  }
  editor.copy(rows, copied, owners.length);
  return editor.take();
}
