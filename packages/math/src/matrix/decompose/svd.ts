import { copyOf, type FloatGrid, transposed } from '../grid.js';
import { product } from '../products.js';
import { type Bidiagonal, bidiagonalize, diagonalizeBidiagonal } from './bidiagonal.js';
import { checkResult, columnsFrom, multiplyBy, normalize, rowsOf } from './dense.js';
import { factorQr, unscaledR } from './qr.js';
import type { Reflectors } from './reflectors.js';

export interface Svd {
  readonly u: FloatGrid;
  readonly s: number[];
  readonly v: FloatGrid;
}

interface Reduced {
  readonly band: Bidiagonal;
  /** The Q that made a tall matrix square. */
  readonly outer: Reflectors | undefined;
  readonly scale: number;
}

/** A wide matrix is transposed, and a tall one gives way to its R, which has the same singular values. */
function reduce(a: FloatGrid): Reduced {
  const tall = a.rows < a.columns ? transposed(a) : copyOf(a);
  const scale = normalize(tall.cells);
  if (a.rows === a.columns) return { band: bidiagonalize(tall), outer: undefined, scale };
  const factored = factorQr(tall);
  return { band: bidiagonalize(unscaledR(factored)), outer: factored.reflectors, scale };
}

function sizesOf({ band, scale }: Reduced): Float64Array {
  const sizes = band.diagonal.map((value) => Math.abs(value) * scale);
  checkResult(sizes, 'find the singular values of');
  return sizes;
}

/** In falling order. Leaving out the vectors saves most of the work. */
export function singularValues(a: FloatGrid): number[] {
  const reduced = reduce(a);
  diagonalizeBidiagonal(reduced.band, { left: [], right: [] });
  return [...sizesOf(reduced).sort().reverse()];
}

/** The thin decomposition A = U S V'. */
export function svd(a: FloatGrid): Svd {
  const reduced = reduce(a);
  const { band, outer } = reduced;
  const size = band.diagonal.length;
  const left = band.left.basis(size);
  const right = band.right.basis(size);
  const vectors = { left: rowsOf(left), right: rowsOf(right) };
  diagonalizeBidiagonal(band, vectors);
  for (const [k, vector] of vectors.right.entries()) {
    if ((band.diagonal[k] as number) < 0) multiplyBy(vector, -1);
  }
  const sizes = sizesOf(reduced);
  const order = [...sizes.keys()].sort((i, j) => (sizes[j] as number) - (sizes[i] as number));
  const s = order.map((k) => sizes[k] as number);
  const u = columnsFrom(outer ? (product(left, outer.basis(size)) as FloatGrid) : left, order);
  const v = columnsFrom(right, order);
  return a.rows < a.columns ? { u: v, s, v: u } : { u, s, v };
}
