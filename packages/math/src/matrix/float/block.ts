/** Part of a row-major array: element (i, j) is at `offset + i * stride + j`. */
export interface Block {
  readonly cells: Float64Array;
  readonly offset: number;
  readonly stride: number;
}

/** The job `c += sign * a * b`, where `a` is rows x depth and `b` is depth x columns. */
export interface Product {
  readonly a: Block;
  readonly b: Block;
  readonly c: Block;
  readonly rows: number;
  readonly columns: number;
  readonly depth: number;
  readonly sign: 1 | -1;
}

/** All of a matrix of floats. */
export const whole = ({ cells, columns }: { readonly cells: unknown; readonly columns: number }): Block => ({
  cells: cells as Float64Array,
  offset: 0,
  stride: columns,
});

/** The block that starts at a row and column of another. */
export const from = ({ cells, offset, stride }: Block, row: number, column: number): Block => ({
  cells,
  offset: offset + row * stride + column,
  stride,
});
