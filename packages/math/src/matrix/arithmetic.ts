import { ZError } from '@zdir/core';
import { Rational } from '../numbers/rational.js';

/** What a matrix needs of its elements, which it treats as immutable. Multiplication must commute. */
export interface Arithmetic<T> {
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  equals(a: T, b: T): boolean;
  /** Negative, 0 or positive. Only `abs` and `sign` need it. */
  compare?(a: T, b: T): number;
  /** For a type that rounds: elimination then pivots on the largest element, not the first that is not zero. */
  magnitude?(a: T): number;
}

export const floatArithmetic: Arithmetic<number> = {
  zero: 0,
  one: 1,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  equals: (a, b) => a === b,
  compare: (a, b) => a - b,
};

/** Exact integers. A division that would leave a remainder is an error. */
export const bigintArithmetic: Arithmetic<bigint> = {
  zero: 0n,
  one: 1n,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide(a, b) {
    if (b !== 0n && a % b === 0n) return a / b;
    const reason = b === 0n ? 'the divisor is 0' : 'the result is not whole; use Rational elements';
    throw new ZError('INVALID_ARGUMENT', `Cannot divide ${a} by ${b}: ${reason}`);
  },
  equals: (a, b) => a === b,
  compare: (a, b) => Number(a - b),
};

export const rationalArithmetic: Arithmetic<Rational> = {
  zero: /* @__PURE__ */ Rational.of(0),
  one: /* @__PURE__ */ Rational.of(1),
  add: (a, b) => a.add(b),
  subtract: (a, b) => a.subtract(b),
  multiply: (a, b) => a.multiply(b),
  divide: (a, b) => a.divide(b),
  equals: (a, b) => a.equals(b),
  compare: (a, b) => Rational.compare(a, b),
};

/** The built-in arithmetic for a value, if there is one. */
export function arithmeticOf(value: unknown): unknown {
  if (typeof value === 'number') return floatArithmetic;
  if (typeof value === 'bigint') return bigintArithmetic;
  return value instanceof Rational ? rationalArithmetic : undefined;
}

export function checkElement<T>(arithmetic: Arithmetic<T>, value: T): T {
  const builtIn = arithmetic === arithmeticOf(arithmetic.zero);
  if (builtIn ? arithmeticOf(value) === arithmetic : value !== undefined) return value;
  throw new ZError(
    'INVALID_ARGUMENT',
    `Cannot use the ${typeof value} ${value} in a matrix: its elements are of another type`,
  );
}
