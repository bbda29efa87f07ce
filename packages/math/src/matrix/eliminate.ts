import { copyOf, type Grid, singular, swapRows, zeros } from './grid.js';

function findPivot<T>({ cells, rows, arithmetic }: Grid<T>, k: number): number {
  let [best, largest] = [-1, -1];
  for (let i = k; i < rows; i++) {
    const value = cells[i * rows + k] as T;
    if (arithmetic.equals(value, arithmetic.zero)) continue;
    if (!arithmetic.magnitude) return i;
    if (arithmetic.magnitude(value) > largest) [best, largest] = [i, arithmetic.magnitude(value)];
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
    const row = findPivot(a, k);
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

export function exactSolve<T>(a: Grid<T>, b: Grid<T>): Grid<T> {
  const { rows: n, arithmetic: ops } = a;
  const [upper, x] = [copyOf(a), copyOf(b)];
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
