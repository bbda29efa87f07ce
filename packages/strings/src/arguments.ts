import { ZError } from '@zdir/core';

/** For callers without types. `action` completes "Cannot …". */
export function requireText(text: string, action: string): void {
  if (typeof text === 'string') return;
  const given = text === null ? 'null' : typeof text;
  throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: expected a string, but was given ${given}`);
}

/** A whole number from `least` up, or Infinity. */
export function requireCount(count: number, least: number, what: string): void {
  if (count >= least && (Number.isInteger(count) || count === Number.POSITIVE_INFINITY)) return;
  throw new ZError('INVALID_ARGUMENT', `Cannot use ${count} as ${what}: it must be a whole number from ${least} up`);
}
