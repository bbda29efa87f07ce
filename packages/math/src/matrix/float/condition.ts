import { type Lu, solveFactored, swapFloatRows } from './lu.js';

/** Replaces the vector by the solution of the transposed system. */
function solveTransposed({ size, cells, swaps }: Lu, x: Float64Array): void {
  for (let k = 0; k < size; k++) {
    const value = (x[k] as number) / (cells[k * size + k] as number);
    x[k] = value;
    for (let j = k + 1; j < size; j++) (x[j] as number) -= value * (cells[k * size + j] as number);
  }
  for (let k = size - 1; k >= 0; k--) {
    for (let j = 0; j < k; j++) (x[j] as number) -= (x[k] as number) * (cells[k * size + j] as number);
  }
  for (let k = size - 1; k >= 0; k--) swapFloatRows(x, 1, [k, swaps[k] as number]);
}

/** The greatest sum of magnitudes in a column. */
export function normOf(cells: Float64Array, size: number): number {
  const sums = new Float64Array(size);
  for (let row = 0; row < cells.length; row += size) {
    for (let j = 0; j < size; j++) (sums[j] as number) += Math.abs(cells[row + j] as number);
  }
  return sums.reduce((most, sum) => Math.max(most, sum), 0);
}

/** Hager's estimate of the norm of the inverse: a few solves climb towards its heaviest column. */
export function inverseNorm(lu: Lu): number {
  // An uneven start, since a regular one is often at right angles to the very direction that is sought.
  let x = Float64Array.from({ length: lu.size }, (_, i) => Math.cos(i * i + 1) / lu.size);
  let estimate = 0;
  for (let round = 0; round < 3; round++) {
    solveFactored(lu, x);
    estimate = Math.max(estimate, normOf(x, 1));
    const slopes = x.map((value) => (value < 0 ? -1 : 1));
    solveTransposed(lu, slopes);
    const steepest = slopes.reduce(
      (best, slope, i) => (Math.abs(slope) > Math.abs(slopes[best] as number) ? i : best),
      0,
    );
    x = new Float64Array(lu.size);
    x[steepest] = 1;
  }
  return estimate;
}
