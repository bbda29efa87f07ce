import type { ByteSource } from '../ciphers/cipher.js';

export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Reads exact lengths from a source that comes in chunks of any size. */
export class ByteReader {
  readonly #chunks: AsyncGenerator<Uint8Array>;
  #held: Buffer[] = [];
  #length = 0;

  constructor(chunks: AsyncGenerator<Uint8Array>) {
    this.#chunks = chunks;
  }

  /** How many bytes can be had without waiting. */
  get available(): number {
    return this.#length;
  }

  /** Waits until `length` bytes are available. False if the source ends first. */
  async fill(length: number): Promise<boolean> {
    while (this.#length < length) {
      const { done, value } = await this.#chunks.next();
      if (done) return false;
      this.#held.push(asBuffer(value));
      this.#length += value.byteLength;
    }
    return true;
  }

  /** Up to `length` of the available bytes, copied only if they span chunks. */
  take(length: number): Buffer {
    const pieces: Buffer[] = [];
    let left = Math.min(length, this.#length);
    let used = 0;
    this.#length -= left;
    for (; left > 0; used++) {
      const chunk = this.#held[used] as Buffer;
      pieces.push(chunk.subarray(0, left));
      if (chunk.length > left) this.#held[used--] = chunk.subarray(left);
      left -= Math.min(left, chunk.length);
    }
    this.#held.splice(0, used);
    return pieces.length === 1 ? (pieces[0] as Buffer) : Buffer.concat(pieces);
  }

  /** Fewer than `length` only at the end. */
  async read(length: number): Promise<Buffer> {
    await this.fill(length);
    return this.take(length);
  }

  /** As `read`, but the bytes stay. */
  async peek(length: number): Promise<Buffer> {
    const bytes = await this.read(length);
    this.#held.unshift(bytes);
    this.#length += bytes.length;
    return bytes;
  }

  /** All that is left, in multiples of `unit` bytes except at the end. */
  async *rest(unit = 1): AsyncGenerator<Buffer> {
    while (await this.fill(unit)) yield this.take(this.#length - (this.#length % unit));
    if (this.#length > 0) yield this.take(this.#length);
  }
}

/** Runs `work` on a reader, and closes the source however that ends. */
export async function* reading(
  source: ByteSource,
  work: (reader: ByteReader) => AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const chunks = (async function* () {
    yield* source;
  })();
  try {
    yield* work(new ByteReader(chunks));
  } finally {
    await chunks.return();
  }
}

export async function collect(source: ByteSource): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of source) chunks.push(chunk);
  return Buffer.concat(chunks);
}
