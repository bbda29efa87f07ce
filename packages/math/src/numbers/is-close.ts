import { ZError } from '@zdir/core';

export interface ToleranceOptions {
  /** The greatest difference allowed. Only this can make a number close to 0. */
  readonly absolute?: number;
  /** The same, as a fraction of the larger number. With neither tolerance given, it is 1e-9. */
  readonly relative?: number;
}

/**
 * Whether two numbers are within either tolerance. NaN is close to nothing, and an infinity only to itself.
 *
 * ```ts
 * import { isClose } from '@zdir/math';
 *
 * isClose(0.1 + 0.2, 0.3); // => true
 * isClose(1, 2, { absolute: -1 }); // throws INVALID_ARGUMENT
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a negative tolerance.
 */
export function isClose(a: number, b: number, options: ToleranceOptions = {}): boolean {
  const { absolute = 0, relative = options.absolute === undefined ? 1e-9 : 0 } = options;
  if (typeof options !== 'object' || !(absolute >= 0 && relative >= 0)) {
    throw new ZError(
      'INVALID_ARGUMENT',
      'Cannot compare: give the tolerance as { absolute } or { relative }, 0 or more',
    );
  }
  const gap = Math.abs(a - b);
  return a === b || (Number.isFinite(gap) && gap <= Math.max(absolute, relative * Math.max(Math.abs(a), Math.abs(b))));
}
