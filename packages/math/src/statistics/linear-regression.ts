import { ZError } from '@zdir/core';
import { centre, finite, sumOfProducts, toSample } from './sample.js';

/** The least-squares line `y = slope * x + intercept`. */
export function linearRegression(xs: Iterable<number>, ys: Iterable<number>): { slope: number; intercept: number } {
  const action = 'fit a line';
  const [x, y] = [toSample(xs, 2, action), toSample(ys, 2, action)];
  if (x.values.length !== y.values.length) {
    throw new ZError(
      'SHAPE_MISMATCH',
      `Cannot ${action}: there are ${x.values.length} x values and ${y.values.length} y values`,
    );
  }
  const [meanX, meanY] = [centre(x.values), centre(y.values)];
  const spread = sumOfProducts(x.values, x.values);
  if (spread === 0) throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: all the x values are the same`);
  const slope = sumOfProducts(x.values, y.values) / spread;
  return {
    slope: finite(x.scale === y.scale ? slope : (slope * y.scale) / x.scale, action),
    intercept: finite((meanY - slope * meanX) * y.scale, action),
  };
}
