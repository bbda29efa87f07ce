import { ZError } from '@zdir/core';
import { largestOf } from './dense.js';

/** A bidiagonal or symmetric tridiagonal matrix. `beside[k]` lies next to `diagonal[k]` and above `diagonal[k + 1]`. */
export interface Band {
  readonly diagonal: Float64Array;
  readonly beside: Float64Array;
}

/** The rows from `low` to `high`, both included, that are still tied together. */
export interface Span {
  readonly low: number;
  readonly high: number;
  /** An element no larger than this counts as zero. */
  readonly negligible: number;
}

/** The plane rotation that turns (x, y) into (length, 0). */
export interface Rotation {
  readonly cos: number;
  readonly sin: number;
  readonly length: number;
}

/** A value needs two or three sweeps, so this many mean that something is wrong. */
const SWEEPS_PER_VALUE = 30;

export function rotationOf(x: number, y: number): Rotation {
  const largest = Math.max(Math.abs(x), Math.abs(y));
  if (largest === 0) return { cos: 1, sin: 0, length: 0 };
  const across = x / largest;
  const up = y / largest;
  const length = Math.sqrt(across * across + up * up);
  return { cos: across / length, sin: up / length, length: length * largest };
}

/** Rotates two vectors into each other. There are none when only the values are wanted. */
export function rotate(x: Float64Array | undefined, y: Float64Array | undefined, { cos, sin }: Rotation): void {
  if (!x || !y) return;
  for (let i = 0, end = x.length; i < end; i++) {
    const first = x[i] as number;
    const second = y[i] as number;
    x[i] = cos * first + sin * second;
    y[i] = cos * second - sin * first;
  }
}

/** Three rotations of neighbouring vectors in one pass, which reads and writes each element once. */
function rotateThree(vectors: readonly Float64Array[], rotations: readonly Rotation[]): void {
  const [w, x, y, z] = vectors as [Float64Array, Float64Array, Float64Array, Float64Array];
  const { cos: cos0, sin: sin0 } = rotations[0] as Rotation;
  const { cos: cos1, sin: sin1 } = rotations[1] as Rotation;
  const { cos: cos2, sin: sin2 } = rotations[2] as Rotation;
  for (let i = 0, end = w.length; i < end; i++) {
    const first = w[i] as number;
    const second = x[i] as number;
    const third = y[i] as number;
    const fourth = z[i] as number;
    const turnedSecond = cos0 * second - sin0 * first;
    const turnedThird = cos1 * third - sin1 * turnedSecond;
    w[i] = cos0 * first + sin0 * second;
    x[i] = cos1 * turnedSecond + sin1 * third;
    y[i] = cos2 * turnedThird + sin2 * fourth;
    z[i] = cos2 * fourth - sin2 * turnedThird;
  }
}

/** Applies the rotations of a sweep in order: the first turns vectors `low` and `low + 1`, and each next one moves down by one. */
export function rotateAll(vectors: readonly Float64Array[], low: number, rotations: readonly Rotation[]): void {
  if (vectors.length === 0) return;
  let k = 0;
  for (; k + 3 <= rotations.length; k += 3) rotateThree(vectors.slice(low + k, low + k + 4), rotations.slice(k, k + 3));
  for (; k < rotations.length; k++) rotate(vectors[low + k], vectors[low + k + 1], rotations[k] as Rotation);
}

/** Wilkinson's shift: the eigenvalue of a symmetric 2 x 2 matrix that is nearer to its last element. */
export function shiftOf(first: number, beside: number, last: number): number {
  const middle = (first - last) / 2;
  const root = Math.hypot(middle, beside);
  return last - (beside * beside) / (middle < 0 ? middle - root : middle + root);
}

/** Sweeps the last span that is still tied together, until only the diagonal is left. */
export function diagonalize({ diagonal, beside }: Band, sweep: (span: Span) => void): void {
  const negligible = (Number.EPSILON / 2) * Math.max(largestOf(diagonal), largestOf(beside));
  // Written so that NaN stays tied, and ends in the error below.
  const isTied = (k: number): boolean => k >= 0 && !(Math.abs(beside[k] as number) <= negligible);
  const limit = SWEEPS_PER_VALUE * diagonal.length;
  let sweeps = 0;
  for (let high = diagonal.length - 1; high > 0; high--) {
    while (isTied(high - 1)) {
      if (++sweeps > limit) {
        throw new ZError('LIMIT_EXCEEDED', `Cannot decompose the matrix: it did not converge in ${limit} sweeps`);
      }
      let low = high - 1;
      while (isTied(low - 1)) low--;
      sweep({ low, high, negligible });
    }
  }
}
