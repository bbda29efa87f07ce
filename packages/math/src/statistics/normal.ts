import { ZError } from '@zdir/core';

export interface NormalOptions {
  /** The default is 0. */
  readonly mean?: number;
  /** The default is 1. */
  readonly standardDeviation?: number;
}

const PEAK = 0.3989422804014327; // 1 / sqrt(2 pi)
/** Past this many deviations the density is below the smallest number. */
const VANISHES = 39;
/** From this many deviations on, the continued fraction is used in place of the series. */
const TAIL_FROM = 2;
/** The area beyond `TAIL_FROM`. */
const TAIL_AREA = 0.02275;
/** Each step of Newton's method doubles the digits, so after one this small no digit is left to gain. */
const LAST_STEP = 1e-9;
const MOST_STEPS = 50;

function checkCurve(x: number, { mean = 0, standardDeviation = 1 }: NormalOptions): void {
  if (
    typeof x !== 'number' ||
    Number.isNaN(x) ||
    !Number.isFinite(mean + standardDeviation) ||
    standardDeviation <= 0
  ) {
    const reason = 'it needs a number, a finite mean and a standard deviation above 0';
    throw new ZError('INVALID_ARGUMENT', `Cannot evaluate the normal curve at ${x}: ${reason}`);
  }
}

function standardize(x: number, options: NormalOptions): number {
  checkCurve(x, options);
  const { mean = 0, standardDeviation = 1 } = options;
  return (x - mean) / standardDeviation;
}

function density(z: number): number {
  if (Math.abs(z) > VANISHES) return 0;
  // Rounding z * z would cost hundreds of ulps in the tail. The square of a short leading part is exact.
  const head = Math.trunc(z * 64) / 64;
  return PEAK * Math.exp(-0.5 * (z - head) * (z + head)) * Math.exp(-0.5 * head * head);
}

/** The density at z over the area beyond it, for z of 2 or more, by Laplace's continued fraction. */
function tailRatio(z: number): number {
  let fraction = z;
  for (let n = Math.ceil(15 + 450 / (z * z)); n > 0; n--) fraction = z + n / fraction;
  return fraction;
}

const tail = (z: number): number => density(z) / tailRatio(z);

/** The area from 0 to z, by a series that is exact to the last digit up to `TAIL_FROM`. */
function centralArea(z: number): number {
  let series = 1;
  for (let n = 55; n > 1; n -= 2) series = 1 + (series * z * z) / n;
  return density(z) * z * series;
}

/**
 * The height of the normal curve at `x`.
 *
 * ```ts
 * import { normalDensity } from '@zdir/math';
 *
 * normalDensity(0).toFixed(4); // => '0.3989'
 * ```
 */
export function normalDensity(x: number, options: NormalOptions = {}): number {
  return density(standardize(x, options)) / (options.standardDeviation ?? 1);
}

/**
 * The chance of a value at or below `x`. Accurate far into the lower tail; for the upper one, negate `x`.
 *
 * ```ts
 * import { cumulativeNormal } from '@zdir/math';
 *
 * cumulativeNormal(1.96).toFixed(3); // => '0.975'
 * cumulativeNormal(0, { standardDeviation: -1 }); // throws INVALID_ARGUMENT
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a standard deviation that is not positive.
 */
export function cumulativeNormal(x: number, options: NormalOptions = {}): number {
  const z = standardize(x, options);
  if (z <= -TAIL_FROM) return tail(-z);
  if (z >= TAIL_FROM) return 1 - tail(z);
  return 0.5 + centralArea(z);
}

/** Newton's method. Both curves below are concave, so it closes in from one side and cannot overshoot. */
function findRoot(start: number, stepAt: (z: number) => number): number {
  let z = start;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const step = stepAt(z);
    z += step;
    if (Math.abs(step) <= LAST_STEP * z) return z;
  }
  throw new ZError('LIMIT_EXCEEDED', 'Cannot invert the normal curve: it did not converge');
}

/** The z beyond which the area is `p`, for a `p` up to a half. The tail is solved in logarithms, which never underflow. */
function deviationsFor(p: number): number {
  if (p > TAIL_AREA) return findRoot(0, (z) => (0.5 - p - centralArea(z)) / density(z));
  const logP = Math.log(p);
  return findRoot(Math.sqrt(-2 * logP), (z) => {
    const ratio = tailRatio(z);
    return (Math.log(PEAK / ratio) - (z * z) / 2 - logP) / ratio;
  });
}

/**
 * The value at or below which the chance is `p`: the inverse of `cumulativeNormal`. 0 and 1 give the infinities.
 *
 * ```ts
 * import { inverseNormal } from '@zdir/math';
 *
 * inverseNormal(0.975).toFixed(12); // => '1.959963984540'
 * ```
 *
 * @throws `OUT_OF_RANGE` for a `p` outside 0 to 1.
 */
export function inverseNormal(p: number, options: NormalOptions = {}): number {
  ZError.checkOptions(options, ['mean', 'standardDeviation']);
  if (typeof p !== 'number' || !(p >= 0 && p <= 1)) {
    throw new ZError('OUT_OF_RANGE', `Cannot invert the normal curve at ${p}: a chance is a number from 0 to 1`);
  }
  checkCurve(p, options);
  const { mean = 0, standardDeviation = 1 } = options;
  const smaller = Math.min(p, 1 - p);
  const deviations = smaller === 0 ? Number.POSITIVE_INFINITY : deviationsFor(smaller);
  return mean + Math.sign(p - 0.5) * deviations * standardDeviation;
}
