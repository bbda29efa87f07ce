import { type Integer, type SameKind, toBigInt, toKindOf } from '../numbers/integer.js';
import { compensatedSum, finite, toFiniteValues } from './sample.js';

/**
 * A compensated sum, so that ten times 0.1 is 1. Bigints and safe integers add exactly, or it is an error.
 *
 * ```ts
 * import { sum } from '@zdir/math';
 *
 * sum([0.1, 0.2, 0.3]); // => 0.6
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a value that is not finite, and `OUT_OF_RANGE` for a sum that is too large.
 */
export function sum<T extends Integer>(values: Iterable<T>): SameKind<T> {
  const list = Array.from(values);
  const exactly = (): SameKind<T> =>
    toKindOf(
      list,
      list.reduce((total, value) => total + toBigInt(value, 'sum'), 0n),
      'sum',
    );
  if (list.some((value) => typeof value === 'bigint')) return exactly();
  const total = compensatedSum(toFiniteValues(list as number[], 0, 'sum'));
  return !Number.isSafeInteger(total) && list.every(Number.isSafeInteger)
    ? exactly()
    : (finite(total, 'sum') as SameKind<T>);
}
