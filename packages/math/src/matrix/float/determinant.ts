import { bigintArithmetic } from '../arithmetic.js';
import { exactDeterminant } from '../eliminate.js';
import type { FloatGrid } from '../grid.js';
import { factor } from './lu.js';

const EXACT_UP_TO = 16;
const LARGE = 2 ** 500;

/** The product of a diagonal, which may well overflow on its way to a result that does not. */
function diagonalProduct(cells: Float64Array, size: number): number {
  let product = 1;
  let scale = 0;
  const reduce = (value: number): number => {
    let reduced = value;
    for (; Math.abs(reduced) > LARGE && Number.isFinite(reduced); scale++) reduced /= LARGE;
    for (; Math.abs(reduced) < 1 / LARGE && reduced !== 0; scale--) reduced *= LARGE;
    return reduced;
  };
  for (let k = 0; k < size; k++) product = reduce(product * reduce(cells[k * size + k] as number));
  for (; scale !== 0; scale -= Math.sign(scale)) product *= LARGE ** Math.sign(scale);
  return product;
}

/** By LU; but a small matrix of whole numbers, whose determinant people expect to be whole, is worked exactly. */
export function floatDeterminant({ rows, cells }: FloatGrid): number {
  if (rows <= EXACT_UP_TO && cells.every(Number.isSafeInteger)) {
    const whole = Array.from(cells, (value) => BigInt(value));
    return Number(exactDeterminant({ rows, columns: rows, cells: whole, arithmetic: bigintArithmetic }));
  }
  const lu = factor(cells.slice() as Float64Array, rows);
  const sign = lu.swaps.reduce((sign, row, k) => (row === k ? sign : -sign), 1);
  const product = diagonalProduct(lu.cells, rows);
  // Elimination passes over a column of zeros, and so might never meet a NaN.
  return product === 0 && cells.some(Number.isNaN) ? Number.NaN : sign * product + 0;
}
