import { ZError } from '@zdir/core';
import { toFiniteValues } from './sample.js';

function interpolate(sorted: Float64Array, p: number): number {
  if (typeof p !== 'number' || !(p >= 0 && p <= 1)) {
    throw new ZError('OUT_OF_RANGE', `Cannot find the quantile ${p}: it must be a number from 0 to 1`);
  }
  const position = (sorted.length - 1) * p;
  const fraction = position % 1;
  const below = sorted[Math.floor(position)] as number;
  const above = sorted[Math.ceil(position)] as number;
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
/** Several quantiles, for the price of one sort. */
export function quantile(values: Iterable<number>, ps: readonly number[]): number[];
export function quantile(values: Iterable<number>, p: number | readonly number[]): number | number[] {
  const sorted = toFiniteValues(values, 1, 'find a quantile').sort();
  return Array.isArray(p) ? p.map((share) => interpolate(sorted, share)) : interpolate(sorted, p as number);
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
  return interpolate(toFiniteValues(values, 1, 'find the median').sort(), 0.5);
}
