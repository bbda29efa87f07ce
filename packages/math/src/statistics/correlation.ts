import { ZError } from '@zdir/core';
import type { DeviationOptions } from './moments.js';
import { centre, finite, sumOfProducts, toFiniteValues, toPairs } from './sample.js';

/** Centres the values in place, and gives their sum of squares, which must not be 0. */
function spreadOf(values: Float64Array, name: string, action: string): number {
  const isConstant = values.every((value) => value === values[0]);
  if (isConstant) throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: all the ${name} values are the same`);
  centre(values);
  return sumOfProducts(values, values);
}

/**
 * How two lists vary together. It is a sample's, divided by n - 1, unless `population` is set.
 *
 * ```ts
 * import { covariance } from '@zdir/math';
 *
 * covariance([1, 2, 3], [2, 4, 9]); // => 3.5
 * ```
 *
 * @throws `SHAPE_MISMATCH` for lists of different lengths, and `INVALID_ARGUMENT` for too few values.
 */
export function covariance(xs: Iterable<number>, ys: Iterable<number>, options: DeviationOptions = {}): number {
  ZError.checkOptions(options, ['population']);
  const action = 'find the covariance';
  const lostToMean = options.population ? 0 : 1;
  const { x, y } = toPairs([xs, ys], lostToMean + 1, action);
  centre(x.values);
  centre(y.values);
  const scaled = sumOfProducts(x.values, y.values) / (x.values.length - lostToMean);
  return finite(x.scale === y.scale ? scaled * x.scale * y.scale : scaled * (x.scale * y.scale), action);
}

function pearson(xs: Iterable<number>, ys: Iterable<number>, action: string): number {
  const { x, y } = toPairs([xs, ys], 2, action);
  const spreadX = spreadOf(x.values, 'x', action);
  const spreadY = spreadOf(y.values, 'y', action);
  // One root keeps a perfect fit at exactly 1, but the product under it may overflow or vanish.
  const joint = spreadX * spreadY;
  const isSafe = Number.isFinite(joint) && Number.isFinite(1 / joint);
  const root = isSafe ? Math.sqrt(joint) : Math.sqrt(spreadX) * Math.sqrt(spreadY);
  return Math.max(-1, Math.min(1, sumOfProducts(x.values, y.values) / root));
}

/**
 * Pearson's correlation, from -1 to 1.
 *
 * ```ts
 * import { correlation } from '@zdir/math';
 *
 * correlation([1, 2, 3], [6, 4, 2]); // => -1
 * ```
 *
 * @throws `SHAPE_MISMATCH` for lists of different lengths, and `INVALID_ARGUMENT` for one whose values are all the same.
 */
export function correlation(xs: Iterable<number>, ys: Iterable<number>): number {
  return pearson(xs, ys, 'find the correlation');
}

/**
 * The share of the variance of `ys` that a model explains. The default model is the least-squares line.
 * It is negative for a model that does worse than the mean.
 *
 * ```ts
 * import { rSquared } from '@zdir/math';
 *
 * rSquared([1, 2, 3], [1, 3, 2]); // => 0.25
 * rSquared([1, 2, 3], [1, 4, 9], (x) => x * x); // => 1
 * ```
 *
 * @throws as `correlation` does, and `INVALID_ARGUMENT` if the model gives something other than a finite number.
 */
export function rSquared(xs: Iterable<number>, ys: Iterable<number>, model?: (x: number) => number): number {
  const action = 'find r squared';
  if (model === undefined) return pearson(xs, ys, action) ** 2;
  const { x, y } = toPairs([xs, ys], 2, action);
  const answers = Array.from(x.values, (value) => model(value * x.scale));
  const predicted = toFiniteValues(answers, 0, `${action} from the model's answers`);
  const residuals = y.values.map((value, i) => value - (predicted[i] as number) / y.scale);
  return finite(1 - sumOfProducts(residuals, residuals) / spreadOf(y.values, 'y', action), action);
}
