import { ZError } from '@zdir/core';
import { requireText } from '../arguments.js';
import { formatDecimal, toDecimal } from './decimal.js';
import { numberError, readNumber } from './read-number.js';

/** What `wordsToNumber` gives for each value of its `as` option. */
export interface NumberForms {
  /** A `number`, or a `bigint` for a whole number beyond `Number.MAX_SAFE_INTEGER`. */
  auto: number | bigint;
  number: number;
  bigint: bigint;
  /** Exact digits, such as `'-25.40'`. */
  string: string;
}

export interface WordsToNumberOptions<Form extends keyof NumberForms = 'auto'> {
  /** The type of the result. A value that it cannot hold without losing a digit is an error. */
  readonly as?: Form | undefined;
}

const TEXT_LIMIT = 20_000;

function convert(text: string, form: keyof NumberForms): number | bigint | string {
  const exact = readNumber(text);
  if (form === 'string') return formatDecimal(exact);
  let decimals = exact.fraction.length;
  while (exact.fraction[decimals - 1] === '0') decimals--;
  const digits = formatDecimal({ ...exact, fraction: exact.fraction.slice(0, decimals) });
  const value = Number(digits);
  if (decimals === 0 && (form === 'bigint' || (form === 'auto' && !Number.isSafeInteger(value)))) return BigInt(digits);
  if (form === 'bigint') throw numberError(text, 'it is not a whole number', 'OUT_OF_RANGE');
  if (Number.isFinite(value) && formatDecimal(toDecimal(value, 'compare digits')) === digits) return value;
  throw numberError(text, `a number would lose some of its digits; pass { as: 'string' }`, 'OUT_OF_RANGE');
}

/**
 * Reads English number words, figures and ordinals: `seventy five hundred`, `minus two point five`, `1.5 million`,
 * `twenty-first`, `4th`. The whole text must be one number.
 *
 * ```ts
 * import { wordsToNumber } from '@zdir/strings';
 *
 * wordsToNumber('seventy five hundred'); // => 7500
 * ```
 *
 * @throws `INVALID_FORMAT` if the words are no number.
 */
export function wordsToNumber<Form extends keyof NumberForms = 'auto'>(
  text: string,
  options?: WordsToNumberOptions<Form>,
): NumberForms[Form] {
  requireText(text, 'parse a number');
  if (text.length > TEXT_LIMIT) throw numberError(text, `it is over ${TEXT_LIMIT} characters long`, 'LIMIT_EXCEEDED');
  return convert(text, options?.as ?? 'auto') as NumberForms[Form];
}

/** As `wordsToNumber`, but gives undefined where that throws. */
export function tryWordsToNumber<Form extends keyof NumberForms = 'auto'>(
  text: string,
  options?: WordsToNumberOptions<Form>,
): NumberForms[Form] | undefined {
  return ZError.attempt(() => wordsToNumber(text, options));
}
