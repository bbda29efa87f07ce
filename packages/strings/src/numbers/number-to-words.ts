import { toDecimal } from './decimal.js';
import { ordinalName, SMALL, scaleName, TENS } from './number-names.js';
import { toWhole } from './ordinal.js';

export interface NumberToWordsOptions {
  /** `one thousand, five hundred` */
  readonly commas?: boolean | undefined;
  /** `twenty-one` */
  readonly hyphens?: boolean | undefined;
  /** `one hundred and five`, as in Britain. */
  readonly and?: boolean | undefined;
  /** `twenty first`. The number must be whole. */
  readonly ordinal?: boolean | undefined;
}

function groupWords(group: number, { hyphens, and }: NumberToWordsOptions): string {
  const rest = group % 100;
  const units = rest % 10 === 0 ? '' : `${hyphens ? '-' : ' '}${SMALL[rest % 10]}`;
  const low = SMALL[rest] ?? `${TENS[Math.floor(rest / 10)]}${units}`;
  if (group < 100) return low;
  const hundreds = `${SMALL[Math.floor(group / 100)]} hundred`;
  return rest === 0 ? hundreds : `${hundreds}${and ? ' and ' : ' '}${low}`;
}

function wholeWords(digits: string, options: NumberToWordsOptions): string {
  const separator = options.commas ? ', ' : ' ';
  let words = '';
  for (let power = Math.ceil(digits.length / 3) - 1; power >= 0; power--) {
    const end = digits.length - power * 3;
    const group = Number(digits.slice(Math.max(0, end - 3), end));
    if (group === 0) continue;
    if (words) words += options.and && power === 0 && group < 100 ? ' and ' : separator;
    words += groupWords(group, options) + (power > 0 ? ` ${scaleName(power)}` : '');
  }
  return words || 'zero';
}

/**
 * A number in English words, on the short scale. Decimals are spelt digit by digit. Give a string of digits, such as
 * `'25.40'`, to keep trailing zeros or more digits than a `number` holds.
 *
 * ```ts
 * import { numberToWords } from '@zdir/strings';
 *
 * numberToWords(21, { hyphens: true }); // => 'twenty-one'
 * ```
 *
 * @throws `ZError` for a value that is no finite number.
 */
export function numberToWords(n: number | bigint | string, options: NumberToWordsOptions = {}): string {
  const { negative, whole, fraction } = options.ordinal ? toWhole(n) : toDecimal(n, 'write words');
  const words = (negative ? 'minus ' : '') + wholeWords(whole, options);
  if (options.ordinal) return words.replace(/\b[a-z]+$/, ordinalName);
  return fraction ? `${words} point ${Array.from(fraction, (digit) => SMALL[Number(digit)]).join(' ')}` : words;
}
