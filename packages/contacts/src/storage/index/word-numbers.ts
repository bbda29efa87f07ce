import { finishHash, hashUnits } from '../../match/hash.js';

const SLOT_SIZE = 3;
const FIRST_SLOTS = 64;
const MOST_FILLED = 0.6;

/**
 * Numbers words from 0, in the order in which they first come. It reads a word in place and keeps all in a few arrays. A
 * `Map` would need a string for each, and on a large import would spend most of its time waiting for memory.
 */
export class WordNumbers {
  /** By number. */
  readonly words: string[] = [];
  /** A slot is three numbers: a word's hash, its number, and where its letters start. The last is 0 in a free slot. */
  #slots = new Uint32Array(SLOT_SIZE * FIRST_SLOTS);
  /** The letters of each word, after its length. */
  #letters = new Uint16Array(FIRST_SLOTS);
  #letterCount = 0;

  /** The number of the word whose UTF-16 units stand between two positions. */
  of(units: Uint16Array, start: number, end: number): number {
    const hash = finishHash(hashUnits(units, start, end));
    const slots = this.#slots;
    let at = SLOT_SIZE * (hash & (slots.length / SLOT_SIZE - 1));
    for (; slots[at + 2] !== 0; at = (at + SLOT_SIZE) % slots.length) {
      if (slots[at] === hash && this.#spells(slots[at + 2] as number, units, start, end))
        return slots[at + 1] as number;
    }
    const number = this.words.length;
    slots[at] = hash;
    slots[at + 1] = number;
    slots[at + 2] = this.#keep(units.subarray(start, end));
    if (this.words.length > (slots.length / SLOT_SIZE) * MOST_FILLED) this.#grow();
    return number;
  }

  #spells(first: number, units: Uint16Array, start: number, end: number): boolean {
    const letters = this.#letters;
    if (letters[first - 1] !== end - start) return false;
    for (let i = start; i < end; i++) if (letters[first + i - start] !== units[i]) return false;
    return true;
  }

  /** Gives where the word's letters start. */
  #keep(word: Uint16Array): number {
    const first = this.#letterCount + 1;
    this.#letterCount = first + word.length;
    if (this.#letterCount > this.#letters.length) {
      const larger = new Uint16Array(2 * this.#letterCount);
      larger.set(this.#letters);
      this.#letters = larger;
    }
    this.#letters[first - 1] = word.length;
    this.#letters.set(word, first);
    // Spreading the units would go through an iterator, and take several times as long.
    this.words.push(Reflect.apply(String.fromCharCode, undefined, word));
    return first;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Uint32Array(2 * old.length);
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      if (old[from + 2] === 0) continue;
      let at = SLOT_SIZE * ((old[from] as number) & (slots.length / SLOT_SIZE - 1));
      while (slots[at + 2] !== 0) at = (at + SLOT_SIZE) % slots.length;
      for (let i = 0; i < SLOT_SIZE; i++) slots[at + i] = old[from + i] as number;
    }
    this.#slots = slots;
  }
}
