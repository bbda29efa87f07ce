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

function standardize(x: number, { mean = 0, standardDeviation = 1 }: NormalOptions): number {
  if (
    typeof x !== 'number' ||
    Number.isNaN(x) ||
    !Number.isFinite(mean + standardDeviation) ||
    standardDeviation <= 0
  ) {
    const reason = 'it needs a number, a finite mean and a standard deviation above 0';
    throw new ZError('INVALID_ARGUMENT', `Cannot evaluate the normal curve at ${x}: ${reason}`);
  }
  return (x - mean) / standardDeviation;
}

function density(z: number): number {
  if (Math.abs(z) > VANISHES) return 0;
  // Rounding z * z would cost hundreds of ulps in the tail. The square of a short leading part is exact.
  const head = Math.trunc(z * 64) / 64;
  return PEAK * Math.exp(-0.5 * (z - head) * (z + head)) * Math.exp(-0.5 * head * head);
}

/** The area beyond z, for z of 2 or more, by Laplace's continued fraction. */
function tail(z: number): number {
  let fraction = z;
  for (let n = Math.ceil(15 + 450 / (z * z)); n > 0; n--) fraction = z + n / fraction;
  return density(z) / fraction;
}

export function normalDensity(x: number, options: NormalOptions = {}): number {
  return density(standardize(x, options)) / (options.standardDeviation ?? 1);
}

/** The chance of a value at or below `x`. Accurate far into the lower tail; for the upper one, negate `x`. */
export function cumulativeNormal(x: number, options: NormalOptions = {}): number {
  const z = standardize(x, options);
  if (z <= -2) return tail(-z);
  if (z >= 2) return 1 - tail(z);
  let series = 1;
  for (let n = 55; n > 1; n -= 2) series = 1 + (series * z * z) / n;
  return 0.5 + density(z) * z * series;
}
