import { ZError } from '@zdir/core';
import { checkElement } from './arithmetic.js';
import { gridFromRows, gridOf, type MatrixOptions, type MatrixSpec } from './create.js';
import { bySign, combine, type Operation } from './elementwise.js';
import { exactDeterminant, exactSolve } from './eliminate.js';
import { floatDeterminant } from './float/determinant.js';
import { floatSolve } from './float/solve.js';
import { checkPair, checkSquare, copyOf, type Grid, isFloat, shapeOf, transposed, zeros } from './grid.js';
import { cross, dot, isVector, product } from './products.js';

/**
 * A matrix of floats, bigints, Rationals or a type of your own. Rows and columns count from 0. Only `put`, `fill`,
 * `update` and the `InPlace` methods change it; the others give a new one.
 */
export class Matrix<T = number> {
  #grid: Grid<T>;

  private constructor(grid: Grid<T>) {
    this.#grid = grid;
  }

  static from<T = number>(rows: readonly ArrayLike<T>[], options: MatrixOptions<T> = {}): Matrix<T> {
    return new Matrix(gridFromRows(rows, options));
  }

  /** A matrix of a given size: of zeros, of one value, or of a flat list. */
  static of<T = number>(spec: MatrixSpec<T>): Matrix<T> {
    return new Matrix(gridOf(spec));
  }

  /** A matrix of one column. */
  static vector<T = number>(values: ArrayLike<T>, options: MatrixOptions<T> = {}): Matrix<T> {
    return Matrix.of({ ...options, rows: values.length, columns: 1, values });
  }

  static identity<T = number>(size: number, options: MatrixOptions<T> = {}): Matrix<T> {
    const grid = gridOf({ ...options, rows: size, columns: size });
    for (let i = 0; i < size; i++) grid.cells[i * size + i] = grid.arithmetic.one;
    return new Matrix(grid);
  }

  get rows(): number {
    return this.#grid.rows;
  }

  get columns(): number {
    return this.#grid.columns;
  }

  /** The elements row by row, not copied: for floats a `Float64Array`, which may be a view of a larger buffer. */
  get values(): ArrayLike<T> & Iterable<T> {
    return this.#grid.cells;
  }

  /** The first element of a vector, as `y`, `z` and `t` are the next. */
  get x(): T {
    return this.#coordinate(0);
  }

  get y(): T {
    return this.#coordinate(1);
  }

  get z(): T {
    return this.#coordinate(2);
  }

  get t(): T {
    return this.#coordinate(3);
  }

  get(row: number, column = 0): T {
    return this.#grid.cells[this.#locate(row, column)] as T;
  }

  put(row: number, column: number, value: T): this {
    this.#grid.cells[this.#locate(row, column)] = checkElement(this.#grid.arithmetic, value);
    return this;
  }

  fill(value: T): this {
    const { cells, arithmetic } = this.#grid;
    checkElement(arithmetic, value);
    for (let i = 0; i < cells.length; i++) cells[i] = value;
    return this;
  }

