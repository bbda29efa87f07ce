import { requireCount, requireText } from '../arguments.js';

export interface FindAnyCaseOptions {
  /** The index at which to start. */
  readonly from?: number | undefined;
}

/** A place in the original text. Its length may differ from the target's: `ß` matches `SS`. */
export interface TextMatch {
  readonly index: number;
  readonly length: number;
}

const DOT_ABOVE = '\u0307';
const isAccent = (code: number): boolean => code >= 0x300 && code <= 0x36f;

/** Reads one character with its accents at a time, in a form that is the same for every case. */
class Folder {
  readonly #cache = new Map<string, string>();
  readonly #text: string;
  index: number;

  constructor(text: string, index: number) {
    this.#text = text;
    this.index = index;
  }

  next(): string {
    const start = this.index;
    const point = this.#text.codePointAt(start) as number;
    this.index += point > 0xffff ? 2 : 1;
    // Normalising is quadratic in the number of accents, and no real letter has more than a few.
    while (this.index - start < 32 && isAccent(this.#text.charCodeAt(this.index))) this.index++;
    if (point < 0x80 && this.index === start + 1) {
      return String.fromCharCode(point >= 0x41 && point <= 0x5a ? point + 0x20 : point);
    }
    const character = this.#text.slice(start, this.index);
    let folded = this.#cache.get(character);
    if (folded === undefined) {
      // Lower case first, for ẞ; upper case last, which has one sigma and one I.
      folded = character.normalize('NFD').toLowerCase().toUpperCase().replace(`I${DOT_ABOVE}`, 'I');
      folded = folded.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
      this.#cache.set(character, folded);
    }
    return folded;
  }
}

/** For each prefix of the target, the longest shorter prefix that ends it (Knuth, Morris and Pratt). */
function bordersOf(target: string): number[] {
  const borders = [0];
  for (let i = 1, length = 0; i < target.length; i++) {
    while (length > 0 && target[i] !== target[length]) length = borders[length - 1] as number;
    if (target[i] === target[length]) length++;
    borders.push(length);
  }
  return borders;
}

/**
 * Finds the first `target` in any case, and tells where it is in `text` itself, which lowering both strings cannot.
 * `ß` matches `ss`, and `İ` and `ı` match `i`. Accents count, composed or not. A match never takes half a character.
 *
 * ```ts
 * import { findAnyCase } from '@zdir/strings';
 *
 * findAnyCase('Die Straße', 'STRASSE'); // => { index: 4, length: 6 }
 * ```
 *
 * @throws `INVALID_ARGUMENT` if it is given no text.
 */
export function findAnyCase(text: string, target: string, options: FindAnyCaseOptions = {}): TextMatch | undefined {
  requireText(text, 'search text');
  requireText(target, 'search text');
  const { from = 0 } = options;
  requireCount(from, 0, 'an index');
  if (target === '') return from <= text.length ? { index: from, length: 0 } : undefined;
  let wanted = '';
  for (const folder = new Folder(target, 0); folder.index < target.length; ) wanted += folder.next();
  const borders = bordersOf(wanted);
  // Where each of the latest folded units began in the text, or -1 for one from the middle of a character.
  const origins = new Array<number>(wanted.length).fill(-1);
  let seen = 0;
  let matched = 0;
  for (const folder = new Folder(text, from); folder.index < text.length; ) {
    const start = folder.index;
    const folded = folder.next();
    for (let i = 0; i < folded.length; i++) {
      origins[seen++ % wanted.length] = i === 0 ? start : -1;
      while (matched > 0 && folded[i] !== wanted[matched]) matched = borders[matched - 1] as number;
      if (folded[i] === wanted[matched]) matched++;
    }
    const index = origins[seen % wanted.length] as number;
    if (matched === wanted.length && index >= 0) return { index, length: folder.index - index };
  }
  return undefined;
}
