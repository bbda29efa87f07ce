import { type CalendarDate, fromEpochDay, toEpochDay, weekdayOf } from '../calendar.js';
import { indexOfName, MONTHS, WEEKDAYS } from './english-names.js';
import { type DateOrder, orderOf, type ParseTimeOptions } from './options.js';

const FILLERS = new Set(['of', 'the', 'at', 'on']);

const NUMERIC = /^(\d{1,4})( ?[-/.] ?| )(\d\d?)\2(\d{1,4})\.?$/;
const NO_DATE = 'it is no date of a known form, such as 2007-12-31, 12/31/2007 or 31 Dec 2007';

/** A date as written, with the day of the week if it was named; or why it cannot be read. */
export type DateResult = (CalendarDate & { weekday?: number }) | string;

/** The full year for a year of two digits on the given day. */
export function expandYear(date: CalendarDate, rule: ParseTimeOptions['twoDigitYear'] = 1950): number {
  const from = (first: number): number => first + ((((date.year - first) % 100) + 100) % 100);
  if (typeof rule === 'number') return from(rule);
  const now = new Date();
  const ahead = date.month - (now.getMonth() + 1) || date.day - now.getDate();
  if (rule === 'past') return from(now.getFullYear() - (ahead > 0 ? 100 : 99));
  return from(now.getFullYear() + (ahead < 0 ? 1 : 0));
}

function withYear(year: string, month: number, day: number, options: ParseTimeOptions): DateResult {
  const date = { year: Number(year), month, day };
  if (year.length === 2) date.year = expandYear(date, options.twoDigitYear);
  return year.length === 2 || year.length === 4 ? date : 'a year has two digits or four';
}

/** Whether the day comes before the month, in a date that ends in its year; or why that cannot be told. */
function isDayFirst(first: number, second: number, isDotted: boolean, custom: DateOrder | undefined): boolean | string {
  if (custom === undefined) return isDotted && second <= 12;
  // Where dots are used at all the day comes first, so a date that only fits that way is no slip.
  if (custom === 'mdy') return isDotted && first > 12;
  if (custom === 'dmy' || isDotted || first > 12 || first === second) return true;
  return second > 12 ? false : 'the locale puts the year first, so name the order of day and month with dateOrder';
}

/** Reads a text that is three numbers. `custom` is the locale's order. Gives undefined for any other text. */
export function readNumericDate(
  text: string,
  options: ParseTimeOptions,
  custom: DateOrder | undefined,
): DateResult | undefined {
  const match = NUMERIC.exec(text);
  if (!match) return undefined;
  const first = match[1] as string;
  const third = match[4] as string;
  const middle = Number(match[3]);
  const order = orderOf(options);
  if (first.length > 2 || ((order ?? custom) === 'ymd' && third.length <= 2)) {
    return withYear(first, middle, Number(third), options);
  }
  if (order === 'ymd') return 'the year is not first, as the order ymd says';
  const dayFirst = order
    ? order === 'dmy'
    : isDayFirst(Number(first), middle, (match[2] as string).includes('.'), custom);
  if (typeof dayFirst === 'string') return dayFirst;
  const month = dayFirst ? middle : Number(first);
  const day = dayFirst ? Number(first) : middle;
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

function noDate(text: string, { locale }: ParseTimeOptions): string {
  const mayBeForeign = locale === undefined && /\d.*\p{L}{3}.*\d/u.test(text);
  return mayBeForeign ? `${NO_DATE}; a month in another language needs the locale option` : NO_DATE;
}

function namedDate(text: string, options: ParseTimeOptions): DateResult {
  const numbers: string[] = [];
  let month = 0;
  let monthAt = 0;
  let ordinalAt = -1;
  for (const [token, digits, ordinal] of text.matchAll(/(\d+)(st|nd|rd|th)?|[^\d ,./'’-]+/g)) {
    if (ordinal) ordinalAt = numbers.length;
    if (digits) numbers.push(digits);
    else if (!month && indexOfName(MONTHS, token) >= 0) {
      month = indexOfName(MONTHS, token) + 1;
      monthAt = numbers.length;
    } else if (!FILLERS.has(token))
      return month || numbers.length > 2 ? `"${token}" is not understood` : noDate(text, options);
  }
  const [first = '', second = ''] = numbers;
  if (!month || numbers.length > 2) return NO_DATE;
  if (numbers.length < 2) return 'it needs a day, a month and a year';
  const yearFirst =
    first.length > 2 || ordinalAt === 1 || (orderOf(options) === 'ymd' && monthAt === 1 && second.length <= 2);
  return yearFirst ? withYear(first, month, Number(second), options) : withYear(second, month, Number(first), options);
}

/** Reads lower-case text that holds a date and nothing else. The day is not yet checked against the month. */
export function readDate(text: string, options: ParseTimeOptions, custom: DateOrder | undefined): DateResult {
  const numeric = readNumericDate(text, options, custom);
  if (numeric) return numeric;
  const [, year, month, day] = /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? [];
  if (year) return { year: Number(year), month: Number(month), day: Number(day) };

  const [prefix = '', word = ''] = /^([a-z]+)[., ]+/.exec(text) ?? [];
  const weekday = indexOfName(WEEKDAYS, word);
  if (weekday >= 0) {
    const date = readDate(text.slice(prefix.length), options, custom);
    return typeof date === 'string' ? date : { ...date, weekday };
  }
  const bare = text.replace(/^[, ]+|(?:[, -]| at)+$/g, '');
  return bare === text ? (countedDate(text) ?? namedDate(text, options)) : readDate(bare, options, custom);
}