  /** A copy of the part of this size whose first element is at `top` and `left`. */
  extract(rows: number, columns: number, { top = 0, left = 0 }: { top?: number; left?: number } = {}): Matrix<T> {
    const part = zeros(rows, columns, this.#grid.arithmetic);
    this.#overlay(part, [top, left], (own, its) => (part.cells[its] = this.#grid.cells[own] as T));
    return new Matrix(part);
  }

  /** Copies `part` in, with its first element at `top` and `left`. */
  update(part: Matrix<T>, { top = 0, left = 0 }: { top?: number; left?: number } = {}): this {
    const source = Matrix.#gridOf(part);
    checkPair('combine', [this.#grid, source], false);
    this.#overlay(source, [top, left], (own, its) => (this.#grid.cells[own] = source.cells[its] as T));
    return this;
  }

  clone(): Matrix<T> {
    return new Matrix(copyOf(this.#grid));
  }

  map(change: (value: T, row: number, column: number) => T): Matrix<T> {
    const { rows, columns, cells, arithmetic } = this.#grid;
    const values = Array.from(cells, (value, i) => change(value, Math.floor(i / columns), i % columns));
    return Matrix.of({ rows, columns, values, arithmetic });
  }

  /** Adds a matrix of the same shape, or a scalar to every element. */
  add(other: Matrix<T> | T): Matrix<T> {
    return this.clone().#combine('add', other);
  }

  subtract(other: Matrix<T> | T): Matrix<T> {
    return this.clone().#combine('subtract', other);
  }

  /** The matrix product, or every element times a scalar. */
  multiply(other: Matrix<T> | T): Matrix<T> {
    return other instanceof Matrix
      ? new Matrix(product(this.#grid, other.#grid))
      : this.clone().#combine('multiply', other);
  }

  divide(scalar: T): Matrix<T> {
    return this.clone().divideInPlace(scalar);
  }

  multiplyElements(other: Matrix<T>): Matrix<T> {
    return this.clone().#combine('multiply', other);
  }

  divideElements(other: Matrix<T>): Matrix<T> {
    return this.clone().#combine('divide', other);
  }

  addInPlace(other: Matrix<T> | T): this {
    return this.#combine('add', other);
  }

  subtractInPlace(other: Matrix<T> | T): this {
    return this.#combine('subtract', other);
  }

  /** A matrix product may change the number of columns, and makes `values` a new array. */
  multiplyInPlace(other: Matrix<T> | T): this {
    if (!(other instanceof Matrix)) return this.#combine('multiply', other);
    this.#grid = product(this.#grid, other.#grid);
    return this;
  }

  divideInPlace(scalar: T): this {
    if (scalar instanceof Matrix)
      throw new ZError('INVALID_ARGUMENT', 'Cannot divide by a matrix: use solve or divideElements');
    return this.#combine('divide', scalar);
  }

  negate(): Matrix<T> {
    return new Matrix(zeros(this.rows, this.columns, this.#grid.arithmetic)).#combine('subtract', this);
  }

  abs(): Matrix<T> {
    const ops = this.#grid.arithmetic;
    return this.map(bySign(this.#grid, (value, sign) => (sign > 0 ? value : ops.subtract(ops.zero, value))));
  }

  /** -1, 0 or 1 for each element. */
  sign(): Matrix<T> {
    const ops = this.#grid.arithmetic;
    return this.map(
      bySign(this.#grid, (_, sign) => (sign < 0 ? ops.subtract(ops.zero, ops.one) : sign > 0 ? ops.one : ops.zero)),
    );
  }

  transpose(): Matrix<T> {
    return new Matrix(transposed(this.#grid));
  }

  /** Of two vectors of one length, each a row or a column. */
  dot(other: Matrix<T>): T {
    return dot(this.#grid, Matrix.#gridOf(other));
  }

  cross2d(other: Matrix<T>): T {
    return cross(this.#grid, Matrix.#gridOf(other), 2)[0] as T;
  }

  /** The result is a column. */
  cross3d(other: Matrix<T>): Matrix<T> {
    return Matrix.vector(cross(this.#grid, Matrix.#gridOf(other), 3), { arithmetic: this.#grid.arithmetic });
  }

  /** Exact for bigints and Rationals, and for whole floats up to 16x16. Other floats go through LU with pivoting. */
  determinant(): T {
    checkSquare('find the determinant of', this.#grid);
    return isFloat(this.#grid) ? (floatDeterminant(this.#grid) as T) : exactDeterminant(this.#grid);
  }

  /** The `x` for which this square matrix times `x` is `b`. Throws `SINGULAR_MATRIX` if there is not exactly one. */
  solve(b: Matrix<T>): Matrix<T> {
    const [left, right] = [this.#grid, Matrix.#gridOf(b)];
    const fit = left.rows === left.columns && left.rows === right.rows;
    checkPair('solve with', [left, right], !fit && 'the first must be square, with as many rows as the second');
    return new Matrix(
      isFloat(left) && isFloat(right) ? (floatSolve(left, right) as Grid<unknown> as Grid<T>) : exactSolve(left, right),
    );
  }

  inverse(): Matrix<T> {
    checkSquare('invert', this.#grid);
    return this.solve(Matrix.identity(this.rows, { arithmetic: this.#grid.arithmetic }));
  }

  /** Whether the shapes are the same and `same` holds for each pair of elements. The default is exact equality. */
  equals(other: Matrix<T>, same?: (a: T, b: T) => boolean): boolean {
    const [own, its] = [this.#grid, Matrix.#gridOf(other)];
    if (own.rows !== its.rows || own.columns !== its.columns || (!same && own.arithmetic !== its.arithmetic))
      return false;
    const equal = same ?? own.arithmetic.equals.bind(own.arithmetic);
    return Array.from(own.cells).every((value, i) => equal(value, its.cells[i] as T));
  }

  toArray(): T[][] {
    const { rows, columns, cells } = this.#grid;
    return Array.from({ length: rows }, (_, i) => Array.from(cells.slice(i * columns, (i + 1) * columns)));
  }

  /** A line for each row, in aligned columns. */
  toString(format: (value: T) => string = String): string {
    const lines = this.toArray().map((row) => row.map((value) => format(value)));
    const widths = lines[0]?.map((_, j) => lines.reduce((most, line) => Math.max(most, line[j]?.length ?? 0), 0));
    return lines.map((line) => line.map((text, j) => text.padStart(widths?.[j] ?? 0)).join(' ')).join('\n');
  }

  /** The rows, with bigints as text. */
  toJSON(): unknown[][] {
    return this.toArray().map((row) => row.map((value) => (typeof value === 'bigint' ? String(value) : value)));
  }

  static #gridOf<T>(matrix: Matrix<T>): Grid<T> {
    if (matrix instanceof Matrix) return matrix.#grid;
    throw new ZError(
      'INVALID_ARGUMENT',
      'Cannot use the argument: it is no Matrix; make one with Matrix.from or Matrix.vector',
    );
  }

  #combine(operation: Operation, other: Matrix<T> | T): this {
    const own = this.#grid;
    if (other instanceof Matrix) {
      const differ = own.rows !== other.rows || own.columns !== other.columns;
      checkPair(`${operation} the elements of`, [own, other.#grid], differ && 'their shapes must be the same');
    }
    combine(own, operation, other instanceof Matrix ? other.#grid : { scalar: checkElement(own.arithmetic, other) });
    return this;
  }

  #locate(row: number, column: number): number {
    const { rows, columns } = this.#grid;
    if (row >>> 0 === row && column >>> 0 === column && row < rows && column < columns) return row * columns + column;
    throw new ZError('OUT_OF_RANGE', `Cannot reach element (${row}, ${column}): the matrix is ${rows}x${columns}`);
  }

  #coordinate(index: number): T {
    if (isVector(this.#grid) && index < this.values.length) return this.values[index] as T;
    const reason = `it must be a vector of at least ${index + 1}`;
    throw new ZError('SHAPE_MISMATCH', `Cannot read ${'xyzt'[index]} of a ${shapeOf(this)} matrix: ${reason}`);
  }

  /** Visits the index of each element of `part` with that of the element of this matrix under it. */
  #overlay(part: Grid<T>, [top, left]: [number, number], visit: (own: number, its: number) => void): void {
    const { rows, columns } = this.#grid;
    if (top >>> 0 !== top || left >>> 0 !== left || top + part.rows > rows || left + part.columns > columns) {
      throw new ZError(
        'SHAPE_MISMATCH',
        `Cannot fit a ${shapeOf(part)} part at (${top}, ${left}) in a ${shapeOf(this)} matrix`,
      );
    }
    for (let i = 0; i < part.rows; i++) {
      for (let j = 0; j < part.columns; j++) visit((top + i) * columns + left + j, i * part.columns + j);
    }
  }
}
