import { ZError } from '@zdir/core';
import { checkElement } from './arithmetic.js';
import { gridFromRows, gridOf, type MatrixOptions, type MatrixSpec } from './create.js';
import { cholesky } from './decompose/cholesky.js';
import { checkFinite } from './decompose/dense.js';
import { symmetricEigen } from './decompose/eigen.js';
import { leastSquares } from './decompose/least-squares.js';
import { type NormKind, norm } from './decompose/norm.js';
import { qr } from './decompose/qr.js';
import { checkRankOptions, floatRank, pseudoInverse, type RankOptions } from './decompose/rank.js';
import { svd } from './decompose/svd.js';
import { bySign, combine, type Operation } from './elementwise.js';
import { exactDeterminant, exactRank, exactSolve } from './eliminate.js';
import { floatDeterminant } from './float/determinant.js';
import { floatSolve } from './float/solve.js';
import {
  checkPair,
  checkSquare,
  copyOf,
  type FloatGrid,
  type Grid,
  isFloat,
  shapeOf,
  transposed,
  zeros,
} from './grid.js';
import { alignedLines, inspectGrid } from './inspect.js';
import { cross, dot, isVector, product } from './products.js';

/**
 * A matrix of floats, bigints, Rationals or a type of your own. Rows and columns count from 0. Only `put`, `fill`,
 * `update` and the `InPlace` methods change it; the others give a new one.
 *
 * ```ts
 * import { Matrix } from '@zdir/math';
 *
 * const matrix = Matrix.from([[1, 2], [2, 4]]);
 * matrix.rank(); // => 1
 * ```
 */
export class Matrix<T = number> {
  #grid: Grid<T>;

  private constructor(grid: Grid<T>) {
    // JavaScript does not know that the constructor is private.
    if (!grid?.cells) {
      const reason = 'use Matrix.from(rows), or Matrix.of({ rows, columns })';
      throw new ZError('INVALID_ARGUMENT', `Cannot make a matrix with new: ${reason}`);
    }
    this.#grid = grid;
  }

  /**
   * A matrix with a copy of these rows.
   *
   * ```ts
   * import { Matrix } from '@zdir/math';
   *
   * Matrix.from([[1, 2], [3, 4]]).get(1, 0); // => 3
   * ```
   *
   * @throws `SHAPE_MISMATCH` for rows of different lengths, and `INVALID_ARGUMENT` for elements of mixed types.
   */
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

