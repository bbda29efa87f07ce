import { ZError } from '@zdir/core';
import { requireCount, requireText } from '../arguments.js';
import { ANY_LINE_END, mapLines } from './lines.js';
import { copyPattern } from './matches.js';

export interface StripLeadingOptions {
  /** How many repeats to take from each line at most. 1 by default; `Infinity` takes them all. */
  readonly count?: number | undefined;
  /** Throw if a line that is not empty has fewer than `count` repeats, or none when `count` is `Infinity`. */
  readonly strict?: boolean | undefined;
}

/**
 * Takes a prefix, or a match of a pattern, from the start of each line. Line ends are kept as they are.
 *
 * ```ts
 * import { stripLeading } from '@zdir/strings';
 *
 * stripLeading('> a\n> b', '> '); // => 'a\nb'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if it is given no text.
 */
export function stripLeading(text: string, prefix: string | RegExp, options: StripLeadingOptions = {}): string {
  requireText(text, 'strip leading text');
  const { count = 1, strict = false } = options;
  requireCount(count, 0, 'a count');
  const pattern = copyPattern(prefix, 'y');
  const needed = Number.isFinite(count) ? count : 1;
  return mapLines(text, ANY_LINE_END, (line, number) => {
    let rest = line;
    let taken = 0;
    for (; taken < count; taken++) {
      pattern.lastIndex = 0;
      if (!pattern.test(rest) || pattern.lastIndex === 0) break;
      rest = rest.slice(pattern.lastIndex);
    }
    if (strict && line !== '' && taken < needed) {
      const shown = typeof prefix === 'string' ? ZError.quote(prefix) : prefix;
      throw new ZError(
        'INVALID_FORMAT',
        `Cannot strip ${shown} from line ${number}: it starts with ${taken}, not ${needed}`,
      );
    }
    return rest;
  });
}
