import { ZError } from '@zdir/core';
import { requireCount, requireText } from '../arguments.js';
import { sentenceStarts } from './boundaries.js';
import { ENCLOSURE_LIMIT } from './enclosures.js';
import { REACH } from './gap.js';

export interface BreakOffOptions {
  /** Throw OUT_OF_RANGE where the first sentence is too long, instead of cutting it. */
  readonly strict?: boolean | undefined;
}

/** `head + rest` is the whole text. */
export interface BrokenOffText {
  readonly head: string;
  readonly rest: string;
  /** False if the first sentence did not fit, so that `head` is only a part of it. */
  readonly complete: boolean;
}

let graphemes: Intl.Segmenter | undefined;

/** The end of the last word that fits, else of the last character, and never 0. */
function cutInside(text: string, maxLength: number): number {
  for (let end = maxLength; end > 0; end--) {
    if (/^\S[^\S\u00a0\u202f]/.test(text.slice(end - 1, end + 1))) return end;
  }
  graphemes ??= new Intl.Segmenter('en');
  const start = graphemes.segment(text.slice(0, maxLength + 2)).containing(maxLength)?.index;
  if (start) return start;
  const splitsPair = (text.codePointAt(maxLength - 1) as number) > 0xffff;
  if (!splitsPair) return maxLength;
  if (maxLength > 1) return maxLength - 1;
  throw new ZError('OUT_OF_RANGE', 'Cannot break off 1 character: the first takes two UTF-16 units');
}

/**
 * Takes as many whole sentences as fit in `maxLength` UTF-16 units. White space after them goes to the rest. If not even
 * one fits, it is cut between words, or failing that between characters, so a loop over `rest` always ends.
 *
 * ```ts
 * import { breakOffSentences } from '@zdir/strings';
 *
 * breakOffSentences('We are done. Good!', 15).head; // => 'We are done.'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if it is given no text.
 */
export function breakOffSentences(text: string, maxLength: number, options: BreakOffOptions = {}): BrokenOffText {
  requireText(text, 'break off sentences');
  requireCount(maxLength, 1, 'a length');
  if (text.length <= maxLength) return { head: text, rest: '', complete: true };
  // Only so much can bear on the answer, and reading no more keeps a loop over a long text linear.
  const near = text.slice(0, maxLength + ENCLOSURE_LIMIT + REACH);
  let end = 0;
  for (const start of [...sentenceStarts(near), near.length]) {
    const sentenceEnd = near.slice(0, start).trimEnd().length;
    if (sentenceEnd > maxLength) break;
    end = sentenceEnd;
  }
  const complete = end > 0 || near.trim() === '';
  if (!complete && options.strict) {
    throw new ZError('OUT_OF_RANGE', `Cannot break off sentences: the first is longer than ${maxLength} characters`);
  }
  end ||= cutInside(near, maxLength);
  return { head: text.slice(0, end), rest: text.slice(end), complete };
}
