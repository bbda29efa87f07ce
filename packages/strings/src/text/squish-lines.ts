import { requireText } from '../arguments.js';
import { ANY_LINE_END, mapLines } from './lines.js';

export interface SquishLinesOptions {
  /** Remove every blank line, where by default the first of each run stays. */
  readonly removeAll?: boolean | undefined;
  /** True by default: `\r\n` and `\r` end lines too. When false, a carriage return is ordinary text. */
  readonly carriageReturns?: boolean | undefined;
  /** Remove white space from the end of each line. */
  readonly trimEnd?: boolean | undefined;
  /** Remove white space from the start of each line. */
  readonly trimStart?: boolean | undefined;
}

/**
 * Shortens each run of blank lines to one. A line of white space is blank. Every line that stays keeps its line end.
 *
 * ```ts
 * import { squishLines } from '@zdir/strings';
 *
 * squishLines('a\n\n\n\nb'); // => 'a\n\nb'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if it is given no text.
 */
export function squishLines(text: string, options: SquishLinesOptions = {}): string {
  requireText(text, 'squish lines');
  const { removeAll, carriageReturns = true, trimEnd, trimStart } = options;
  let afterBlank = false;
  return mapLines(text, carriageReturns ? ANY_LINE_END : /\n/, (line) => {
    const first = line.search(/[\S\r]/);
    const drop = first < 0 && (removeAll || afterBlank);
    afterBlank = first < 0;
    if (drop) return undefined;
    if (first < 0) return trimStart || trimEnd ? '' : line;
    const end = trimEnd ? Math.max(line.trimEnd().length, line.lastIndexOf('\r') + 1) : line.length;
    return line.slice(trimStart ? first : 0, end);
  });
}
