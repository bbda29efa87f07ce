import { ZError } from '@zdir/core';
import { checkFormat } from '../check-format.js';
import { checkLocale } from '../names.js';

export type DateOrder = 'mdy' | 'dmy' | 'ymd';

export interface ParseTimeOptions {
  /**
   * How to read `01/02/03`. It outranks the `locale`. With neither, the month comes first, except that a date with dots,
   * `01.02.2003`, starts with the day where it can. A leading year of four digits always means year, month, day.
   */
  readonly dateOrder?: DateOrder | undefined;
  /** Another name for `dateOrder`. */
  readonly order?: DateOrder | undefined;
  /**
   * Where a year of two digits falls: `'past'` (up to today, as for a birth date), `'future'` (from today),
   * or in the hundred years from the given one. The default is 1950, so 1950 to 2049.
   */
  readonly twoDigitYear?: 'past' | 'future' | number;
  /** Drop the digits of a second beyond the sixth, where they would be an error. */
  readonly truncate?: boolean;
  /** Read exactly this form, in luxon's tokens, such as `d MMMM yyyy`. */
  readonly format?: string;
  /** A language tag, such as `fr` or `en-GB`. It gives the order of day and month, and the names of months and days. */
  readonly locale?: string | undefined;
}

const OPTION_NAMES = ['dateOrder', 'order', 'twoDigitYear', 'truncate', 'format', 'locale'];

export const orderOf = (options: ParseTimeOptions): DateOrder | undefined => options.dateOrder ?? options.order;

export function checkParseOptions(options: ParseTimeOptions): void {
  ZError.checkOptions(options, OPTION_NAMES);
  const { twoDigitYear: rule, format, locale } = options;
  const order = orderOf(options);
  if (order !== undefined && order !== 'mdy' && order !== 'dmy' && order !== 'ymd') {
    throw new ZError('INVALID_ARGUMENT', `Cannot parse a time in the order "${order}": it must be mdy, dmy or ymd`);
  }
  if ((options.order ?? order) !== order) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot parse a time: dateOrder and order are one option, and they differ');
  }
  if (rule !== undefined && rule !== 'past' && rule !== 'future' && !Number.isInteger(rule)) {
    throw new ZError('INVALID_ARGUMENT', `Cannot use "${rule}" for twoDigitYear: it must be past, future or a year`);
  }
  if (format !== undefined) checkFormat(format);
  if (locale !== undefined) checkLocale(locale);
}
