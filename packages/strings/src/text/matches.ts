import { ZError } from '@zdir/core';
import { requireText } from '../arguments.js';

/** A fresh copy that is global or sticky as asked, so that the caller's flags and `lastIndex` play no part. */
export function copyPattern(pattern: string | RegExp, flag: 'g' | 'y'): RegExp {
  if (typeof pattern === 'string') return new RegExp(pattern.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), flag);
  if (typeof pattern?.source !== 'string') {
    throw new ZError('INVALID_ARGUMENT', 'Cannot match text: the pattern must be a string or a RegExp');
  }
  return new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, '') + flag);
}

/**
 * Every match that is not empty, with or without the `g` flag. A string stands for itself.
 *
 * ```ts
 * import { extractMatches } from '@zdir/strings';
 *
 * extractMatches('rooms 12 and 7', /\d+/); // => ['12', '7']
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a pattern that is neither a string nor a RegExp.
 */
export function extractMatches(text: string, pattern: string | RegExp): string[] {
  requireText(text, 'extract matches');
  return text.match(copyPattern(pattern, 'g'))?.filter(Boolean) ?? [];
}

/**
 * The text less every match, in one pass, with or without the `g` flag. A string stands for itself.
 *
 * ```ts
 * import { removeMatches } from '@zdir/strings';
 *
 * removeMatches('a-b-c', '-'); // => 'abc'
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a pattern that is neither a string nor a RegExp.
 */
export function removeMatches(text: string, pattern: string | RegExp): string {
  requireText(text, 'remove matches');
  return text.replace(copyPattern(pattern, 'g'), '');
}
