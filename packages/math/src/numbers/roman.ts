import { ZError } from '@zdir/core';
import type { Integer } from './integer.js';

const MAX = 10_000;
const SYMBOLS = { M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 };

/** For 1 to 10,000, in capitals. Thousands are all written as M. */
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

/** As `tryParseRoman`, but throws. */
export function parseRoman(text: string): number {
  const value = tryParseRoman(text);
  if (value !== undefined) return value;
  const reason = `it is not the standard spelling, in M, D, C, L, X, V and I, of a number from 1 to ${MAX}`;
  throw new ZError('INVALID_FORMAT', `Cannot parse Roman numeral ${ZError.quote(String(text))}: ${reason}`);
}
