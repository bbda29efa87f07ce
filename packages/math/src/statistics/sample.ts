import { ZError } from '@zdir/core';

/** Checked values, divided by a power of two where their squares would overflow or vanish. */
export interface Sample {
  readonly values: Float64Array;
  readonly scale: number;
}

/** Values past this size, or all below its reciprocal, are brought back by `RESCALE`. */
const SAFE_SIZE = 1e120;
const RESCALE = 2 ** 600;

/** A copy of the values, of which there must be at least `least`. */
export function toFiniteValues(input: Iterable<number>, least: number, action: string): Float64Array {
  const list = Array.isArray(input) || input instanceof Float64Array ? input : Array.from(input);
  if (list.length < least) {
    const reason = `it needs at least ${least} value${least === 1 ? '' : 's'}, and got ${list.length}`;
    throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: ${reason}`);
  }
  const values = new Float64Array(list.length);
  for (let i = 0; i < list.length; i++) {
    const value = list[i];
    if (!Number.isFinite(value)) {
      throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: the value at index ${i} is not a finite number`);
    }
    values[i] = value;
  }
  return values;
}

function scaleFor(largest: number): number {
  if (largest > SAFE_SIZE) return RESCALE;
  return largest < 1 / SAFE_SIZE ? 1 / RESCALE : 1;
}

export function toSample(input: Iterable<number>, least: number, action: string): Sample {
  const values = toFiniteValues(input, least, action);
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i] as number));
  const scale = scaleFor(largest);
  return { values: scale === 1 ? values : values.map((value) => value / scale), scale };
}

/** Two samples of one length. */
export function toPairs(
  [xs, ys]: readonly [Iterable<number>, Iterable<number>],
  least: number,
  action: string,
): { x: Sample; y: Sample } {
  const x = toSample(xs, least, action);
  const y = toSample(ys, least, action);
  if (x.values.length === y.values.length) return { x, y };
  const reason = `there are ${x.values.length} x values and ${y.values.length} y values`;
  throw new ZError('SHAPE_MISMATCH', `Cannot ${action}: ${reason}`);
}

/** Neumaier's summation: what each addition rounds away is collected and added at the end. */
export function compensatedSum(values: Float64Array): number {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] as number;
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return total + lost;
}

/** Subtracts the mean in place, and gives it. */
export function centre(values: Float64Array): number {
  let mean = 0;
  // The second pass removes what rounding the mean left over, which matters when the values barely differ.
  for (let pass = 0; pass < 2; pass++) {
    const shift = compensatedSum(values) / values.length;
    for (let i = 0; i < values.length; i++) values[i] = (values[i] as number) - shift;
    mean += shift;
  }
  return mean;
}

export function sumOfProducts(a: Float64Array, b: Float64Array): number {
  const products = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) products[i] = (a[i] as number) * (b[i] as number);
  return compensatedSum(products);
}

export function finite(result: number, action: string): number {
  if (Number.isFinite(result)) return result;
  throw new ZError('OUT_OF_RANGE', `Cannot ${action}: the result is too large for a number`);
}
