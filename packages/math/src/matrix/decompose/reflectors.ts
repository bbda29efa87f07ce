import { addProduct } from '../float/add-product.js';
import { type Block, from, whole } from '../float/block.js';
import type { FloatGrid } from '../grid.js';
import { addMultiple, dotFrom, floatZeros, rowsOf } from './dense.js';

/** How many reflections are applied together, as block products. */
export const PANEL = 32;

/** In a normalized matrix a smaller sum of squares counts as zero, since it has begun to lose digits to underflow. */
const NEGLIGIBLE_SQUARES = 1e-290;

/** A run of Householder reflections `I - weight * v * v'`, where the vector of number k starts at index `k + shift`. */
export class Reflectors {
  readonly weights: Float64Array;
  readonly vectors: readonly Float64Array[];
  readonly #grid: FloatGrid;
  readonly #shift: number;

  constructor(count: number, length: number, shift: 0 | 1) {
    this.#grid = floatZeros(count, length);
    this.#shift = shift;
    this.vectors = rowsOf(this.#grid);
    this.weights = new Float64Array(count);
  }

  /** Makes reflection k, which clears all of `x` after its start, and gives the one element that is left there. */
  make(k: number, x: Float64Array): number {
    const start = k + this.#shift;
    const vector = this.vectors[k] as Float64Array;
    const head = x[start] as number;
    const tail = dotFrom(x, x, start + 1);
    if (tail < NEGLIGIBLE_SQUARES) return head;
    // The sign opposite to the head's avoids cancellation.
    const left = (head < 0 ? 1 : -1) * Math.sqrt(head * head + tail);
    vector[start] = 1;
    addMultiple(vector, x, 1 / (head - left), start + 1);
    this.weights[k] = (left - head) / left;
    return left;
  }

  /** Applies reflection k to one vector. */
  reflect(k: number, x: Float64Array): void {
    const start = k + this.#shift;
    const vector = this.vectors[k] as Float64Array;
    addMultiple(x, vector, -(this.weights[k] as number) * dotFrom(x, vector, start), start);
  }

  /** Applies the panel of reflections that starts at `first` to the rows of `target` from `top` down. */
  reflectRows(
    target: FloatGrid,
    { first, top, backwards = false }: { first: number; top: number; backwards?: boolean },
  ): void {
    const rows = target.rows - top;
    if (rows <= 0) return;
    const count = Math.min(PANEL, this.weights.length - first);
    const start = first + this.#shift;
    const length = target.columns - start;
    const panel = from(whole(this.#grid), first, start);
    const upright = transposedBlock(panel, count, length);
    const triangle = this.#triangle(first, multiply(panel, upright, { rows: count, depth: length, columns: count }));
    const factor = backwards ? transposedBlock(triangle, count, count) : triangle;

    const part = from(whole(target), top, start);
    const projections = multiply(part, upright, { rows, depth: length, columns: count });
    const amounts = multiply(projections, factor, { rows, depth: count, columns: count });
    addProduct({ a: amounts, b: panel, c: part, rows, depth: count, columns: length, sign: -1 });
  }

  /** The first columns of the product of all the reflections, as rows. */
  basis(count: number): FloatGrid {
    const { columns } = this.#grid;
    const basis = floatZeros(count, columns);
    for (let i = 0; i < count; i++) basis.cells[i * columns + i] = 1;
    const lastPanel = Math.ceil(this.weights.length / PANEL) - 1;
    for (let first = lastPanel * PANEL; first >= 0; first -= PANEL) {
      this.reflectRows(basis, { first, top: first + this.#shift, backwards: true });
    }
    return basis;
  }

  /** The upper triangle T for which a panel's product is `I - V' T V`, from the dot products of its vectors. */
  #triangle(first: number, { cells: dots, stride: count }: Block): Block {
    const triangle = floatZeros(count, count);
    const { cells } = triangle;
    for (let j = 0; j < count; j++) {
      const weight = this.weights[first + j] as number;
      cells[j * count + j] = weight;
      for (let i = 0; i < j; i++) {
        let total = 0;
        for (let k = i; k < j; k++) total += (cells[i * count + k] as number) * (dots[j * count + k] as number);
        cells[i * count + j] = -weight * total;
      }
    }
    return whole(triangle);
  }
}

function transposedBlock({ cells, offset, stride }: Block, rows: number, columns: number): Block {
  const result = floatZeros(columns, rows);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) result.cells[j * rows + i] = cells[offset + i * stride + j] as number;
  }
  return whole(result);
}

function multiply(a: Block, b: Block, size: { rows: number; depth: number; columns: number }): Block {
  const { rows, depth, columns } = size;
  const c = whole(floatZeros(rows, columns));
  addProduct({ a, b, c, rows, columns, depth, sign: 1 });
  return c;
}
