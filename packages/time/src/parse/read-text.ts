import { addCalendar } from '../arithmetic.js';
import { toEpochDay, weekdayOf } from '../calendar.js';
import { type Reading, readingFault, toReading } from '../fields.js';
import { dayName } from '../names.js';
import { type LocaleWords, wordsOf } from './locale-words.js';
import { normalize, withoutAccents } from './normalize.js';
import type { ParseTimeOptions } from './options.js';
import { readClock } from './read-clock.js';
import { readDate, readNumericDate } from './read-date.js';
import { translate } from './translate.js';
import { rewriteDottedClock, rewriteWorldForms, withPeriodLast } from './world-forms.js';

export const MAX_LENGTH = 256;

const TRAILING_REMARK = / ?\([^()]*\)$/;
/** Thailand counts from 543 BC, so a year from here on is a Buddhist one. */
const FIRST_BUDDHIST_YEAR = 2400;
const BUDDHIST_OFFSET = 543;
/** The Persian and Islamic calendars have not reached this year. */
const FIRST_GREGORIAN_YEAR = 1700;

/** The text in lower case, with English words and the forms that the readers know. */
function prepare(original: string, words: LocaleWords | undefined): string {
  let text = rewriteWorldForms(normalize(original));
  if (words && !words.isEnglish) text = withPeriodLast(translate(withoutAccents(text), words));
  if (words?.hasDottedClock) text = rewriteDottedClock(text);
  if (!text.includes('n')) return text;
  return text.replace(/\b(12(:00)? ?)?noon\b/, '12:00').replace(/\b(12(:00)? ?)?midnight\b/, '0:00');
}

/** The Gregorian year for one that a locale with another calendar wrote, or why there is none. */
function gregorianYear(year: number, text: string, calendar = 'gregory'): number | string {
  if (calendar === 'gregory' || calendar === 'iso8601') return year;
  if (!/\d{4}/.test(text)) return `its year may be one of the ${calendar} calendar; write all four digits`;
  if (calendar === 'buddhist') return year >= FIRST_BUDDHIST_YEAR ? year - BUDDHIST_OFFSET : year;
  return year >= FIRST_GREGORIAN_YEAR ? year : `its year is one of the ${calendar} calendar, which is not read`;
}

/** Checks that the day exists and is the one named, and turns hour 24 into the start of the next day. */
function settle(at: Reading, weekday: number | undefined): Reading | string {
  const isEndOfDay = at.hour === 24 && at.minute + at.second + at.microsecond === 0;
  if (isEndOfDay) at.hour = 0;
  const fault = readingFault(at);
  if (fault) return fault;
  if (weekday !== undefined && weekday !== weekdayOf(toEpochDay(at))) {
    return `that day is a ${dayName(weekdayOf(toEpochDay(at)))}, not a ${dayName(weekday)}`;
  }
  return isEndOfDay ? addCalendar(at, 0, 1) : at;
}

/** Reads a date, with or without a time of day, in any known form. Gives a checked reading, or why there is none. */
export function readText(original: string, options: ParseTimeOptions): Reading | string {
  const words = options.locale === undefined ? undefined : wordsOf(options.locale);
  const at = toReading({ year: 0, month: 0, day: 0 });
  let text = original;
  // Most dates are three numbers and nothing else.
  let date = readNumericDate(text, options, words?.order);
  if (date === undefined) {
    text = prepare(original, words);
    if (text === '') return 'it is empty';
    const hasRemark = text.endsWith(')');
    const clock = readClock(hasRemark ? text.replace(TRAILING_REMARK, '') : text, at, options.truncate ?? false);
    if ('fault' in clock) return clock.fault;
    if (hasRemark && at.offset === undefined) return 'a remark in brackets may only follow an offset';
    if (clock.rest === '') return 'it has a time of day and no date; withTime puts one on a date';
    date = readDate(clock.rest, options, words?.order);
  }
  if (typeof date === 'string') return date;
  const year = gregorianYear(date.year, text, words?.calendar);
  if (typeof year === 'string') return year;
  at.year = year;
  at.month = date.month;
  at.day = date.day;
  return settle(at, date.weekday);
}

/** Reads a time of day alone, on the date of `day`. */
export function readTimeOfDay(original: string, day: Reading): Reading | string {
  const at = toReading({ year: day.year, month: day.month, day: day.day });
  const clock = readClock(prepare(original, undefined), at, false);
  if ('fault' in clock) return clock.fault;
  return at.hasTime && clock.rest === '' ? settle(at, undefined) : 'it is no time of day, such as 08:52, 2pm or 14h30';
}
