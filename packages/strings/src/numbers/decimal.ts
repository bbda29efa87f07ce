import { ZError } from '@zdir/core';
import { GROUP_LIMIT } from './number-names.js';

/** A number as exact digits. `whole` has no leading zero but its only one, and zero is never negative. */
export interface Decimal {
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
}

const DECIMALS_LIMIT = 1000;

export function makeDecimal(negative: boolean, whole: string, fraction: string): Decimal {
  return { negative: negative && /[1-9]/.test(whole + fraction), whole: whole.replace(/^0+/, '') || '0', fraction };
}

/** Multiplies by ten to a power. */
export function shift({ negative, whole, fraction }: Decimal, places: number): Decimal {
  const point = whole.length + places;
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  return makeDecimal(negative, digits.slice(0, Math.max(0, point)), digits.slice(Math.max(0, point)));
}

export const formatDecimal = ({ negative, whole, fraction }: Decimal): string =>
  `${negative ? '-' : ''}${whole}${fraction && '.'}${fraction}`;

/** The digits of a value. A `number` has those that it prints with. `action` completes "Cannot …". */
export function toDecimal(value: number | bigint | string, action: string): Decimal {
  const text = ['number', 'bigint', 'string'].includes(typeof value) ? String(value) : typeof value;
  const [, sign, whole = '', fraction = '', exponent] = /^([+-]?)(\d*)(?:\.(\d+))?(?:e([+-]\d+))?$/.exec(text) ?? [];
  if (whole + fraction === '' || (exponent && typeof value === 'string')) {
    throw new ZError(
      'INVALID_ARGUMENT',
      `Cannot ${action} for ${ZError.quote(text)}: it is not a finite decimal number`,
    );
  }
  const decimal = shift(makeDecimal(sign === '-', whole, fraction), Number(exponent ?? 0));
  if (decimal.whole.length > GROUP_LIMIT * 3 || decimal.fraction.length > DECIMALS_LIMIT) {
    const limits = `${GROUP_LIMIT * 3} digits before the point and ${DECIMALS_LIMIT} after it`;
    throw new ZError('LIMIT_EXCEEDED', `Cannot ${action} for ${ZError.quote(text)}: the limit is ${limits}`);
  }
  return decimal;
}
