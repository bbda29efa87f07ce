import { ZError } from '@zdir/core';
import { type Integer, magnitude, toBigInt } from './integer.js';

export interface DigitOptions {
  /** Any whole number from 2. The default is 10. */
  readonly base?: number;
}

/**
 * The digits, most significant first. The sign is ignored.
 *
 * ```ts
 * import { digits } from '@zdir/math';
 *
 * digits(-1959); // => [1, 9, 5, 9]
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a base that is not a whole number from 2.
 */
export function digits(value: Integer, options: DigitOptions = {}): number[] {
  const base = typeof options === 'object' ? (options.base ?? 10) : Number.NaN;
  if (!Number.isSafeInteger(base) || base < 2) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot find the digits: give the base as { base }, a whole number from 2');
  }
  let rest = magnitude(toBigInt(value, 'find the digits'));
  if (base <= 36) return Array.from(rest.toString(base), (digit) => Number.parseInt(digit, 36));
  const found: number[] = [];
  do {
    found.push(Number(rest % BigInt(base)));
    rest /= BigInt(base);
  } while (rest > 0n);
  return found.reverse();
}

/**
 * Zero has one digit.
 *
 * ```ts
 * import { digitCount } from '@zdir/math';
 *
 * digitCount(255, { base: 16 }); // => 2
 * ```
 */
export function digitCount(value: Integer, options?: DigitOptions): number {
  return digits(value, options).length;
}

/**
 * Position 0 is the units. Past the leading digit come zeros.
 *
 * ```ts
 * import { digitAt } from '@zdir/math';
 *
 * digitAt(1959, 1); // => 5
 * ```
 *
 * @throws `OUT_OF_RANGE` for a position that is negative or not whole.
 */
export function digitAt(value: Integer, position: number, options?: DigitOptions): number {
  if (!Number.isInteger(position) || position < 0) {
    throw new ZError('OUT_OF_RANGE', `Cannot find digit ${position}: positions are whole numbers from 0`);
  }
  return digits(value, options).at(-1 - position) ?? 0;
}
