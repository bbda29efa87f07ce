type Numbers = Int32Array | Uint32Array | Float32Array | Uint8Array;

/** A typed array that grows, and takes a half or less of the memory of a plain one. */
export class GrowingList<A extends Numbers> {
  length = 0;
  /** Longer than `length`. */
  items: A;
  readonly #make: new (
    length: number,
  ) => A;

  constructor(make: new (length: number) => A) {
    this.#make = make;
    this.items = new make(64);
  }

  push(value: number): void {
    if (this.length === this.items.length) {
      const longer = new this.#make(Math.ceil(this.length * 1.5));
      longer.set(this.items);
      this.items = longer;
    }
    this.items[this.length++] = value;
  }

  /** Shares its memory with the list. */
  view(): A {
    return this.items.subarray(0, this.length) as A;
  }
}
