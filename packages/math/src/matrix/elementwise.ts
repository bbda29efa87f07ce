import { ZError } from '@zdir/core';
import { type Cells, type Grid, isFloat } from './grid.js';

export type Operation = 'add' | 'subtract' | 'multiply' | 'divide';

/** A loop for each operation, so that floats are never boxed for a call. A step of 0 repeats one scalar. */
function combineFloats(a: Float64Array, operation: Operation, [b, step]: [Float64Array, number]): void {
  const n = a.length;
  if (operation === 'add') for (let i = 0; i < n; i++) (a[i] as number) += b[i * step] as number;
  else if (operation === 'subtract') for (let i = 0; i < n; i++) (a[i] as number) -= b[i * step] as number;
  else if (operation === 'multiply') for (let i = 0; i < n; i++) (a[i] as number) *= b[i * step] as number;
  else for (let i = 0; i < n; i++) (a[i] as number) /= b[i * step] as number;
}

/** Combines each element, in place, with its twin or with one scalar. If that throws, nothing has changed. */
export function combine<T>(grid: Grid<T>, operation: Operation, operand: { cells: Cells<T> } | { scalar: T }): void {
  if (isFloat(grid)) {
    const scalar = 'scalar' in operand;
    const others = scalar ? Float64Array.of(operand.scalar as number) : (operand.cells as unknown as Float64Array);
    combineFloats(grid.cells, operation, [others, scalar ? 0 : 1]);
    return;
  }
  const { cells, arithmetic } = grid;
  const results = Array.from(cells, (a, i) =>
    arithmetic[operation](a, 'scalar' in operand ? operand.scalar : (operand.cells[i] as T)),
  );
  for (const [i, result] of results.entries()) cells[i] = result;
}

/** Picks by whether each element is below, at or above zero. NaN stays. */
export function bySign<T>({ arithmetic }: Grid<T>, pick: (value: T, sign: number) => T): (value: T) => T {
  const compare = arithmetic.compare?.bind(arithmetic);
  if (!compare)
    throw new ZError('UNSUPPORTED', 'Cannot tell the signs of the elements: their arithmetic has no compare');
  return (value) => {
    const sign = Math.sign(compare(value, arithmetic.zero));
    return Number.isNaN(sign) ? value : pick(value, sign);
  };
}
