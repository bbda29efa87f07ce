import { centre, compensatedSum, finite, sumOfProducts, toSample } from './sample.js';

export interface DeviationOptions {
  /** The values are the whole population, so divide by n. The default is a sample, divided by n - 1. */
  readonly population?: boolean;
}

/**
 * The arithmetic mean, from a sum that keeps its digits.
 *
 * ```ts
 * import { mean } from '@zdir/math';
 *
 * mean([1, 2, 6]); // => 3
 * ```
 *
 * @throws `INVALID_ARGUMENT` for no values, or one that is not finite.
 */
export function mean(values: Iterable<number>): number {
  const sample = toSample(values, 1, 'find the mean');
  const first = sample.values[0] as number;
  // Dividing a rounded sum could miss the one value that they all have.
  const constant = sample.values.every((value) => value === first);
  return (constant ? first : compensatedSum(sample.values) / sample.values.length) * sample.scale;
}

function scaledVariance(input: Iterable<number>, { population }: DeviationOptions, action: string): [number, number] {
  const { values, scale } = toSample(input, population ? 1 : 2, action);
  centre(values);
  return [sumOfProducts(values, values) / (population ? values.length : values.length - 1), scale];
}

/**
 * The variance of a sample, unless `population` is set.
 *
 * ```ts
 * import { variance } from '@zdir/math';
 *
 * variance([1, 3]); // => 2
 * variance([1, 3], { population: true }); // => 1
 * ```
 *
 * @throws `INVALID_ARGUMENT` for too few values, or one that is not finite.
 */
export function variance(values: Iterable<number>, options: DeviationOptions = {}): number {
  const action = 'find the variance';
  const [scaled, scale] = scaledVariance(values, options, action);
  return finite(scaled * scale * scale, action);
}

/**
 * The square root of `variance`, with the same options and errors.
 *
 * ```ts
 * import { standardDeviation } from '@zdir/math';
 *
 * standardDeviation([1, 3, 5]); // => 2
 * standardDeviation([]); // throws INVALID_ARGUMENT
 * ```
 *
 * @throws `INVALID_ARGUMENT` for too few values, or for one that is not a finite number.
 */
export function standardDeviation(values: Iterable<number>, options: DeviationOptions = {}): number {
  const action = 'find the standard deviation';
  const [scaled, scale] = scaledVariance(values, options, action);
  return finite(Math.sqrt(scaled) * scale, action);
}
