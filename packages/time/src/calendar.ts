import { ZError } from '@zdir/core';

export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const DAYS_IN_400_YEARS = 146_097;
/** From 1 March of year 0 to 1 January 1970. Years counted from March end with their leap day. */
const DAYS_BEFORE_EPOCH = 719_468;

/**
 * By the Gregorian rule, for years before 1582 too.
 *
 * ```ts
 * import { isLeapYear } from '@zdir/time';
 *
 * isLeapYear(1900); // => false
 * ```
 */
export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/**
 * `month` is 1 to 12.
 *
 * ```ts
 * import { daysInMonth } from '@zdir/time';
 *
 * daysInMonth(2024, 2); // => 29
 * ```
 *
 * @throws `OUT_OF_RANGE` for any other month.
 */
export function daysInMonth(year: number, month: number): number {
  const days = MONTH_LENGTHS[month - 1];
  if (days === undefined)
    throw new ZError('OUT_OF_RANGE', `Cannot count the days of month ${month}: it must be 1 to 12`);
  return month === 2 && isLeapYear(year) ? 29 : days;
}

const daysBeforeYear = (year: number): number =>
  365 * year + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);

/** Months from March run 31, 30, 31, 30, 31 days: 153 days in every five. */
const daysBeforeMonth = (monthFromMarch: number): number => Math.floor((153 * monthFromMarch + 2) / 5);

/** Days since 1 January 1970. */
export function toEpochDay({ year, month, day }: CalendarDate): number {
  return daysBeforeYear(month > 2 ? year : year - 1) + daysBeforeMonth((month + 9) % 12) + day - 1 - DAYS_BEFORE_EPOCH;
}

export function fromEpochDay(epochDay: number): CalendarDate {
  const days = epochDay + DAYS_BEFORE_EPOCH;
  let year = Math.floor(((days + 2) * 400) / DAYS_IN_400_YEARS);
  if (daysBeforeYear(year) > days) year--;
  const dayOfYear = days - daysBeforeYear(year);
  const monthFromMarch = Math.floor((5 * dayOfYear + 2) / 153);
  const month = ((monthFromMarch + 2) % 12) + 1;
  return { year: month > 2 ? year : year + 1, month, day: dayOfYear - daysBeforeMonth(monthFromMarch) + 1 };
}

/** Sunday is 0. */
export function weekdayOf(epochDay: number): number {
  return (((epochDay + 4) % 7) + 7) % 7;
}
