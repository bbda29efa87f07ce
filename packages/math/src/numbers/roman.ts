import { ZError } from '@zdir/core';
import type { Integer } from './integer.js';

const MAX = 10_000;
const SYMBOLS = { M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 };

/**
 * For 1 to 10,000, in capitals. Thousands are all written as M.
 *
 * ```ts
 * import { formatRoman } from '@zdir/math';
 *
 * formatRoman(1994); // => 'MCMXCIV'
 * formatRoman(0); // throws OUT_OF_RANGE
 * ```
 *
 * @throws `OUT_OF_RANGE` for any other value.
 */
export function formatRoman(value: Integer): string {
  let rest = typeof value === 'bigint' ? Number(value) : value;
  if (!Number.isInteger(rest) || rest < 1 || rest > MAX) {
    throw new ZError(
      'OUT_OF_RANGE',
      `Cannot write ${value} in Roman numerals: it must be a whole number from 1 to ${MAX}`,
    );
  }
  let text = '';
  for (const [symbol, size] of Object.entries(SYMBOLS)) {
    text += symbol.repeat(Math.floor(rest / size));
    rest %= size;
  }
  return text;
}

/** Reads only the standard spelling, in either case: `IV`, never `IIII`. */
export function tryParseRoman(text: string): number | undefined {
  if (typeof text !== 'string' || !/^[MDCLXVI]{1,21}$/i.test(text.trim())) return undefined;
  const numeral = text.trim().toUpperCase();
  const symbols = numeral.match(/C[MD]|X[CL]|I[XV]|./g) as (keyof typeof SYMBOLS)[];
  const value = symbols.reduce((total, symbol) => total + SYMBOLS[symbol], 0);
  return value <= MAX && formatRoman(value) === numeral ? value : undefined;
}

/**
 * As `tryParseRoman`, but throws.
 *
 * ```ts
 * import { parseRoman } from '@zdir/math';
 *
 * parseRoman('xiv'); // => 14
 * parseRoman('IIII'); // throws INVALID_FORMAT
 * ```
 *
 * @throws `INVALID_FORMAT` for what is not the standard spelling of a number.
 */
export function parseRoman(text: string): number {
  const value = tryParseRoman(text);
  if (value !== undefined) return value;
  const reason = `it is not the standard spelling, in M, D, C, L, X, V and I, of a number from 1 to ${MAX}`;
  throw new ZError('INVALID_FORMAT', `Cannot parse Roman numeral ${ZError.quote(String(text))}: ${reason}`);
}
