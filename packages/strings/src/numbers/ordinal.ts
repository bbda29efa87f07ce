import { ZError } from '@zdir/core';
import { type Decimal, formatDecimal, toDecimal } from './decimal.js';

export function toWhole(n: number | bigint | string): Decimal {
  const decimal = toDecimal(n, 'write an ordinal');
  if (decimal.fraction === '') return decimal;
  throw new ZError(
    'INVALID_ARGUMENT',
    `Cannot write an ordinal for ${ZError.quote(String(n))}: it is not a whole number`,
  );
}

export function suffixOfDigits(digits: string): 'st' | 'nd' | 'rd' | 'th' {
  if (digits.at(-2) === '1') return 'th';
  return (['st', 'nd', 'rd'] as const)[Number(digits.at(-1)) - 1] ?? 'th';
}

/**
 * The English ending alone, as for a superscript.
 *
 * ```ts
 * import { ordinalSuffix } from '@zdir/strings';
 *
 * ordinalSuffix(112); // => 'th'
 * ```
 */
export function ordinalSuffix(n: number | bigint): 'st' | 'nd' | 'rd' | 'th' {
  return suffixOfDigits(toWhole(n).whole);
}

/**
 * A whole number with its English ending: `21st`, `112th`, `-11th`.
 *
 * ```ts
 * import { ordinal } from '@zdir/strings';
 *
 * ordinal(21); // => '21st'
 * ```
 */
export function ordinal(n: number | bigint): string {
  const decimal = toWhole(n);
  return formatDecimal(decimal) + suffixOfDigits(decimal.whole);
}
