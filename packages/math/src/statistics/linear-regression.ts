import { ZError } from '@zdir/core';
import { centre, finite, sumOfProducts, toPairs } from './sample.js';

/**
 * The least-squares line `y = slope * x + intercept`.
 *
 * ```ts
 * import { linearRegression } from '@zdir/math';
 *
 * linearRegression([1, 2, 3], [3, 5, 7]); // => { slope: 2, intercept: 1 }
 * ```
 *
 * @throws `SHAPE_MISMATCH` for lists of different lengths, and `INVALID_ARGUMENT` if all the x values are the same.
 */
export function linearRegression(xs: Iterable<number>, ys: Iterable<number>): { slope: number; intercept: number } {
  const action = 'fit a line';
  const { x, y } = toPairs([xs, ys], 2, action);
  const meanX = centre(x.values);
  const meanY = centre(y.values);
  const spread = sumOfProducts(x.values, x.values);
  if (spread === 0) throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: all the x values are the same`);
  const slope = sumOfProducts(x.values, y.values) / spread;
  return {
    slope: finite(x.scale === y.scale ? slope : (slope * y.scale) / x.scale, action),
    intercept: finite((meanY - slope * meanX) * y.scale, action),
  };
}
