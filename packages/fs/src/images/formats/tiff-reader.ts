import { damaged, need, type Peek } from '../byte-source.js';

export const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  photometric: 262,
  orientation: 274,
  samplesPerPixel: 277,
  subDirectories: 330,
  sampleFormat: 339,
  exif: 34665,
  gps: 34853,
  makerNote: 37500,
  exifWidth: 40962,
  exifHeight: 40963,
  interoperability: 40965,
  dngVersion: 50706,
} as const;

/** The bytes of one value, by the number of its type. */
const TYPE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
/** SHORT, LONG, IFD, LONG8 and IFD8. */
const WHOLE_NUMBER_TYPES = [3, 4, 13, 16, 18];
const BIG_TIFF = 43;
const MAX_ENTRIES = 0xffff;
const MAX_DIRECTORIES = 65_536;

export interface Field {
  readonly type: number;
  readonly count: number;
  /** Where the values lie in the file, and the bytes of each. */
  readonly offset: number;
  readonly valueBytes: number;
}

export interface Directory {
  readonly fields: ReadonlyMap<number, Field>;
  readonly next: number;
}

/** Reads the directories of TIFF or BigTIFF, in either byte order. */
export class TiffReader {
  readonly isLittleEndian: boolean;
  readonly first: number;
  readonly #peek: Peek;
  /** The bytes of an offset. */
  readonly #word: number;

  private constructor(peek: Peek, head: Buffer) {
    this.#peek = peek;
    this.isLittleEndian = head.toString('latin1', 0, 1) === 'I';
    this.#word = this.#number(head, 2, 2) === BIG_TIFF ? 8 : 4;
    this.first = this.#number(head, this.#word, this.#word);
  }

  static async open(peek: Peek): Promise<TiffReader> {
    return new TiffReader(peek, await need(peek, 0, 16));
  }

  async directoryAt(start: number): Promise<Directory> {
    const word = this.#word;
    const countBytes = word === 8 ? 8 : 2;
    const entryBytes = 4 + 2 * word;
    const count = this.#number(await need(this.#peek, start, countBytes), 0, countBytes);
    if (count > MAX_ENTRIES) throw damaged(`its directory claims ${count} entries`);
    const length = count * entryBytes;
    const entries = await need(this.#peek, start + countBytes, length);
    const fields = new Map<number, Field>();
    for (let at = 0; at < length; at += entryBytes) {
      const type = this.#number(entries, at + 2, 2);
      const values = this.#number(entries, at + 4, word);
      const valueBytes = TYPE_BYTES[type] ?? 0;
      const slot = at + 4 + word;
      const offset = values * valueBytes <= word ? start + countBytes + slot : this.#number(entries, slot, word);
      if (valueBytes > 0) fields.set(this.#number(entries, at, 2), { type, count: values, offset, valueBytes });
    }
    const link = await this.#peek(start + countBytes + length, word);
    return { fields, next: link.length < word ? 0 : this.#number(link, 0, word) };
  }

  /** The pages, until the chain of them ends, loops or leaves the file. */
  async *pages(): AsyncGenerator<Directory> {
    const seen = new Set<number>();
    for (let at = this.first; !seen.has(at) && seen.size < MAX_DIRECTORIES; ) {
      const page = await (seen.size === 0 ? this.directoryAt(at) : this.directoryAt(at).catch(() => undefined));
      if (!page) return;
      yield page;
      seen.add(at);
      if (page.next === 0) return;
      at = page.next;
    }
  }

  /** One of a tag's whole numbers. */
  async numberOf({ fields }: Directory, tag: number, index = 0): Promise<number | undefined> {
    const field = fields.get(tag);
    if (!field || !WHOLE_NUMBER_TYPES.includes(field.type) || index >= field.count) return undefined;
    return this.#number(
      await need(this.#peek, field.offset + index * field.valueBytes, field.valueBytes),
      0,
      field.valueBytes,
    );
  }

  #number(bytes: Buffer, at: number, size: number): number {
    if (size === 8) return Number(this.isLittleEndian ? bytes.readBigUInt64LE(at) : bytes.readBigUInt64BE(at));
    return this.isLittleEndian ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
  }
}
