import { from, type Product } from './block.js';

/** The depth and width of the part of `b` that stays in cache while all the rows of `a` pass it. */
const BLOCK = 96;

/** One dot product at a time, for the rows and columns that tiles leave over. */
function addEdge({ a, b, c, rows, columns, depth, sign }: Product, firstRow: number, firstColumn: number): void {
  const left = a.cells;
  const right = b.cells;
  const stride = b.stride;
  for (let i = firstRow; i < rows; i++) {
    for (let j = firstColumn; j < columns; j++) {
      let total = 0;
      for (let p = a.offset + i * a.stride, end = p + depth, q = b.offset + j; p < end; p++, q += stride) {
        total += (left[p] as number) * (right[q] as number);
      }
      (c.cells[c.offset + i * c.stride + j] as number) += sign * total;
    }
  }
}

/** Tiles of 2 x 4 results, which stay in registers for the whole depth. */
function addTiles(job: Product): void {
  const { a, b, c, rows, columns, depth, sign } = job;
  const left = a.cells;
  const right = b.cells;
  const out = c.cells;
  const aStride = a.stride;
  const bStride = b.stride;
  const tiledRows = rows & ~1;
  const tiledColumns = columns & ~3;
  for (let i = 0; i < tiledRows; i += 2) {
    for (let j = 0; j < tiledColumns; j += 4) {
      // The sum for row R and column C of the tile is cRC.
      let c00 = 0;
      let c01 = 0;
      let c02 = 0;
      let c03 = 0;
      let c10 = 0;
      let c11 = 0;
      let c12 = 0;
      let c13 = 0;
      for (let p = a.offset + i * aStride, end = p + depth, q = b.offset + j; p < end; p++, q += bStride) {
        const a0 = left[p] as number;
        const a1 = left[p + aStride] as number;
        const b0 = right[q] as number;
        const b1 = right[q + 1] as number;
        const b2 = right[q + 2] as number;
        const b3 = right[q + 3] as number;
        c00 += a0 * b0;
        c01 += a0 * b1;
        c02 += a0 * b2;
        c03 += a0 * b3;
        c10 += a1 * b0;
        c11 += a1 * b1;
        c12 += a1 * b2;
        c13 += a1 * b3;
      }
      const top = c.offset + i * c.stride + j;
      const bottom = top + c.stride;
      (out[top] as number) += sign * c00;
      (out[top + 1] as number) += sign * c01;
      (out[top + 2] as number) += sign * c02;
      (out[top + 3] as number) += sign * c03;
      (out[bottom] as number) += sign * c10;
      (out[bottom + 1] as number) += sign * c11;
      (out[bottom + 2] as number) += sign * c12;
      (out[bottom + 3] as number) += sign * c13;
    }
  }
  if (tiledRows < rows) addEdge(job, tiledRows, 0);
  if (tiledColumns < columns) addEdge({ ...job, rows: tiledRows }, 0, tiledColumns);
}

/** The product in plain JavaScript, blocked for the cache and for registers. */
export function addProductScalar(job: Product): void {
  if (job.columns < 4 || (job.depth <= BLOCK && job.columns <= BLOCK)) {
    addTiles(job);
    return;
  }
  for (let k = 0; k < job.depth; k += BLOCK) {
    for (let j = 0; j < job.columns; j += BLOCK) {
      const depth = Math.min(BLOCK, job.depth - k);
      const columns = Math.min(BLOCK, job.columns - j);
      addTiles({ ...job, a: from(job.a, 0, k), b: from(job.b, k, j), c: from(job.c, 0, j), depth, columns });
    }
  }
}
