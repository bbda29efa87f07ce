import { ZError } from '@zdir/core';
import { whole } from '../float/block.js';
import { inverseNorm, normOf } from '../float/condition.js';
import { solveUpper } from '../float/triangular.js';
import { type FloatGrid, shapeOf, transposed } from '../grid.js';
import { checkResult, floatZeros, normalize, rowsOf } from './dense.js';
import { factorQr } from './qr.js';
import { PANEL } from './reflectors.js';

/** Rounding leaves about an epsilon a row in place of a zero, and a few even in the smallest matrix. */
const LEAST_ROUNDINGS = 8;

function hasIndependentColumns({ rows: size, columns, cells }: FloatGrid, height: number): boolean {
  if (size < columns) return false;
  // A triangle is its own LU factorization, with no rows swapped.
  const swaps = Array.from({ length: size }, (_, k) => k);
  const condition = normOf(cells, size) * inverseNorm({ size, cells, swaps });
  return condition * Math.max(height, LEAST_ROUNDINGS) * Number.EPSILON < 1;
}

/** Solves R x = Q' b. The units of the columns do not count towards whether they are independent. */
export function leastSquares(a: FloatGrid, b: FloatGrid): FloatGrid {
  const size = a.columns;
  const x = floatZeros(size, b.columns);
  if (size === 0) return x;
  const { reflectors, r, scales } = factorQr(a);
  if (!hasIndependentColumns(r, a.rows)) {
    const reason = 'its columns are not independent, so many answers fit; pseudoInverse gives the shortest';
    throw new ZError('SINGULAR_MATRIX', `Cannot solve by least squares with the ${shapeOf(a)} matrix: ${reason}`);
  }
  const sides = transposed(b);
  const sideScales = rowsOf(sides).map(normalize);
  for (let first = 0; first < size; first += PANEL) reflectors.reflectRows(sides, { first, top: 0 });
  x.cells.set(transposed(sides).cells.subarray(0, x.cells.length));
  solveUpper(whole(r), whole(x), { size, columns: x.columns });
  for (const [i, row] of rowsOf(x).entries()) {
    for (const [j, scale] of sideScales.entries()) row[j] = (row[j] as number) * (scale / (scales[i] as number)) + 0;
  }
  checkResult(x.cells, 'solve by least squares with');
  return x;
}
