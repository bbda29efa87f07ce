import { type FloatGrid, transposed } from '../grid.js';
import { checkResult, floatZeros, multiplyBy, normalize, rowsOf } from './dense.js';
import { PANEL, Reflectors } from './reflectors.js';

/** A = Q R S, where Q is the product of the reflections and S scales the columns. */
export interface Factored {
  readonly reflectors: Reflectors;
  readonly r: FloatGrid;
  readonly scales: readonly number[];
}

/** Householder QR, a panel of columns at a time, so that most of the work is in block products. */
export function factorQr(a: FloatGrid): Factored {
  const count = Math.min(a.rows, a.columns);
  const work = transposed(a);
  const columns = rowsOf(work);
  const scales = columns.map(normalize);
  const reflectors = new Reflectors(count, a.rows, 0);
  for (let first = 0; first < count; first += PANEL) {
    const end = Math.min(first + PANEL, count);
    for (let k = first; k < end; k++) {
      const column = columns[k] as Float64Array;
      column[k] = reflectors.make(k, column);
      for (let j = k + 1; j < end; j++) reflectors.reflect(k, columns[j] as Float64Array);
    }
    reflectors.reflectRows(work, { first, top: end });
  }
  const r = floatZeros(count, a.columns);
  for (const [j, column] of columns.entries()) {
    for (let i = 0; i <= j && i < count; i++) r.cells[i * a.columns + j] = column[i] as number;
  }
  return { reflectors, r, scales };
}

/** R in the units of the matrix that was factored. */
export function unscaledR({ r, scales }: Factored): FloatGrid {
  const result = floatZeros(r.rows, r.columns);
  for (let i = 0; i < r.rows; i++) {
    for (let j = i, at = i * r.columns + i; j < r.columns; j++, at++) {
      result.cells[at] = (r.cells[at] as number) * (scales[j] as number);
    }
  }
  return result;
}

/** The thin factors. No element of R's diagonal is negative, which makes them unique for independent columns. */
export function qr(a: FloatGrid): { q: FloatGrid; r: FloatGrid } {
  const factored = factorQr(a);
  const r = unscaledR(factored);
  checkResult(r.cells, 'find the QR factors of');
  const basis = factored.reflectors.basis(r.rows);
  const basisRows = rowsOf(basis);
  for (const [k, row] of rowsOf(r).entries()) {
    if ((row[k] as number) >= 0) continue;
    multiplyBy(row, -1);
    multiplyBy(basisRows[k] as Float64Array, -1);
  }
  return { q: transposed(basis), r };
}
