const FIRST_UNITS = 64;
/** Longer words are indexed by their start. */
const MAX_WORD_LENGTH = 40;

export const shortened = (word: string): string =>
  word.length > MAX_WORD_LENGTH ? Array.from(word).slice(0, MAX_WORD_LENGTH).join('') : word;

/** Gathers words in one array, each as its length and its UTF-16 units. A large import would make millions of strings. */
export class WordList {
  size = 0;
  #units = new Uint16Array(FIRST_UNITS);

  /** Adds the word that a letter and a text make together. */
  add(letter: string, text: string): void {
    const rest = shortened(text);
    const end = this.size + 2 + rest.length;
    if (end > this.#units.length) {
      const larger = new Uint16Array(2 * end);
      larger.set(this.#units);
      this.#units = larger;
    }
    const units = this.#units;
    let at = this.size;
    units[at++] = 1 + rest.length;
    units[at++] = letter.charCodeAt(0);
    for (let i = 0; i < rest.length; i++) units[at++] = rest.charCodeAt(i);
    this.size = end;
  }

  /** Gives the words so far, and starts afresh. */
  take(): Uint16Array {
    const units = this.#units.slice(0, this.size);
    this.size = 0;
    return units;
  }
}
