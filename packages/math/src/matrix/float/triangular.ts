import { addProduct } from './add-product.js';
import { type Block, from } from './block.js';

/** A size x size triangle, and the size x columns right-hand side that its solution replaces. */
interface Size {
  readonly size: number;
  readonly columns: number;
}

/** Blocks up to this size are done by plain loops; larger ones are halved, so that most work is in products. */
export const LEAF = 8;

export const half = (size: number): number => ((size >> 1) + 3) & ~3;

/** Row `to` of `b` loses `factor` times row `of`. */
function subtractRow(
  { cells, offset, stride }: Block,
  [to, of, columns]: [number, number, number],
  factor: number,
): void {
  for (let p = offset + to * stride, q = offset + of * stride, end = p + columns; p < end; p++, q++) {
    (cells[p] as number) -= factor * (cells[q] as number);
  }
}

const at = ({ cells, offset, stride }: Block, i: number, j: number): number => cells[offset + i * stride + j] as number;

/** Solves with the lower triangle of `t`, taking its diagonal as ones. */
export function solveLower(t: Block, b: Block, { size, columns }: Size): void {
  if (size <= LEAF) {
    for (let i = 1; i < size; i++) for (let k = 0; k < i; k++) subtractRow(b, [i, k, columns], at(t, i, k));
    return;
  }
  const top = half(size);
  solveLower(t, b, { size: top, columns });
  addProduct({ a: from(t, top, 0), b, c: from(b, top, 0), rows: size - top, columns, depth: top, sign: -1 });
  solveLower(from(t, top, top), from(b, top, 0), { size: size - top, columns });
}

/** Solves with the upper triangle of `t`. */
export function solveUpper(t: Block, b: Block, { size, columns }: Size): void {
  if (size <= LEAF) {
    for (let i = size - 1; i >= 0; i--) {
      for (let k = i + 1; k < size; k++) subtractRow(b, [i, k, columns], at(t, i, k));
      const diagonal = at(t, i, i);
      for (let p = b.offset + i * b.stride, end = p + columns; p < end; p++) (b.cells[p] as number) /= diagonal;
    }
    return;
  }
  const top = half(size);
  solveUpper(from(t, top, top), from(b, top, 0), { size: size - top, columns });
  addProduct({ a: from(t, 0, top), b: from(b, top, 0), c: b, rows: top, columns, depth: size - top, sign: -1 });
  solveUpper(t, b, { size: top, columns });
}
