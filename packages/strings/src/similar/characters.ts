import { ZError } from '@zdir/core';

/** Comparing two texts takes the product of their lengths in steps. */
const MAX_LENGTH = 10_000;
const SURROGATE = /[\ud800-\udfff]/;

/** A text as a list of code points, so that an emoji or a rare Han character counts as one. */
export function charactersOf(text: string): ArrayLike<string> {
  if (text.length > MAX_LENGTH) {
    throw new ZError(
      'LIMIT_EXCEEDED',
      `Cannot compare a text of ${text.length} characters: the limit is ${MAX_LENGTH}`,
    );
  }
  return SURROGATE.test(text) ? Array.from(text) : text;
}
