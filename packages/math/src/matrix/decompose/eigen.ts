import type { FloatGrid } from '../grid.js';
import { type Band, diagonalize, type Rotation, rotateAll, rotationOf, type Span, shiftOf } from './band.js';
import {
  addMultiple,
  checkResult,
  columnsFrom,
  dotFrom,
  multiplyBy,
  normalize,
  rowsOf,
  symmetricCopy,
} from './dense.js';
import { Reflectors } from './reflectors.js';

const ACTION = 'find the eigenvalues of';

/** Takes `v w' + w v'` from the upper half of the part of a symmetric matrix that starts at row and column `start`. */
function subtractPair(rows: readonly Float64Array[], v: Float64Array, w: Float64Array, start: number): void {
  for (let i = start; i < rows.length; i++) {
    const row = rows[i] as Float64Array;
    const ofV = w[i] as number;
    const ofW = v[i] as number;
    for (let j = i; j < row.length; j++) (row[j] as number) -= ofV * (v[j] as number) + ofW * (w[j] as number);
  }
}

/** Sets `image` to that part times `v`, reading only the upper half. */
function multiplyUpper(rows: readonly Float64Array[], v: Float64Array, image: Float64Array, start: number): void {
  image.fill(0);
  for (let i = start; i < rows.length; i++) {
    const row = rows[i] as Float64Array;
    const share = v[i] as number;
    let total = (row[i] as number) * share;
    for (let j = i + 1; j < row.length; j++) {
      const element = row[j] as number;
      total += element * (v[j] as number);
      (image[j] as number) += element * share;
    }
    (image[i] as number) += total;
  }
}

/** Reflects a symmetric matrix from both sides until it is tridiagonal. The matrix is used up. */
function tridiagonalize(work: FloatGrid): Band & { reflectors: Reflectors } {
  const size = work.rows;
  const rows = rowsOf(work);
  const beside = new Float64Array(Math.max(0, size - 1));
  const reflectors = new Reflectors(beside.length, size, 1);
  const image = new Float64Array(size);
  for (const [k, vector] of reflectors.vectors.entries()) {
    const start = k + 1;
    beside[k] = reflectors.make(k, rows[k] as Float64Array);
    const weight = reflectors.weights[k] as number;
    if (weight === 0) continue;
    multiplyUpper(rows, vector, image, start);
    multiplyBy(image, weight);
    addMultiple(image, vector, (-weight / 2) * dotFrom(image, vector, start), start);
    subtractPair(rows, vector, image, start);
  }
  return { diagonal: Float64Array.from(rows, (row, k) => row[k] as number), beside, reflectors };
}

/** One implicit QR step: the shift makes a bulge at the top, and rotations chase it off the bottom. */
function sweep({ diagonal, beside }: Band, { low, high }: Span, vectors: readonly Float64Array[]): void {
  const shift = shiftOf(diagonal[high - 1] as number, beside[high - 1] as number, diagonal[high] as number);
  let lead = (diagonal[low] as number) - shift;
  let bulge = beside[low] as number;
  const rotations: Rotation[] = [];
  for (let k = low; k < high; k++) {
    const rotation = rotationOf(lead, bulge);
    const { cos, sin } = rotation;
    if (k > low) beside[k - 1] = rotation.length;
    const tie = beside[k] as number;
    const mixed = sin * ((diagonal[k + 1] as number) - (diagonal[k] as number)) + 2 * cos * tie;
    (diagonal[k] as number) += sin * mixed;
    (diagonal[k + 1] as number) -= sin * mixed;
    lead = cos * mixed - tie;
    beside[k] = lead;
    if (k + 1 < high) {
      bulge = sin * (beside[k + 1] as number);
      (beside[k + 1] as number) *= cos;
    }
    rotations.push(rotation);
  }
  rotateAll(vectors, low, rotations);
}

/** The eigenvalues in rising order, and their vectors as columns. */
export function symmetricEigen(a: FloatGrid): { values: number[]; vectors: FloatGrid } {
  const work = symmetricCopy(a, ACTION);
  const scale = normalize(work.cells);
  const band = tridiagonalize(work);
  const basis = band.reflectors.basis(a.rows);
  const vectors = rowsOf(basis);
  diagonalize(band, (span) => sweep(band, span, vectors));
  const { diagonal } = band;
  multiplyBy(diagonal, scale);
  checkResult(diagonal, ACTION);
  const order = [...diagonal.keys()].sort((i, j) => (diagonal[i] as number) - (diagonal[j] as number));
  return { values: order.map((k) => diagonal[k] as number), vectors: columnsFrom(basis, order) };
}
