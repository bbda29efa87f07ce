import { addProduct } from './float/add-product.js';
import { whole } from './float/block.js';
import { checkPair, type Grid, isFloat, zeros } from './grid.js';

export function product<T>(a: Grid<T>, b: Grid<T>): Grid<T> {
  checkPair('multiply', [a, b], a.columns !== b.rows && 'the first needs as many columns as the second has rows');
  const { rows, columns: depth, arithmetic } = a;
  const { columns } = b;
  const result = zeros(rows, columns, arithmetic);
  if (isFloat(result)) {
    addProduct({ a: whole(a), b: whole(b), c: whole(result), rows, columns, depth, sign: 1 });
    return result;
  }
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      let total = arithmetic.zero;
      for (let k = 0; k < depth; k++) {
        total = arithmetic.add(total, arithmetic.multiply(a.cells[i * depth + k] as T, b.cells[k * columns + j] as T));
      }
      result.cells[i * columns + j] = total;
    }
  }
  return result;
}

export const isVector = (grid: Grid<unknown>, length = grid.cells.length): boolean =>
  (grid.rows === 1 || grid.columns === 1) && grid.cells.length === length;

export function dot<T>(a: Grid<T>, b: Grid<T>): T {
  const { length } = a.cells;
  checkPair(
    'take the dot product of',
    [a, b],
    !(isVector(a) && isVector(b, length)) && 'both must be vectors of one length',
  );
  return product({ ...a, rows: 1, columns: length }, { ...b, rows: length, columns: 1 }).cells[0] as T;
}

/** The components of the cross product of two vectors: one for those of length 2, three for those of length 3. */
export function cross<T>(a: Grid<T>, b: Grid<T>, length: 2 | 3): T[] {
  const fit = isVector(a, length) && isVector(b, length);
  checkPair('take the cross product of', [a, b], !fit && `both must be vectors of length ${length}`);
  const { arithmetic } = a;
  const term = (i: number, j: number): T => arithmetic.multiply(a.cells[i] as T, b.cells[j] as T);
  const area = (i: number, j: number): T => arithmetic.subtract(term(i, j), term(j, i));
  return length === 2 ? [area(0, 1)] : [area(1, 2), area(2, 0), area(0, 1)];
}
