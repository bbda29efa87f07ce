import { ZError } from '@zdir/core';
import { addProduct } from '../float/add-product.js';
import { from, whole } from '../float/block.js';
import { half, LEAF } from '../float/triangular.js';
import { type FloatGrid, shapeOf } from '../grid.js';
import { addMultiple, rowsOf, symmetricCopy } from './dense.js';

const ACTION = 'find the Cholesky factor of';
/** As many rows as the kernel packs at once. */
const PANEL = 64;

/** The work holds the finished part of L below the diagonal, and its transpose above, so no product needs a copy. */
interface Work {
  readonly grid: FloatGrid;
  readonly rows: readonly Float64Array[];
  /** The least pivot of each row that is more than rounding left over from a zero. */
  readonly floors: readonly number[];
}

/** Takes the share of the finished rows from `done` up to `first` out of the rows from `first` up to `end`. */
function subtractFinished({ grid }: Work, { done, first, end }: { done: number; first: number; end: number }): void {
  const all = whole(grid);
  addProduct({
    a: from(all, first, done),
    b: from(all, done, first),
    c: from(all, first, first),
    rows: end - first,
    columns: grid.rows - first,
    depth: first - done,
    sign: -1,
  });
}

function factorLeaf({ grid, rows, floors }: Work, first: number, end: number): void {
  const { rows: size, cells } = grid;
  for (let k = first; k < end; k++) {
    const row = rows[k] as Float64Array;
    for (let i = first; i < k; i++) addMultiple(row, rows[i] as Float64Array, -(cells[i * size + k] as number), k);
    if (!((row[k] as number) > (floors[k] as number))) {
      throw new ZError('INVALID_ARGUMENT', `Cannot ${ACTION} a ${shapeOf(grid)} matrix: it is not positive definite`);
    }
    const root = Math.sqrt(row[k] as number);
    row[k] = root;
    for (let j = k + 1; j < size; j++) (row[j] as number) /= root;
  }
  for (let j = first + 1; j < size; j++) {
    for (let k = first, stop = Math.min(j, end); k < stop; k++) cells[j * size + k] = cells[k * size + j] as number;
  }
}

function factorRows(work: Work, first: number, end: number): void {
  if (end - first <= LEAF) {
    factorLeaf(work, first, end);
    return;
  }
  const middle = first + half(end - first);
  factorRows(work, first, middle);
  subtractFinished(work, { done: first, first: middle, end });
  factorRows(work, middle, end);
}

/** The lower triangle L for which A = L L'. */
export function cholesky(a: FloatGrid): FloatGrid {
  const grid = symmetricCopy(a, ACTION);
  const rows = rowsOf(grid);
  const floors = rows.map((row, k) => Math.abs(row[k] as number) * Number.EPSILON * (k + 1));
  const work = { grid, rows, floors };
  for (let first = 0; first < grid.rows; first += PANEL) {
    const end = Math.min(first + PANEL, grid.rows);
    subtractFinished(work, { done: 0, first, end });
    factorRows(work, first, end);
  }
  for (const [k, row] of rows.entries()) row.fill(0, k + 1);
  return grid;
}
