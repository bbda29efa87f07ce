import { ZError } from '@zdir/core';
import { copyOf, type FloatGrid, singular } from '../grid.js';
import { inverseNorm, normOf } from './condition.js';
import { factor, solveFactored } from './lu.js';

/** Scales each row or each column by a power of two, which rounds nothing, so that its largest element is near 1. */
function balance(cells: Float64Array, size: number, [across, along]: [number, number]): number[] {
  return Array.from({ length: size }, (_, line) => {
    const start = line * across;
    const end = line * across + size * along;
    let largest = 0;
    for (let at = start; at < end; at += along) largest = Math.max(largest, Math.abs(cells[at] as number));
    if (!Number.isFinite(largest)) {
      throw new ZError('INVALID_ARGUMENT', 'Cannot solve or invert the matrix: it holds NaN or an infinity');
    }
    const scale = 2 ** Math.min(1000, -Math.floor(Math.log2(largest)));
    if (scale !== 1) for (let at = start; at < end; at += along) (cells[at] as number) *= scale;
    return scale;
  });
}

function scaleRows({ cells, columns }: FloatGrid, scales: number[]): void {
  for (const [i, scale] of scales.entries()) {
    // Adding 0 turns -0 into 0.
    for (let at = i * columns, end = at + columns; at < end; at++) cells[at] = (cells[at] as number) * scale + 0;
  }
}

/** Refuses a matrix so near to singular that no digit of the answer would be right. The units of rows and columns do not count. */
export function floatSolve(a: FloatGrid, b: FloatGrid): FloatGrid {
  const size = a.rows;
  const cells = a.cells.slice() as Float64Array;
  const rowScales = balance(cells, size, [size, 1]);
  const columnScales = balance(cells, size, [1, size]);
  const norm = normOf(cells, size);
  const lu = factor(cells, size);
  if (!(norm * inverseNorm(lu) * Number.EPSILON < 1)) throw singular(a, ', or too nearly so for floats');
  const x = copyOf(b);
  scaleRows(x, rowScales);
  solveFactored(lu, x.cells);
  scaleRows(x, columnScales);
  return x;
}
