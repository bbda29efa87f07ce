export type DateOrder = 'mdy' | 'dmy' | 'ymd';

export interface ParseTimeOptions {
  /**
   * How to read `01/02/03`. By default the month comes first, except that a date with dots, `01.02.2003`,
   * starts with the day where it can. A leading year of four digits always means year, month, day.
   */
  readonly order?: DateOrder;
  /**
   * Where a year of two digits falls: `'past'` (up to today, as for a birth date), `'future'` (from today),
   * or in the hundred years from the given one. The default is 1950, so 1950 to 2049.
   */
  readonly twoDigitYear?: 'past' | 'future' | number;
  /** Drop the digits of a second beyond the sixth, where they would be an error. */
  readonly truncate?: boolean;
  /** Read exactly this form, in luxon's tokens, such as `d MMMM yyyy`. */
  readonly format?: string;
  /** The language of `format`. The default is `en-US`. */
  readonly locale?: string;
}
