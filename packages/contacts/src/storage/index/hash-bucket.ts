const FIRST_SLOTS = 8;
const MOST_FILLED = 0.8;
/** A hash of 4 bytes and an id of 8. */
const PAIR_BYTES = 12;
const FREE = 0;
/** A hash that this many share, such as that of a company and its switchboard, takes no more. */
export const CROWD = 64;

const fits32Bits = (value: number): boolean => value >>> 0 === value;

/** Pairs of a 32-bit hash and an id, in an open-addressed table. A hash may have several ids. */
export class HashBucket {
  isChanged = false;
  #size = 0;
  /** A slot is a hash plus 1, and an id. The numbers take 32 bits each until one needs more. */
  #slots: Uint32Array | Float64Array = new Uint32Array(2 * FIRST_SLOTS);

  static fromBytes(bytes: Uint8Array): HashBucket {
    const bucket = new HashBucket();
    bucket.#resize(bytes.length / PAIR_BYTES);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < bytes.length; at += PAIR_BYTES) bucket.add(view.getUint32(at), view.getFloat64(at + 4));
    bucket.isChanged = false;
    return bucket;
  }

  add(hash: number, id: number): void {
    if (!(fits32Bits(hash + 1) && fits32Bits(id)) && this.#slots instanceof Uint32Array)
      this.#slots = new Float64Array(this.#slots);
    const slots = this.#slots;
    const mask = slots.length - 1;
    let holders = 0;
    let at = (hash << 1) & mask;
    for (; slots[at] !== FREE; at = (at + 2) & mask) {
      if (slots[at] === hash + 1 && (slots[at + 1] === id || ++holders >= CROWD)) return;
    }
    slots[at] = hash + 1;
    slots[at + 1] = id;
    this.isChanged = true;
    if (++this.#size > (slots.length / 2) * MOST_FILLED) this.#resize(this.#size);
  }

  /** What the slot holds at which the search for a hash starts. */
  peek(hash: number): number {
    return this.#slots[(hash << 1) & (this.#slots.length - 1)] as number;
  }

  has(hash: number): boolean {
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let at = (hash << 1) & mask; slots[at] !== FREE; at = (at + 2) & mask) {
      if (slots[at] === hash + 1) return true;
    }
    return false;
  }

  find(hash: number): number[] {
    const ids: number[] = [];
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let at = (hash << 1) & mask; slots[at] !== FREE; at = (at + 2) & mask) {
      if (slots[at] === hash + 1) ids.push(slots[at + 1] as number);
    }
    return ids;
  }

  drop(isDropped: (id: number) => boolean): void {
    const slots = this.#slots;
    let dropped = 0;
    for (let at = 0; at < slots.length; at += 2) {
      if (slots[at] === FREE || !isDropped(slots[at + 1] as number)) continue;
      slots[at] = FREE;
      dropped++;
    }
    if (dropped === 0) return;
    this.#resize(this.#size - dropped);
    this.isChanged = true;
  }

  toBytes(): Uint8Array {
    const slots = this.#slots;
    const view = new DataView(new ArrayBuffer(this.#size * PAIR_BYTES));
    let written = 0;
    for (let at = 0; at < slots.length; at += 2) {
      if (slots[at] === FREE) continue;
      view.setUint32(written, (slots[at] as number) - 1);
      view.setFloat64(written + 4, slots[at + 1] as number);
      written += PAIR_BYTES;
    }
    return new Uint8Array(view.buffer);
  }

  /** Makes room for a number of pairs, and puts back those that are there. */
  #resize(count: number): void {
    const old = this.#slots;
    let slots = FIRST_SLOTS;
    while (count > slots * MOST_FILLED) slots *= 2;
    this.#slots = new Uint32Array(2 * slots);
    this.#size = 0;
    for (let at = 0; at < old.length; at += 2) {
      if (old[at] !== FREE) this.add((old[at] as number) - 1, old[at + 1] as number);
    }
  }
}
