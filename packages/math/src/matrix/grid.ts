import { ZError } from '@zdir/core';
import { type Arithmetic, floatArithmetic } from './arithmetic.js';
import { allocate } from './float/allocate.js';

/** A Float64Array for floats, and an array for any other type. */
export interface Cells<T> extends Iterable<T> {
  [index: number]: T;
  readonly length: number;
  slice(start?: number, end?: number): Cells<T>;
}

/** A matrix's elements, row by row. */
export interface Grid<T> {
  readonly rows: number;
  readonly columns: number;
  readonly cells: Cells<T>;
  readonly arithmetic: Arithmetic<T>;
}

export type FloatGrid = Grid<number> & { readonly cells: Float64Array };

const MAX_ELEMENTS = 2 ** 28;

export const isFloat = (grid: Grid<unknown>): grid is FloatGrid => grid.arithmetic === floatArithmetic;

export const shapeOf = ({ rows, columns }: Pick<Grid<unknown>, 'rows' | 'columns'>): string => `${rows}x${columns}`;

export function zeros<T>(rows: number, columns: number, arithmetic: Arithmetic<T>): Grid<T> {
  if (!(Number.isInteger(rows) && Number.isInteger(columns) && rows >= 0 && columns >= 0)) {
    throw new ZError('INVALID_ARGUMENT', `Cannot make a ${rows}x${columns} matrix: sizes are whole numbers from 0`);
  }
  const size = rows * columns;
  if (size > MAX_ELEMENTS) {
    throw new ZError(
      'LIMIT_EXCEEDED',
      `Cannot make a ${rows}x${columns} matrix: the limit is ${MAX_ELEMENTS} elements`,
    );
  }
  const cells = (arithmetic as unknown) === floatArithmetic ? allocate(size) : Array(size).fill(arithmetic.zero);
  return { rows, columns, cells: cells as Cells<T>, arithmetic };
}

export function copyOf<G extends Grid<unknown>>(grid: G): G {
  if (!isFloat(grid)) return { ...grid, cells: grid.cells.slice() };
  const copy = zeros(grid.rows, grid.columns, floatArithmetic) as FloatGrid;
  copy.cells.set(grid.cells);
  return copy as Grid<unknown> as G;
}

export function transposed<G extends Grid<unknown>>({ rows, columns, cells, arithmetic }: G): G {
  const result = zeros(columns, rows, arithmetic);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) result.cells[j * rows + i] = cells[i * columns + j];
  return result as G;
}

export function swapRows<T>({ cells, columns }: Pick<Grid<T>, 'cells' | 'columns'>, a: number, b: number): void {
  for (let i = a * columns, j = b * columns, end = i + columns; i < end; i++, j++) {
    const held = cells[i] as T;
    cells[i] = cells[j] as T;
    cells[j] = held;
  }
}

/** Throws unless two matrices have one element type and their shapes fit. `wanted` says what would. */
export function checkPair<T>(action: string, [a, b]: readonly [Grid<T>, Grid<T>], wanted: string | false): void {
  if (wanted)
    throw new ZError('SHAPE_MISMATCH', `Cannot ${action} a ${shapeOf(a)} and a ${shapeOf(b)} matrix: ${wanted}`);
  if (a.arithmetic !== b.arithmetic) {
    throw new ZError('INVALID_ARGUMENT', `Cannot ${action} two matrices: their elements are of different types`);
  }
}

export function checkSquare(action: string, grid: Grid<unknown>): void {
  if (grid.rows === grid.columns) return;
  throw new ZError('SHAPE_MISMATCH', `Cannot ${action} a ${shapeOf(grid)} matrix: it must be square`);
}

export const singular = (grid: Grid<unknown>, how = ''): ZError =>
  new ZError('SINGULAR_MATRIX', `Cannot solve or invert the ${shapeOf(grid)} matrix: it is singular${how}`);
