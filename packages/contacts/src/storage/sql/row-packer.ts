// Passing values through SQLite's driver one by one costs more than storing them. So many rows travel as one JSON text,
// which another thread can make. It is written straight into bytes, since long strings are dear to make and to collect.

export interface PackedRows {
  /** A JSON list in UTF-8, with a list for each row: its contact's number, then its cells. */
  readonly json: Uint8Array;
  /** Each row's contact number. */
  readonly owners: Float64Array;
  /** Where each row ends in `json`. */
  readonly ends: Float64Array;
  /** The most cells that a row fills. */
  readonly width: number;
  /** Whether a text has half a surrogate pair or a NUL, which SQLite would take from JSON though no text may hold it. */
  readonly hasBrokenText: boolean;
}

const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const OPEN = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE = 0x5d;
const LAST_ASCII = 0x7f;
const MOST_BYTES_A_UNIT = 3;
const FIRST_BYTES = 1024;
const BROKEN_TEXT = /\\u(?:d[89a-f]|0000)/;

const decoder = new TextDecoder();
const encoder = new TextEncoder();

/** Gathers rows that each start with their contact's number. What it writes is the same as `JSON.stringify` would. */
export class RowPacker {
  /** Each row stands after a comma. */
  #bytes = new Uint8Array(FIRST_BYTES);
  #size = 0;
  #owners: number[] = [];
  #ends: number[] = [];
  #width = 0;
  #hasBrokenText = false;

  /** The empty cells at the row's end are left out. */
  push(row: readonly unknown[]): void {
    let length = row.length;
    while (length > 1 && (row[length - 1] ?? null) === null) length--;
    this.#writeByte(COMMA);
    this.#writeList(row, length);
    this.#owners.push(row[0] as number);
    this.#ends.push(this.#size);
    if (length > this.#width + 1) this.#width = length - 1;
  }

  /** Adds the rows from one index up to another. */
  copy(rows: PackedRows, from: number, to: number): void {
    if (from >= to) return;
    const start = rows.ends[from - 1] ?? 0;
    const bytes = rows.json.subarray(start, rows.ends[to - 1]);
    this.#makeRoom(bytes.length);
    this.#bytes.set(bytes, this.#size);
    this.#bytes[this.#size] = COMMA;
    for (let index = from; index < to; index++) {
      this.#owners.push(rows.owners[index] as number);
      this.#ends.push(this.#size + (rows.ends[index] as number) - start);
    }
    this.#size += bytes.length;
    this.#width = Math.max(this.#width, rows.width);
    this.#hasBrokenText ||= rows.hasBrokenText;
  }

  /** Gives the rows so far, and starts afresh. */
  take(): PackedRows {
    if (this.#size === 0) this.#writeByte(OPEN);
    this.#bytes[0] = OPEN;
    this.#writeByte(CLOSE);
    const rows = {
      json: this.#bytes.slice(0, this.#size),
      owners: new Float64Array(this.#owners),
      ends: new Float64Array(this.#ends),
      width: this.#width,
      hasBrokenText: this.#hasBrokenText,
    };
    this.#size = 0;
    this.#owners = [];
    this.#ends = [];
    this.#width = 0;
    this.#hasBrokenText = false;
    return rows;
  }

  #writeList(values: readonly unknown[], length: number): void {
    this.#writeByte(OPEN);
    for (let i = 0; i < length; i++) {
      if (i > 0) this.#writeByte(COMMA);
      const value = values[i];
      if (typeof value === 'string') this.#writeText(value);
      else if (value === undefined || value === null) this.#writeAscii('null');
      else if (Number.isInteger(value)) this.#writeAscii(`${value}`);
      else if (Array.isArray(value)) this.#writeList(value, value.length);
      else this.#writeAny(value);
    }
    this.#writeByte(CLOSE);
  }

  #writeText(text: string): void {
    this.#makeRoom(text.length + 2);
    const bytes = this.#bytes;
    let at = this.#size;
    bytes[at++] = QUOTE;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < SPACE || code > LAST_ASCII || code === QUOTE || code === BACKSLASH) {
        this.#writeAny(text);
        return;
      }
      bytes[at++] = code;
    }
    bytes[at++] = QUOTE;
    this.#size = at;
  }

  #writeAny(value: unknown): void {
    const json = JSON.stringify(value);
    this.#hasBrokenText ||= BROKEN_TEXT.test(json);
    this.#makeRoom(json.length * MOST_BYTES_A_UNIT);
    this.#size += encoder.encodeInto(json, this.#bytes.subarray(this.#size)).written;
  }

  #writeAscii(text: string): void {
    this.#makeRoom(text.length);
    for (let i = 0; i < text.length; i++) this.#bytes[this.#size++] = text.charCodeAt(i);
  }

  #writeByte(byte: number): void {
    this.#makeRoom(1);
    this.#bytes[this.#size++] = byte;
  }

  #makeRoom(count: number): void {
    if (this.#size + count <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * (this.#size + count));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}

export function packRows(rows: Iterable<readonly unknown[]>): PackedRows {
  const packer = new RowPacker();
  for (const row of rows) packer.push(row);
  return packer.take();
}

/** All of the rows, as JSON. */
export const jsonOf = (rows: PackedRows): string => decoder.decode(rows.json);

/** One row, as JSON. */
export const rowJsonAt = ({ json, ends }: PackedRows, index: number): string =>
  decoder.decode(json.subarray((ends[index - 1] ?? 0) + 1, ends[index]));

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
