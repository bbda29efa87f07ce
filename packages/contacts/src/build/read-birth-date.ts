import { ZError } from '@zdir/core';
import { Time } from '@zdir/time';
import type { ReadSettings } from './row.js';

/** Below this, a number may be a year or an age. */
const LEAST_SERIAL = 2200;
const refuse = (reason: string): ZError => new ZError('INVALID_VALUE', `Cannot read the birth date: ${reason}`);

/** An ISO date, or `--MM-DD` for a birthday with no year. A year of two digits lies in the past. */
export function readBirthDate(text: string, { dateOrder }: ReadSettings): string {
  const yearless = /^(?:--|0000-)(\d\d)-?(\d\d)$/.exec(text);
  const withMonthName =
    !yearless && /^(\d\d?(st|nd|rd|th)?[ -][a-z]{3,9}|[a-z]{3,9}\.? \d\d?(st|nd|rd|th)?)$/i.test(text);
  // Any leap year will do to check such a day.
  if (yearless || withMonthName)
    return `--${Time.parse(yearless ? `2000-${yearless[1]}-${yearless[2]}` : `${text} 2000`)
      .toISODate()
      .slice(5)}`;

  const serial = /^\d{1,5}(\.\d+)?$/.test(text) ? Math.floor(Number(text)) : undefined;
  if (serial !== undefined && serial < LEAST_SERIAL) throw refuse('a number alone is no whole date');
  // A spreadsheet counts days from the end of 1899.
  const date = serial
    ? Time.of({ year: 1899, month: 12, day: 30 }).plus({ days: serial })
    : Time.parse(text, { order: dateOrder, twoDigitYear: 'past', truncate: true });
  if (date.year >= new Date().getFullYear() && Time.compare(date.dateOnly(), Time.now().dateOnly()) > 0)
    throw refuse('it lies in the future');
  return date.toISODate();
}
