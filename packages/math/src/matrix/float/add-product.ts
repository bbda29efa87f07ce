import type { Product } from './block.js';
import { addProductScalar } from './scalar-product.js';
import { addProductSimd, hasSimd } from './simd-product.js';

/** Below about this many multiplications, or on a thin matrix, packing costs more than the kernel saves. */
const SIMD_FROM = 12 * 12 * 12;

export function addProduct(job: Product): void {
  const { rows, columns, depth } = job;
  if (rows * columns * depth >= SIMD_FROM && Math.min(rows, columns, depth) >= 4 && hasSimd()) addProductSimd(job);
  else addProductScalar(job);
}
