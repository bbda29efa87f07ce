import { ZError } from '@zdir/core';
import { type FloatGrid, transposed } from '../grid.js';
import { checkResult, dotFrom, largestOf, normalize, rowsOf } from './dense.js';
import { singularValues } from './svd.js';

/**
 * `frobenius` is the root of the sum of squares, and `max` the largest magnitude. 1 is the largest sum of magnitudes
 * in a column, `infinity` that in a row, and 2 the largest singular value.
 */
export type NormKind = 'frobenius' | 'max' | 1 | 2 | 'infinity';

function frobenius({ cells }: FloatGrid): number {
  const values = new Float64Array(cells);
  const scale = normalize(values);
  return Math.sqrt(dotFrom(values, values, 0)) * scale;
}

function largestRowSum(a: FloatGrid): number {
  return largestOf(Float64Array.from(rowsOf(a), (row) => row.reduce((total, value) => total + Math.abs(value), 0)));
}

const NORMS: Record<NormKind, (a: FloatGrid) => number> = {
  frobenius,
  max: (a) => largestOf(a.cells),
  1: (a) => largestRowSum(transposed(a)),
  2: (a) => singularValues(a)[0] ?? 0,
  infinity: largestRowSum,
};

export function norm(a: FloatGrid, kind: NormKind): number {
  if (!Object.hasOwn(NORMS, kind)) {
    const reason = 'the kinds are "frobenius", "max", 1, 2 and "infinity"';
    throw new ZError('INVALID_ARGUMENT', `Cannot find the norm ${ZError.quote(String(kind))}: ${reason}`);
  }
  const result = NORMS[kind](a);
  checkResult(Float64Array.of(result), 'find the norm of');
  return result;
}
