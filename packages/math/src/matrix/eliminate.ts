import { copyOf, type Grid, singular, swapRows, zeros } from './grid.js';

/** The best row from `top` down to divide a column by, or -1 if it holds only zeros there. */
function findPivot<T>({ cells, rows, columns, arithmetic }: Grid<T>, top: number, column: number): number {
  let best = -1;
  let largest = -1;
  for (let i = top; i < rows; i++) {
    const value = cells[i * columns + column] as T;
    if (arithmetic.equals(value, arithmetic.zero)) continue;
    if (!arithmetic.magnitude) return i;
    if (arithmetic.magnitude(value) > largest) {
      best = i;
      largest = arithmetic.magnitude(value);
    }
  }
  return best;
}

/**
 * Makes the square `a` upper triangular in place by Bareiss's method, doing the same to `b`, and gives the determinant.
 * Every division is exact, so integers stay integers and grow no larger than the matrix's minors.
 */
function eliminate<T>(a: Grid<T>, b: Grid<T>): T {
  const { rows: n, arithmetic: ops } = a;
  let previous = ops.one;
  let flipped = false;
  for (let k = 0; k < n; k++) {
    const row = findPivot(a, k, k);
    if (row < 0) return ops.zero;
    if (row !== k) {
      swapRows(a, k, row);
      swapRows(b, k, row);
      flipped = !flipped;
    }
    const pivot = a.cells[k * n + k] as T;
    for (let i = k + 1; i < n; i++) {
      const lead = a.cells[i * n + k] as T;
      for (const grid of [a, b]) {
        const { cells, columns } = grid;
        for (let j = grid === a ? k + 1 : 0; j < columns; j++) {
          const kept = ops.multiply(pivot, cells[i * columns + j] as T);
          cells[i * columns + j] = ops.divide(
            ops.subtract(kept, ops.multiply(lead, cells[k * columns + j] as T)),
            previous,
          );
        }
      }
    }
    previous = pivot;
  }
  return flipped ? ops.subtract(ops.zero, previous) : previous;
}

export function exactDeterminant<T>(a: Grid<T>): T {
  return eliminate(copyOf(a), zeros(a.rows, 0, a.arithmetic));
}

/** The number of pivots in Bareiss's elimination, which passes over a column that has none. */
export function exactRank<T>(a: Grid<T>): number {
  const work = copyOf(a);
  const { rows, columns, cells, arithmetic: ops } = work;
  let previous = ops.one;
  let rank = 0;
  for (let k = 0; k < columns; k++) {
    const row = findPivot(work, rank, k);
    if (row < 0) continue;
    swapRows(work, rank, row);
    const pivot = cells[rank * columns + k] as T;
    for (let i = rank + 1; i < rows; i++) {
      for (let j = k + 1; j < columns; j++) {
        const kept = ops.multiply(pivot, cells[i * columns + j] as T);
        const taken = ops.multiply(cells[i * columns + k] as T, cells[rank * columns + j] as T);
        cells[i * columns + j] = ops.divide(ops.subtract(kept, taken), previous);
      }
    }
    previous = pivot;
    rank++;
  }
  return rank;
}

export function exactSolve<T>(a: Grid<T>, b: Grid<T>): Grid<T> {
  const { rows: n, arithmetic: ops } = a;
  const upper = copyOf(a);
  const x = copyOf(b);
  if (ops.equals(eliminate(upper, x), ops.zero)) throw singular(a);
  const { cells, columns } = x;
  for (let i = n - 1; i >= 0; i--) {
    for (let j = 0; j < columns; j++) {
      let rest = cells[i * columns + j] as T;
      for (let k = i + 1; k < n; k++) {
        rest = ops.subtract(rest, ops.multiply(upper.cells[i * n + k] as T, cells[k * columns + j] as T));
      }
      cells[i * columns + j] = ops.divide(rest, upper.cells[i * n + i] as T);
    }
  }
  return x;
}
