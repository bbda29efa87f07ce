import { requireText } from '../arguments.js';
import { sentenceStarts } from './boundaries.js';

/**
 * Cuts prose into sentences, by rules made for English. Each keeps the white space after it, so that joining them gives
 * the text back. A blank line or a list item starts a sentence; a single line break does not. Sentences inside
 * quotation marks or brackets stay together.
 *
 * ```ts
 * import { splitSentences } from '@zdir/strings';
 *
 * splitSentences('Dr. Lee came. She sat.'); // => ['Dr. Lee came. ', 'She sat.']
 * ```
 *
 * @throws `INVALID_ARGUMENT` if it is given no text.
 */
export function splitSentences(text: string): string[] {
  requireText(text, 'split sentences');
  const sentences: string[] = [];
  let start = 0;
  for (const next of sentenceStarts(text)) {
    sentences.push(text.slice(start, next));
    start = next;
  }
  if (text) sentences.push(text.slice(start));
  return sentences;
}
