import { requireText } from '../arguments.js';

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const SEPARATOR = /[\s—―…\u200b、。，！？]/u;
const WORDLIKE = /[\p{L}\p{N}]/u;

/**
 * A word stands between spaces, long dashes or ellipses and has a letter or a digit, so `don't`, `well-known` and
 * `3.14` are one each and a lone `&` is none. As in word processors, each Chinese or Japanese character counts as one.
 *
 * ```ts
 * import { countWords } from '@zdir/strings';
 *
 * countWords('Look, the parcel came!'); // => 4
 * ```
 *
 * @throws `INVALID_ARGUMENT` if it is given no text.
 */
export function countWords(text: string): number {
  requireText(text, 'count words');
  let count = 0;
  let counted = false;
  let previous = '';
  for (const character of text) {
    const doubled = character === previous && (character === '-' || character === '.');
    previous = character;
    if (character >= 'a' && character <= 'z' && counted) continue;
    if (doubled || SEPARATOR.test(character)) counted = false;
    else if (UNSPACED.test(character)) {
      count++;
      counted = false;
    } else if (!counted && character !== 'ー' && WORDLIKE.test(character)) {
      count++;
      counted = true;
    }
  }
  return count;
}
