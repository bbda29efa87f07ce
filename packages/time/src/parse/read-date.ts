import { type CalendarDate, fromEpochDay, toEpochDay, weekdayOf } from '../calendar.js';
import type { ParseTimeOptions } from './options.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');
const FILLERS = new Set(['of', 'the', 'at', 'on']);

const NUMERIC = /^(\d{1,4})( ?[-/.] ?| )(\d\d?)\2(\d{1,4})\.?$/;
const NO_DATE = 'it is no date of a known form, such as 2007-12-31, 12/31/2007 or 31 Dec 2007';

/** A date as written, with the day of the week if it was named; or why it cannot be read. */
export type DateResult = (CalendarDate & { weekday?: number }) | string;

const indexOfName = (names: string[], word: string): number =>
  word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));

/** The full year for a year of two digits on the given day. */
export function expandYear(date: CalendarDate, rule: ParseTimeOptions['twoDigitYear'] = 1950): number {
  const from = (first: number): number => first + ((((date.year - first) % 100) + 100) % 100);
  if (typeof rule === 'number') return from(rule);
  const now = new Date();
  const ahead = date.month - (now.getMonth() + 1) || date.day - now.getDate();
  return from(now.getFullYear() + (rule === 'past' ? (ahead > 0 ? -100 : -99) : ahead < 0 ? 1 : 0));
}

function withYear(year: string, month: number, day: number, options: ParseTimeOptions): DateResult {
  const date = { year: Number(year), month, day };
  if (year.length === 2) date.year = expandYear(date, options.twoDigitYear);
  return year.length === 2 || year.length === 4 ? date : 'a year has two digits or four';
}

function numericDate(
  [, first = '', separator = '', second, third = '']: string[],
  options: ParseTimeOptions,
): DateResult {
  const middle = Number(second);
  if (first.length > 2 || (options.order === 'ymd' && third.length <= 2)) {
    return withYear(first, middle, Number(third), options);
  }
  if (options.order === 'ymd') return 'the year is not first, as the order ymd says';
  const dayFirst = options.order ? options.order === 'dmy' : separator.includes('.') && middle <= 12;
  const [month, day] = dayFirst ? [middle, Number(first)] : [Number(first), middle];
  if (month > 12 && day <= 12) {
    return `there is no month ${month}; if the ${dayFirst ? 'month comes first, use the order mdy' : 'day comes first, use the order dmy'}`;
  }
  return withYear(third, month, day, options);
}

/** The ISO 8601 forms with no month: `2007-365` and `2008-W01-1`. */
function countedDate(text: string): DateResult | undefined {
  const [, digits, week, weekday, ordinal] = /^(\d{4})(?:-?w(\d\d)-?([1-7])|-(\d{3}))$/.exec(text) ?? [];
  if (!digits) return undefined;
  const year = Number(digits);
  const newYear = toEpochDay({ year, month: 1, day: 1 });
  if (ordinal) {
    const date = fromEpochDay(newYear + Number(ordinal) - 1);
    return date.year === year ? date : `${year} has no day ${ordinal}`;
  }
  // Week 1 holds 4 January, and a week belongs to the year of its Thursday.
  const monday = newYear + 3 - ((weekdayOf(newYear + 3) + 6) % 7) + (Number(week) - 1) * 7;
  return fromEpochDay(monday + 3).year === year
    ? fromEpochDay(monday + Number(weekday) - 1)
    : `${year} has no week ${week}`;
}

function namedDate(text: string, options: ParseTimeOptions): DateResult {
  const numbers: string[] = [];
  let month = 0;
  let monthAt = 0;
  let ordinalAt = -1;
  for (const [token, digits, ordinal] of text.matchAll(/(\d+)(st|nd|rd|th)?|[^\d ,./'’-]+/g)) {
    if (ordinal) ordinalAt = numbers.length;
    if (digits) numbers.push(digits);
    else if (!month && indexOfName(MONTHS, token) >= 0)
      [month, monthAt] = [indexOfName(MONTHS, token) + 1, numbers.length];
    else if (!FILLERS.has(token)) return month || numbers.length > 2 ? `"${token}" is not understood` : NO_DATE;
  }
  const [first = '', second = ''] = numbers;
  if (!month || numbers.length > 2) return NO_DATE;
  if (numbers.length < 2) return 'it needs a day, a month and a year';
  const yearFirst =
    first.length > 2 || ordinalAt === 1 || (options.order === 'ymd' && monthAt === 1 && second.length <= 2);
  return yearFirst ? withYear(first, month, Number(second), options) : withYear(second, month, Number(first), options);
}

/** Reads lower-case text that holds a date and nothing else. The day is not yet checked against the month. */
export function readDate(text: string, options: ParseTimeOptions): DateResult {
  const numeric = NUMERIC.exec(text);
  if (numeric) return numericDate(numeric, options);
  const [, year, month, day] =
    /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? /^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]$/.exec(text) ?? [];
  if (year) return { year: Number(year), month: Number(month), day: Number(day) };

  const [prefix = '', word = ''] = /^([a-z]+)[., ]+/.exec(text) ?? [];
  const weekday = indexOfName(WEEKDAYS, word);
  if (weekday >= 0) {
    const date = readDate(text.slice(prefix.length), options);
    return typeof date === 'string' ? date : { ...date, weekday };
  }
  const bare = text.replace(/^[, ]+|(?:[, -]| at)+$/g, '');
  return bare === text ? (countedDate(text) ?? namedDate(text, options)) : readDate(bare, options);
}
