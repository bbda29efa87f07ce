import type { FloatGrid } from '../grid.js';
import { type Band, diagonalize, type Rotation, rotate, rotateAll, rotationOf, type Span, shiftOf } from './band.js';
import { addMultiple, rowsOf } from './dense.js';
import { Reflectors } from './reflectors.js';

export interface Bidiagonal extends Band {
  readonly left: Reflectors;
  readonly right: Reflectors;
}

/** The singular vectors so far, which the rotations turn. Both lists are empty when only the values are wanted. */
export interface Vectors {
  readonly left: readonly Float64Array[];
  readonly right: readonly Float64Array[];
}

/** Reflects a square matrix from the left and the right in turn, until it is bidiagonal. The matrix is used up. */
export function bidiagonalize(work: FloatGrid): Bidiagonal {
  const size = work.rows;
  const rows = rowsOf(work);
  const diagonal = new Float64Array(size);
  const beside = new Float64Array(Math.max(0, size - 1));
  const left = new Reflectors(size, size, 0);
  const right = new Reflectors(beside.length, size, 1);
  const column = new Float64Array(size);
  const image = new Float64Array(size);
  for (const [k, vector] of left.vectors.entries()) {
    for (let i = k; i < size; i++) column[i] = work.cells[i * size + k] as number;
    diagonal[k] = left.make(k, column);
    if (k === beside.length) break;
    const weight = left.weights[k] as number;
    image.fill(0);
    for (let i = k; i < size; i++) addMultiple(image, rows[i] as Float64Array, vector[i] as number, k + 1);
    // Each row takes both reflections while it is in the cache.
    for (let i = k; i < size; i++) {
      const row = rows[i] as Float64Array;
      addMultiple(row, image, -weight * (vector[i] as number), k + 1);
      if (i === k) beside[k] = right.make(k, row);
      else right.reflect(k, row);
    }
  }
  return { diagonal, beside, left, right };
}

/** A zero on the diagonal would stall the sweeps. Rotating its neighbour off the end of the row splits the span there. */
function clearRow({ diagonal, beside }: Band, { low: row, high }: Span, { left }: Vectors): void {
  let bulge = beside[row] as number;
  diagonal[row] = 0;
  beside[row] = 0;
  for (let k = row + 1; k <= high; k++) {
    const rotation = rotationOf(diagonal[k] as number, bulge);
    diagonal[k] = rotation.length;
    rotate(left[k], left[row], rotation);
    if (k === high) break;
    bulge = -rotation.sin * (beside[k] as number);
    (beside[k] as number) *= rotation.cos;
  }
}

/** The shift for the last corner of B' B. */
function squaredShift({ diagonal, beside }: Band, { low, high }: Span): number {
  const above = high - 1 > low ? (beside[high - 2] as number) : 0;
  const first = diagonal[high - 1] as number;
  const tie = beside[high - 1] as number;
  const last = diagonal[high] as number;
  return shiftOf(first * first + above * above, first * tie, last * last + tie * tie);
}

/** One step of Golub and Kahan: rotations from the right and the left in turn chase a bulge off the bottom. */
function sweep(band: Band, span: Span, { left, right }: Vectors): void {
  const { diagonal, beside } = band;
  const { low, high } = span;
  let lead = (diagonal[low] as number) ** 2 - squaredShift(band, span);
  let bulge = (diagonal[low] as number) * (beside[low] as number);
  const columnRotations: Rotation[] = [];
  const rowRotations: Rotation[] = [];
  for (let k = low; k < high; k++) {
    const ofColumns = rotationOf(lead, bulge);
    if (k > low) beside[k - 1] = ofColumns.length;
    const corner = ofColumns.cos * (diagonal[k] as number) + ofColumns.sin * (beside[k] as number);
    const tie = ofColumns.cos * (beside[k] as number) - ofColumns.sin * (diagonal[k] as number);
    const next = ofColumns.cos * (diagonal[k + 1] as number);
    columnRotations.push(ofColumns);

    const ofRows = rotationOf(corner, ofColumns.sin * (diagonal[k + 1] as number));
    diagonal[k] = ofRows.length;
    diagonal[k + 1] = ofRows.cos * next - ofRows.sin * tie;
    lead = ofRows.cos * tie + ofRows.sin * next;
    rowRotations.push(ofRows);
    if (k + 1 === high) break;
    bulge = ofRows.sin * (beside[k + 1] as number);
    (beside[k + 1] as number) *= ofRows.cos;
  }
  beside[high - 1] = lead;
  rotateAll(right, low, columnRotations);
  rotateAll(left, low, rowRotations);
}

/** Leaves the singular values on the diagonal, in no order and with any sign. */
export function diagonalizeBidiagonal(band: Band, vectors: Vectors): void {
  diagonalize(band, (span) => {
    const { low, high, negligible } = span;
    const zeroAt = band.diagonal.subarray(low, high).findIndex((value) => Math.abs(value) <= negligible);
    if (zeroAt < 0) sweep(band, span, vectors);
    else clearRow(band, { ...span, low: low + zeroAt }, vectors);
  });
}
