import { INCOMPLETE, utf8SizeAt } from './unicode.js';

/** How many bytes, from the first that is not ASCII, may be weighed before the choice is made. */
export const WINDOW_SIZE = 65_536;

/**
 * Windows-1252 forms valid UTF-8 by chance where an accented letter meets punctuation, as in `JOSÉ’S` or `groß“`.
 * It does not where the first byte is one of these: Â, Ã, Ä, Å, â, ï and ð lead the Latin letters, the
 * punctuation and the emoji of UTF-8.
 */
const isTellingLead = (byte: number): boolean =>
  (byte >= 0xc2 && byte <= 0xc5) || byte === 0xe2 || byte === 0xef || byte === 0xf0;

const isLineEnd = (byte: number | undefined): boolean => byte === 0x0a || byte === 0x0d;

/**
 * Chooses between UTF-8 and a code page. It reads the bytes in order and stops at a point that depends on them alone,
 * so the choice is the same however they arrive.
 */
export class NarrowDetector {
  #index = 0;
  #telling = 0;
  #invalid = 0;
  #endOfSequence = -1;
  readonly #byteBefore: number;

  constructor(byteBefore: number) {
    this.#byteBefore = byteBefore;
  }

  /** Takes all the bytes so far, from the first that is not ASCII. Undefined asks for more. */
  choose(bytes: Uint8Array, last: boolean): 'utf-8' | 'code page' | undefined {
    while (this.#index < Math.min(bytes.length, WINDOW_SIZE)) {
      const index = this.#index;
      const size = utf8SizeAt(bytes, index);
      if (size === INCOMPLETE && !last) return undefined;
      if (size > 1) {
        // Other scripts come in runs of characters.
        if (isTellingLead(bytes[index] as number) || index === this.#endOfSequence) this.#telling++;
        this.#endOfSequence = index + size;
      } else if (size === INCOMPLETE && this.#looksCut(bytes, index)) this.#telling++;
      else if (size !== 1) this.#invalid++;
      // A few letters of a code page can be valid UTF-8 by chance, but hardly a whole line of them.
      if (this.#telling > 0 && this.#invalid === 0 && isLineEnd(bytes[index])) return 'utf-8';
      this.#index += Math.max(size, 1);
    }
    if (!last && this.#index < WINDOW_SIZE) return undefined;
    // UTF-8 with a few stray bytes is still UTF-8, and an error: as a code page all the rest would be garbled.
    return this.#telling >= this.#invalid ? 'utf-8' : 'code page';
  }

  /** Tells UTF-8 cut inside its last character from Windows-1252 that ends in an accent: `cafÃ` from `café` and `IRMÃ`. */
  #looksCut(bytes: Uint8Array, index: number): boolean {
    const lead = bytes[index] as number;
    if (index === this.#endOfSequence) return true;
    if (!isTellingLead(lead)) return false;
    const before = bytes[index - 1] ?? this.#byteBefore;
    return index + 1 < bytes.length || (lead < 0xe0 && before >= 0x61 && before <= 0x7a);
  }
}
