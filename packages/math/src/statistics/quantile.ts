import { ZError } from '@zdir/core';
import { toFiniteValues } from './sample.js';
import { select } from './select.js';

/** The values are reordered. */
function quantileOf(values: Float64Array, p: number): number {
  if (typeof p !== 'number' || !(p >= 0 && p <= 1)) {
    throw new ZError('OUT_OF_RANGE', `Cannot find the quantile ${p}: it must be a number from 0 to 1`);
  }
  const position = (values.length - 1) * p;
  const rank = Math.floor(position);
  const fraction = position - rank;
  select(values, rank);
  const below = values[rank] as number;
  if (fraction === 0) return below;
  let above = Number.POSITIVE_INFINITY;
  for (let i = rank + 1; i < values.length; i++) above = Math.min(above, values[i] as number);
  const gap = above - below;
  // The gap between two huge values of opposite signs overflows.
  return Number.isFinite(gap) ? below + fraction * gap : below * (1 - fraction) + above * fraction;
}

/**
 * The value below which the share `p` of the values lies. It interpolates between neighbours, as R's type 7,
 * NumPy and a spreadsheet's PERCENTILE do.
 *
 * ```ts
 * import { quantile } from '@zdir/math';
 *
 * quantile([4, 1, 3, 2], 0.25); // => 1.75
 * ```
 *
 * @throws `INVALID_ARGUMENT` for no values or one that is not finite, and `OUT_OF_RANGE` for a `p` outside 0 to 1.
 */
export function quantile(values: Iterable<number>, p: number): number;
/** Several quantiles of one list. */
export function quantile(values: Iterable<number>, ps: readonly number[]): number[];
export function quantile(values: Iterable<number>, p: number | readonly number[]): number | number[] {
  const copy = toFiniteValues(values, 1, 'find a quantile');
  return Array.isArray(p) ? p.map((share) => quantileOf(copy, share)) : quantileOf(copy, p as number);
}

/**
 * The middle value, or the mean of the middle two.
 *
 * ```ts
 * import { median } from '@zdir/math';
 *
 * median([10, 9, 2, 1]); // => 5.5
 * ```
 *
 * @throws `INVALID_ARGUMENT` for no values, or one that is not finite.
 */
export function median(values: Iterable<number>): number {
  return quantileOf(toFiniteValues(values, 1, 'find the median'), 0.5);
}
