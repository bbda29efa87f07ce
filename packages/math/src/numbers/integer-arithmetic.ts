import { ZError } from '@zdir/core';
import { euclid, type Integer, magnitude, type SameKind, toBigInt, toKindOf } from './integer.js';

const MAX_POWER_BITS = 2 ** 24;

function fold<T extends Integer>(
  values: Iterable<T>,
  action: string,
  combine: (a: bigint, b: bigint) => bigint,
): SameKind<T> {
  const list = typeof values === 'object' ? [...values] : [];
  if (list.length === 0)
    throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: it needs a list of at least one number`);
  return toKindOf(list, list.map((value) => magnitude(toBigInt(value, action))).reduce(combine), action);
}

/**
 * The greatest common divisor, never negative.
 *
 * ```ts
 * import { gcd } from '@zdir/math';
 *
 * gcd([12, -18]); // => 6
 * ```
 *
 * @throws `INVALID_ARGUMENT` for an empty list, or a number that is not whole.
 */
export function gcd<T extends Integer>(values: Iterable<T>): SameKind<T> {
  return fold(values, 'find the greatest common divisor', euclid);
}

/**
 * The least common multiple, never negative. It is 0 if a value is.
 *
 * ```ts
 * import { lcm } from '@zdir/math';
 *
 * lcm([4, 6, 10]); // => 60
 * ```
 */
export function lcm<T extends Integer>(values: Iterable<T>): SameKind<T> {
  return fold(values, 'find the least common multiple', (a, b) => (a === 0n ? 0n : (a / euclid(a, b)) * b));
}

/**
 * The sum of the integers from `first` to `last`, both included.
 *
 * ```ts
 * import { sumRange } from '@zdir/math';
 *
 * sumRange(1, 100); // => 5050
 * ```
 */
export function sumRange<T extends Integer>(first: T, last: T): SameKind<T> {
  const action = `sum ${first} to ${last}`;
  const low = toBigInt(first, action);
  const high = toBigInt(last, action);
  if (low > high) throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: the range runs backwards`);
  return toKindOf([first, last], ((low + high) * (high - low + 1n)) / 2n, action);
}

/**
 * Exact, where `**` on numbers would round. The result has the kind of `base`.
 *
 * ```ts
 * import { integerPower } from '@zdir/math';
 *
 * integerPower(3n, 40); // => 12157665459056928801n
 * integerPower(3, 40); // throws OUT_OF_RANGE
 * ```
 *
 * @throws `OUT_OF_RANGE` if `base` is a number and the result is past the safe range.
 */
export function integerPower<T extends Integer>(base: T, exponent: Integer): SameKind<T> {
  const action = `raise ${base} to the power ${exponent}`;
  const root = toBigInt(base, action);
  const power = toBigInt(exponent, action);
  if (power < 0n) throw new ZError('OUT_OF_RANGE', `Cannot ${action}: the exponent must not be negative`);
  if (magnitude(root) <= 1n) return toKindOf([base], root ** (power > 2n ? 2n - (power % 2n) : power), action);
  // Any power past 53 of a number overflows, so there is no need to work out by how much.
  if (typeof base === 'number') return toKindOf([base], root ** (power > 53n ? 54n : power), action);
  if ((magnitude(root).toString(2).length - 1) * Number(power) > MAX_POWER_BITS) {
    throw new ZError('LIMIT_EXCEEDED', `Cannot ${action}: the result has more than ${MAX_POWER_BITS} bits`);
  }
  return toKindOf([base], root ** power, action);
}
