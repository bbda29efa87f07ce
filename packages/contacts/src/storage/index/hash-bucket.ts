const FIRST_SLOTS = 8;
const MOST_FILLED = 0.75;
/** A hash of 4 bytes and an id of 8. */
const PAIR_BYTES = 12;
/** A hash that this many share, such as that of a company and its switchboard, takes no more. */
export const CROWD = 64;

/** Pairs of a 32-bit hash and an id, in an open-addressed table. A hash may have several ids. */
export class HashBucket {
  isChanged = false;
  #size = 0;
  #hashes = new Uint32Array(FIRST_SLOTS);
  /** NaN marks a free slot. */
  #ids = new Float64Array(FIRST_SLOTS).fill(Number.NaN);

  static fromBytes(bytes: Uint8Array): HashBucket {
    const bucket = new HashBucket();
    bucket.#resize(bytes.length / PAIR_BYTES);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < bytes.length; at += PAIR_BYTES) bucket.add(view.getUint32(at), view.getFloat64(at + 4));
    bucket.isChanged = false;
    return bucket;
  }

  add(hash: number, id: number): void {
    const mask = this.#ids.length - 1;
    let holders = 0;
    let at = hash & mask;
    for (; !Number.isNaN(this.#ids[at]); at = (at + 1) & mask) {
      if (this.#hashes[at] === hash && (this.#ids[at] === id || ++holders >= CROWD)) return;
    }
    this.#hashes[at] = hash;
    this.#ids[at] = id;
    this.isChanged = true;
    if (++this.#size > this.#ids.length * MOST_FILLED) this.#resize(this.#size);
  }

  has(hash: number): boolean {
    const mask = this.#ids.length - 1;
    for (let at = hash & mask; !Number.isNaN(this.#ids[at]); at = (at + 1) & mask) {
      if (this.#hashes[at] === hash) return true;
    }
    return false;
  }

  find(hash: number): number[] {
    const ids: number[] = [];
    const mask = this.#ids.length - 1;
    for (let at = hash & mask; !Number.isNaN(this.#ids[at]); at = (at + 1) & mask) {
      if (this.#hashes[at] === hash) ids.push(this.#ids[at] as number);
    }
    return ids;
  }

  drop(isDropped: (id: number) => boolean): void {
    if (!this.#ids.some((id) => !Number.isNaN(id) && isDropped(id))) return;
    this.#ids = this.#ids.map((id) => (isDropped(id) ? Number.NaN : id));
    this.#resize(this.#size);
    this.isChanged = true;
  }

  toBytes(): Uint8Array {
    const view = new DataView(new ArrayBuffer(this.#size * PAIR_BYTES));
    let at = 0;
    this.#ids.forEach((id, slot) => {
      if (Number.isNaN(id)) return;
      view.setUint32(at, this.#hashes[slot] as number);
      view.setFloat64(at + 4, id);
      at += PAIR_BYTES;
    });
    return new Uint8Array(view.buffer);
  }

  /** Makes room for a number of pairs, and puts back those that are there. */
  #resize(count: number): void {
    const hashes = this.#hashes;
    const ids = this.#ids;
    let slots = FIRST_SLOTS;
    while (count > slots * MOST_FILLED) slots *= 2;
    this.#hashes = new Uint32Array(slots);
    this.#ids = new Float64Array(slots).fill(Number.NaN);
    this.#size = 0;
    for (let at = 0; at < ids.length; at++) {
      if (!Number.isNaN(ids[at])) this.add(hashes[at] as number, ids[at] as number);
    }
  }
}
