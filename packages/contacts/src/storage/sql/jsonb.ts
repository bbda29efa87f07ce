// SQLite's binary JSON, as far as lists of rows need it: https://sqlite.org/jsonb.html. An element is a header and a
// payload. The header's low four bits are the type. Its high four are the payload's size, or say how many bytes hold that.

export type Cell = string | number | boolean | null;

const NULL = 0;
const TRUE = 1;
const FALSE = 2;
const INTEGER = 3;
const FLOAT = 5;
const ESCAPED_TEXT = 8;
const RAW_TEXT = 10;
const LIST = 11;

const TYPE_BITS = 4;
const TYPE_MASK = 0xf;
const SIZE_IN_ONE_BYTE = 12;
const SIZE_IN_FOUR_BYTES = 14;
const LARGEST_BYTE = 0xff;
/** A list's size is known only at its end, so it always gets the longest header. */
export const LIST_HEADER_BYTES = 5;

const LAST_ASCII = 0x7f;
const FIRST_BYTES = 1024;
const BROKEN_TEXT = /[\0\p{Cs}]/u;

export class JsonbWriter {
  size = 0;
  /** Whether a text has half a surrogate pair or a NUL, which SQLite would take from JSON though no text may hold it. */
  hasBrokenText = false;
  #bytes = Buffer.alloc(FIRST_BYTES);

  /** Gives the list's start, for `endList`. */
  startList(): number {
    this.#makeRoom(LIST_HEADER_BYTES);
    this.size += LIST_HEADER_BYTES;
    return this.size - LIST_HEADER_BYTES;
  }

  endList(start: number): void {
    this.#bytes[start] = (SIZE_IN_FOUR_BYTES << TYPE_BITS) | LIST;
    this.#bytes.writeUInt32BE(this.size - start - LIST_HEADER_BYTES, start + 1);
  }

  writeCell(cell: unknown): void {
    if (typeof cell === 'string') this.#writeText(RAW_TEXT, cell);
    else if (typeof cell === 'number') this.#writeText(Number.isSafeInteger(cell) ? INTEGER : FLOAT, `${cell}`);
    else if (typeof cell === 'boolean') this.#writeHeader(cell ? TRUE : FALSE, 0);
    else this.#writeHeader(NULL, 0);
  }

  /** Adds elements that another writer has written. */
  copy(elements: Uint8Array): void {
    this.#makeRoom(elements.length);
    this.#bytes.set(elements, this.size);
    this.size += elements.length;
  }

  /** Gives what has been written, in memory of its own, and starts afresh. */
  take(): Uint8Array {
    const bytes = new Uint8Array(this.#bytes.subarray(0, this.size));
    this.size = 0;
    this.hasBrokenText = false;
    return bytes;
  }

  /** For short ASCII texts, which most are, a loop is quicker than a call to the encoder. */
  #writeText(type: number, text: string): void {
    const start = this.size;
    this.#writeHeader(type, text.length);
    const bytes = this.#bytes;
    let at = this.size;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code === 0 || code > LAST_ASCII) {
        this.size = start;
        this.#writeUnicode(text);
        return;
      }
      bytes[at++] = code;
    }
    this.size = at;
  }

  #writeUnicode(text: string): void {
    const isBroken = BROKEN_TEXT.test(text);
    this.hasBrokenText ||= isBroken;
    const payload = isBroken ? JSON.stringify(text).slice(1, -1) : text;
    this.#writeHeader(isBroken ? ESCAPED_TEXT : RAW_TEXT, Buffer.byteLength(payload));
    this.size += this.#bytes.write(payload, this.size);
  }

  /** It makes room for the payload too. */
  #writeHeader(type: number, size: number): void {
    this.#makeRoom(LIST_HEADER_BYTES + size);
    const bytes = this.#bytes;
    if (size < SIZE_IN_ONE_BYTE) bytes[this.size++] = (size << TYPE_BITS) | type;
    else if (size <= LARGEST_BYTE) {
      bytes[this.size++] = (SIZE_IN_ONE_BYTE << TYPE_BITS) | type;
      bytes[this.size++] = size;
    } else {
      bytes[this.size++] = (SIZE_IN_FOUR_BYTES << TYPE_BITS) | type;
      this.size = bytes.writeUInt32BE(size, this.size);
    }
  }

  #makeRoom(count: number): void {
    if (this.size + count <= this.#bytes.length) return;
    const larger = Buffer.alloc(2 * (this.size + count));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}

function cellOf(type: number, payload: string): Cell {
  if (type === RAW_TEXT) return payload;
  if (type === INTEGER || type === FLOAT) return Number(payload);
  if (type === ESCAPED_TEXT) return JSON.parse(`"${payload}"`);
  return type === NULL ? null : type === TRUE;
}

/** The cells of a list that a `JsonbWriter` has written between two positions. */
export function readCells(jsonb: Uint8Array, start: number, end: number): Cell[] {
  const bytes = Buffer.from(jsonb.buffer, jsonb.byteOffset, jsonb.length);
  const cells: Cell[] = [];
  for (let at = start + LIST_HEADER_BYTES; at < end; ) {
    const header = bytes[at++] as number;
    let size = header >> TYPE_BITS;
    if (size === SIZE_IN_ONE_BYTE) size = bytes[at++] as number;
    else if (size === SIZE_IN_FOUR_BYTES) {
      size = bytes.readUInt32BE(at);
      at += LIST_HEADER_BYTES - 1;
    }
    cells.push(cellOf(header & TYPE_MASK, bytes.toString('utf8', at, at + size)));
    at += size;
  }
  return cells;
}
