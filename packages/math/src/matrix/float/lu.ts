import { addProduct } from './add-product.js';
import { from } from './block.js';
import { half, LEAF, solveLower, solveUpper } from './triangular.js';

/** P A = L U, with L below the diagonal of `cells` and U on and above it. */
export interface Lu {
  readonly size: number;
  readonly cells: Float64Array;
  /** At step k, row k changed places with this one. */
  readonly swaps: number[];
}

export function swapFloatRows(cells: Float64Array, columns: number, [a, b]: [number, number]): void {
  if (a === b) return;
  for (let p = a * columns, q = b * columns, end = p + columns; p < end; p++, q++) {
    const held = cells[p] as number;
    cells[p] = cells[q] as number;
    cells[q] = held;
  }
}

function factorLeaf({ size, cells, swaps }: Lu, first: number, end: number): void {
  for (let k = first; k < end; k++) {
    let best = k;
    let largest = 0;
    for (let i = k; i < size; i++) {
      const candidate = Math.abs(cells[i * size + k] as number);
      if (candidate > largest) {
        best = i;
        largest = candidate;
      }
    }
    swaps.push(best);
    swapFloatRows(cells, size, [k, best]);
    const pivotRow = k * size;
    const pivot = cells[pivotRow + k] as number;
    if (pivot === 0) continue;
    for (let row = pivotRow + size; row < cells.length; row += size) {
      const factor = (cells[row + k] as number) / pivot;
      cells[row + k] = factor;
      for (let j = k + 1; j < end; j++) (cells[row + j] as number) -= factor * (cells[pivotRow + j] as number);
    }
  }
}

function factorColumns(lu: Lu, first: number, end: number): void {
  if (end - first <= LEAF) {
    factorLeaf(lu, first, end);
    return;
  }
  const depth = half(end - first);
  const middle = first + depth;
  const columns = end - middle;
  const corner = from({ cells: lu.cells, offset: 0, stride: lu.size }, first, first);
  const right = from(corner, 0, depth);
  factorColumns(lu, first, middle);
  solveLower(corner, right, { size: depth, columns });
  addProduct({
    a: from(corner, depth, 0),
    b: right,
    c: from(corner, depth, depth),
    rows: lu.size - middle,
    columns,
    depth,
    sign: -1,
  });
  factorColumns(lu, middle, end);
}

/** Factors in place, with partial pivoting, by halving the columns: nearly all the work is in block products. */
export function factor(cells: Float64Array, size: number): Lu {
  const lu: Lu = { size, cells, swaps: [] };
  factorColumns(lu, 0, size);
  return lu;
}

/** Replaces the row-major `b` by the solution of A x = b. */
export function solveFactored({ size, cells, swaps }: Lu, b: Float64Array): void {
  const columns = b.length / size;
  const triangles = { cells, offset: 0, stride: size };
  const side = { cells: b, offset: 0, stride: columns };
  for (const swap of swaps.entries()) swapFloatRows(b, columns, swap);
  solveLower(triangles, side, { size, columns });
  solveUpper(triangles, side, { size, columns });
}
