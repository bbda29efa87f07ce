const HASH_RANGE = 2 ** 53;
const FIRST_SLOTS = 2 ** 12;

/**
 * Pairs of a 53-bit hash and a person's id, in an open-addressed table of 16 bytes a slot. A pair's slot rises with its
 * hash, so they come out nearly sorted, which is the order that an index takes fastest.
 */
export class PendingKeys {
  size = 0;
  /** A hash and an id in turn. No person has the id 0, which marks a free slot. */
  #cells = new Float64Array(2 * FIRST_SLOTS);

  add(hash: number, id: number): void {
    const cells = this.#cells;
    let at = this.#home(hash);
    for (; cells[at + 1] !== 0; at = (at + 2) % cells.length) if (cells[at] === hash && cells[at + 1] === id) return;
    cells[at] = hash;
    cells[at + 1] = id;
    if (++this.size > cells.length * 0.375) this.#grow();
  }

  /** Adds the ids that have a hash to a set. */
  collect(hash: number, ids: Set<number>): void {
    const cells = this.#cells;
    for (let at = this.#home(hash); cells[at + 1] !== 0; at = (at + 2) % cells.length) {
      if (cells[at] === hash) ids.add(cells[at + 1] as number);
    }
  }

  *rows(): Generator<{ hash: number; person_id: number }> {
    const cells = this.#cells;
    for (let at = 0; at < cells.length; at += 2) {
      if (cells[at + 1] !== 0) yield { hash: cells[at] as number, person_id: cells[at + 1] as number };
    }
  }

  #home(hash: number): number {
    return 2 * Math.floor((hash / HASH_RANGE) * (this.#cells.length / 2));
  }

  #grow(): void {
    const old = this.#cells;
    this.#cells = new Float64Array(old.length * 2);
    this.size = 0;
    for (let at = 0; at < old.length; at += 2)
      if (old[at + 1] !== 0) this.add(old[at] as number, old[at + 1] as number);
  }
}
