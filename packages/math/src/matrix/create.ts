import { ZError } from '@zdir/core';
import { type Arithmetic, arithmeticOf, checkElement } from './arithmetic.js';
import { type Grid, zeros } from './grid.js';

export interface MatrixOptions<T> {
  /** Needed for a type of your own, or where no element shows the type. Numbers, bigints and Rationals are recognised. */
  readonly arithmetic?: Arithmetic<T>;
}

export interface MatrixSpec<T> extends MatrixOptions<T> {
  readonly rows: number;
  readonly columns: number;
  /** The elements, row by row. They are copied. They must fill the matrix unless `fill` is given. */
  readonly values?: ArrayLike<T>;
  /** The elements after `values`. The default is zero. */
  readonly fill?: T;
}

function chooseArithmetic<T>(sample: T | undefined, { arithmetic }: MatrixOptions<T>): Arithmetic<T> {
  const chosen = arithmetic ?? arithmeticOf(sample ?? 0);
  if (chosen) return chosen as Arithmetic<T>;
  throw new ZError('INVALID_ARGUMENT', `Cannot make a matrix of ${typeof sample} elements: give their arithmetic`);
}

export function gridOf<T>(spec: MatrixSpec<T>): Grid<T> {
  const { rows, columns, values, fill } = spec;
  const grid = zeros(rows, columns, chooseArithmetic(values?.[0] ?? fill, spec));
  const { cells, arithmetic } = grid;
  if (values && (values.length > cells.length || (values.length < cells.length && fill === undefined))) {
    throw new ZError('SHAPE_MISMATCH', `Cannot make a ${rows}x${columns} matrix of ${values.length} values`);
  }
  const given = values?.length ?? 0;
  for (let i = 0; i < given; i++) cells[i] = checkElement(arithmetic, values?.[i] as T);
  if (fill !== undefined) for (let i = given; i < cells.length; i++) cells[i] = checkElement(arithmetic, fill);
  return grid;
}

export function gridFromRows<T>(rows: readonly ArrayLike<T>[], options: MatrixOptions<T>): Grid<T> {
  const columns = rows[0]?.length ?? 0;
  const grid = zeros(rows.length, columns, chooseArithmetic(rows[0]?.[0], options));
  for (const [i, row] of rows.entries()) {
    if (row?.length !== columns) {
      const reason = `row ${i} has ${row?.length ?? 'no list of'} elements, and row 0 has ${columns}`;
      throw new ZError('SHAPE_MISMATCH', `Cannot make a matrix: ${reason}`);
    }
    for (let j = 0; j < columns; j++) grid.cells[i * columns + j] = checkElement(grid.arithmetic, row[j] as T);
  }
  return grid;
}
