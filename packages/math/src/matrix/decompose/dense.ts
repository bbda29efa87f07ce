import { ZError } from '@zdir/core';
import { floatArithmetic } from '../arithmetic.js';
import { copyOf, type FloatGrid, shapeOf, zeros } from '../grid.js';

/** Two mirrored elements may differ by this share of the largest element, which rounding can explain. */
const SYMMETRY_TOLERANCE = 1e-10;
/** Keeps a scale and its reciprocal finite. */
const LARGEST_EXPONENT = 1000;

export const floatZeros = (rows: number, columns: number): FloatGrid =>
  zeros(rows, columns, floatArithmetic) as FloatGrid;

/** A view of each row. The decompositions keep the vectors that they work on in rows, where they are contiguous. */
export function rowsOf({ rows, columns, cells }: FloatGrid): Float64Array[] {
  return Array.from({ length: rows }, (_, i) => cells.subarray(i * columns, (i + 1) * columns));
}

/** A copy of the rows with these indexes, as columns. */
export function columnsFrom(grid: FloatGrid, order: readonly number[]): FloatGrid {
  const result = floatZeros(grid.columns, order.length);
  for (const [j, row] of order.entries()) {
    for (let i = 0; i < grid.columns; i++)
      result.cells[i * order.length + j] = grid.cells[row * grid.columns + i] as number;
  }
  return result;
}

export function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i] as number));
  return largest;
}

/** Adding 0 turns -0 into 0. */
export function multiplyBy(values: Float64Array, factor: number): void {
  for (let i = 0; i < values.length; i++) values[i] = (values[i] as number) * factor + 0;
}

/** Divides by a power of two, which rounds nothing, so that squares neither overflow nor vanish. Gives the divisor. */
export function normalize(values: Float64Array): number {
  const exponent = Math.floor(Math.log2(largestOf(values) || 1));
  const scale = 2 ** Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent));
  multiplyBy(values, 1 / scale);
  return scale;
}

/** The dot product of two vectors from index `start` on. Two running sums let the processor overlap the additions. */
export function dotFrom(x: Float64Array, y: Float64Array, start: number): number {
  const last = x.length - 1;
  let even = 0;
  let odd = 0;
  let i = start;
  for (; i < last; i += 2) {
    even += (x[i] as number) * (y[i] as number);
    odd += (x[i + 1] as number) * (y[i + 1] as number);
  }
  return even + odd + (i === last ? (x[i] as number) * (y[i] as number) : 0);
}

/** Adds `factor` times `x` to `target`, from index `start` on. */
export function addMultiple(target: Float64Array, x: Float64Array, factor: number, start: number): void {
  for (let i = start, end = target.length; i < end; i++) (target[i] as number) += factor * (x[i] as number);
}

export function checkFinite(grid: FloatGrid, action: string): void {
  if (Number.isFinite(largestOf(grid.cells))) return;
  throw new ZError('INVALID_ARGUMENT', `Cannot ${action} a ${shapeOf(grid)} matrix: it holds NaN or an infinity`);
}

export function checkResult(values: Float64Array, action: string): void {
  if (Number.isFinite(largestOf(values))) return;
  throw new ZError('OUT_OF_RANGE', `Cannot ${action} the matrix: the result is too large for a number`);
}

/** A copy of a square matrix whose halves agree exactly. Throws if they differed by more than rounding. */
export function symmetricCopy(grid: FloatGrid, action: string): FloatGrid {
  const copy = copyOf(grid);
  const { rows: size, cells } = copy;
  const tolerance = SYMMETRY_TOLERANCE * largestOf(cells);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const below = cells[i * size + j] as number;
      const gap = (cells[j * size + i] as number) - below;
      if (gap === 0) continue;
      if (Math.abs(gap) > tolerance) {
        const reason = `it must be symmetric, and elements (${i}, ${j}) and (${j}, ${i}) differ`;
        throw new ZError('INVALID_ARGUMENT', `Cannot ${action} a ${shapeOf(grid)} matrix: ${reason}`);
      }
      cells[i * size + j] = below + gap / 2;
      cells[j * size + i] = below + gap / 2;
    }
  }
  return copy;
}
