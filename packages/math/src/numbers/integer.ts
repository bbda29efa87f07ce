import { ZError } from '@zdir/core';

/** A safe integer or a bigint. */
export type Integer = number | bigint;

/** A result is a bigint when an argument was, and else a number. */
export type SameKind<T extends Integer> = T extends bigint ? bigint : number;

export const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

export function ascending(a: bigint, b: bigint): -1 | 0 | 1 {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export function toBigInt(value: Integer, action: string): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value);
  if (!Number.isInteger(value))
    throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: ${value} is not a whole number`);
  throw new ZError(
    'OUT_OF_RANGE',
    `Cannot ${action}: ${value} is past the safe integers, so it may be rounded; use a bigint`,
  );
}

/** Gives a result the kind of the arguments it came from. */
export function toKindOf<T extends Integer>(args: readonly T[], result: bigint, action: string): SameKind<T> {
  if (args.some((arg) => typeof arg === 'bigint')) return result as SameKind<T>;
  if (Number.isSafeInteger(Number(result))) return Number(result) as SameKind<T>;
  throw new ZError('OUT_OF_RANGE', `Cannot ${action}: the result is past the safe integers; use a bigint`);
}

export function euclid(first: bigint, second: bigint): bigint {
  let a = magnitude(first);
  let b = magnitude(second);
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}
