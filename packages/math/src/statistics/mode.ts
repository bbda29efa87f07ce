import { toFiniteValues } from './sample.js';

/**
 * The most frequent value. Of several that are equally frequent, it is the smallest.
 *
 * ```ts
 * import { mode } from '@zdir/math';
 *
 * mode([7, 3, 7, 3, 1]); // => 3
 * ```
 *
 * @throws `INVALID_ARGUMENT` for no values, or one that is not finite.
 */
export function mode(values: Iterable<number>): number {
  const sorted = toFiniteValues(values, 1, 'find the mode').sort();
  let commonest = 0;
  let longestRun = 0;
  let run = 0;
  for (const [i, value] of sorted.entries()) {
    run = i > 0 && value === sorted[i - 1] ? run + 1 : 1;
    if (run <= longestRun) continue;
    longestRun = run;
    commonest = value;
  }
  return commonest;
}