  /** A copy of one row. Throws `OUT_OF_RANGE` if there is no such row. */
  row(index: number): T[] {
    this.#checkLine('row', index, this.rows);
    return Array.from(this.#grid.cells.slice(index * this.columns, (index + 1) * this.columns));
  }

  /** A copy of one column. Throws `OUT_OF_RANGE` if there is no such column. */
  column(index: number): T[] {
    this.#checkLine('column', index, this.columns);
    return Array.from({ length: this.rows }, (_, i) => this.get(i, index));
  }

  /** A copy of the main diagonal. */
  diagonal(): T[] {
    return Array.from({ length: Math.min(this.rows, this.columns) }, (_, i) => this.get(i, i));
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
    const signs = [ops.subtract(ops.zero, ops.one), ops.zero, ops.one];
    return this.map(bySign(this.#grid, (_, sign) => signs[sign + 1] as T));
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
    const left = this.#grid;
    const right = Matrix.#gridOf(b);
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

  /** The sum of the diagonal of a square matrix. */
  trace(): T {
    checkSquare('find the trace of', this.#grid);
    const { arithmetic } = this.#grid;
    return this.diagonal().reduce((total, value) => arithmetic.add(total, value), arithmetic.zero);
  }

  /** The size of a matrix of floats. The default kind is also the length of a vector. */
  norm(this: Matrix<number>, kind: NormKind = 'frobenius'): number {
    return norm(this.#floats('find the norm of'), kind);
  }

  /**
   * The number of independent rows. It comes from the singular values for floats, and is exact for other types.
   *
   * ```ts
   * import { Matrix } from '@zdir/math';
   *
   * Matrix.from([[1, 2], [2, 4]]).rank(); // => 1
   * ```
   *
   * @throws `INVALID_ARGUMENT` for NaN or an infinity, and `UNSUPPORTED` for a tolerance with other elements than floats.
   */
  rank(options: RankOptions = {}): number {
    checkRankOptions(options);
    if (isFloat(this.#grid)) return floatRank(this.#floats('find the rank of'), options);
    if (options.tolerance === undefined) return exactRank(this.#grid);
    throw new ZError('UNSUPPORTED', 'Cannot use a tolerance: only the rank of a matrix of floats takes one');
  }

  /**
   * The `x` that brings this matrix times `x` nearest to `b`, by QR. Each column of `b` is a problem of its own.
   *
   * ```ts
   * import { Matrix } from '@zdir/math';
   *
   * Matrix.from([[1], [1]]).leastSquares(Matrix.vector([2, 4])).x.toFixed(9); // => '3.000000000'
   * ```
   *
   * @throws `SINGULAR_MATRIX` if the columns are not independent, and `SHAPE_MISMATCH` unless `b` has as many rows.
   */
  leastSquares(this: Matrix<number>, b: Matrix<number>): Matrix<number> {
    const action = 'solve by least squares with';
    const side = Matrix.#gridOf(b);
    checkPair(action, [this.#grid, side], this.rows !== side.rows && 'they must have the same number of rows');
    return new Matrix(leastSquares(this.#floats(action), b.#floats(action)));
  }

  /**
   * The thin factors of `q * r`: `q` has orthonormal columns, and `r` is upper triangular with no negative diagonal.
   *
   * ```ts
   * import { Matrix } from '@zdir/math';
   *
   * Matrix.from([[3], [4]]).qr().r.toArray(); // => [[5]]
   * ```
   *
   * @throws `INVALID_ARGUMENT` for NaN or an infinity.
   */
  qr(this: Matrix<number>): { q: Matrix<number>; r: Matrix<number> } {
    const { q, r } = qr(this.#floats('find the QR factors of'));
    return { q: new Matrix(q), r: new Matrix(r) };
  }

  /**
   * The lower triangular matrix that gives this one when it is multiplied by its own transpose.
   *
   * ```ts
   * import { Matrix } from '@zdir/math';
   *
   * Matrix.from([[4, 2], [2, 10]]).cholesky().toArray(); // => [[2, 0], [1, 3]]
   * ```
   *
   * @throws `INVALID_ARGUMENT` unless the matrix is symmetric and positive definite.
   */
  cholesky(this: Matrix<number>): Matrix<number> {
    const action = 'find the Cholesky factor of';
    checkSquare(action, this.#grid);
    return new Matrix(cholesky(this.#floats(action)));
  }

  /**
   * The thin singular value decomposition. `s` falls, and `u` and `v` have an orthonormal column for each of its values.
   *
   * ```ts
   * import { Matrix } from '@zdir/math';
   *
   * Matrix.from([[2, 0], [0, -3]]).svd().s; // => [3, 2]
   * ```
   *
   * @throws `INVALID_ARGUMENT` for NaN or an infinity, and `LIMIT_EXCEEDED` if the iteration does not converge.
   */
  svd(this: Matrix<number>): { u: Matrix<number>; s: number[]; v: Matrix<number> } {
    const { u, s, v } = svd(this.#floats('find the singular values of'));
    return { u: new Matrix(u), s, v: new Matrix(v) };
  }

  /**
   * The inverse of Moore and Penrose, which a matrix of any shape and rank has.
   *
   * ```ts
   * import { Matrix } from '@zdir/math';
   *
   * Matrix.from([[2, 0], [0, 0]]).pseudoInverse().toArray(); // => [[0.5, 0], [0, 0]]
   * ```
   *
   * @throws as `svd` does.
   */
  pseudoInverse(this: Matrix<number>, options: RankOptions = {}): Matrix<number> {
    checkRankOptions(options);
    return new Matrix(pseudoInverse(this.#floats('find the pseudo-inverse of'), options));
  }

  /**
   * The eigenvalues of a symmetric matrix in rising order, and an orthonormal column of `vectors` for each.
   *
   * ```ts
   * import { Matrix } from '@zdir/math';
   *
   * Matrix.from([[2, 1], [1, 2]]).symmetricEigen().values.map(Math.round); // => [1, 3]
   * ```
   *
   * @throws `INVALID_ARGUMENT` unless the matrix is symmetric, and `LIMIT_EXCEEDED` if the iteration does not converge.
   */
  symmetricEigen(this: Matrix<number>): { values: number[]; vectors: Matrix<number> } {
    const action = 'find the eigenvalues of';
    checkSquare(action, this.#grid);
    const { values, vectors } = symmetricEigen(this.#floats(action));
    return { values, vectors: new Matrix(vectors) };
  }

  /** Whether the shapes are the same and `same` holds for each pair of elements. The default is exact equality. */
  equals(other: Matrix<T>, same?: (a: T, b: T) => boolean): boolean {
    const own = this.#grid;
    const its = Matrix.#gridOf(other);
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
    return alignedLines(this.toArray().map((row) => row.map((value) => format(value)))).join('\n');
  }

  /** The rows, with bigints as text. */
  toJSON(): unknown[][] {
    return this.toArray().map((row) => row.map((value) => (typeof value === 'bigint' ? String(value) : value)));
  }

  /** What `console.log` shows. An element that has no text of its own is shown as Node would show it. */
  [Symbol.for('nodejs.util.inspect.custom')](
    _depth: number,
    options: object,
    inspect?: (value: unknown, options: object) => string,
  ): string {
    return inspectGrid(this.#grid, (value) => {
      const text = String(value);
      return inspect && text === String({}) ? inspect(value, options) : text;
    });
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

  /** The elements, which must be finite floats. */
  #floats(action: string): FloatGrid {
    const grid: Grid<unknown> = this.#grid;
    if (!isFloat(grid)) {
      throw new ZError('UNSUPPORTED', `Cannot ${action} a ${shapeOf(grid)} matrix: its elements must be numbers`);
    }
    checkFinite(grid, action);
    return grid;
  }

  #checkLine(kind: 'row' | 'column', index: number, count: number): void {
    if (Number.isInteger(index) && index >= 0 && index < count) return;
    throw new ZError('OUT_OF_RANGE', `Cannot reach ${kind} ${index}: the matrix is ${shapeOf(this)}`);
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
