import { addCalendar } from '../arithmetic.js';
import { toEpochDay, weekdayOf } from '../calendar.js';
import { type Reading, readingFault } from '../fields.js';
import { dayName } from '../names.js';
import type { ParseTimeOptions } from './options.js';
import { readClock } from './read-clock.js';
import { readDate } from './read-date.js';

export const MAX_LENGTH = 256;

/** Folds case, width, spaces and dashes, and removes the invisible marks of pasted text. */
function normalize(text: string): string {
  const plain = /[^ -~]| {2}/.test(text)
    ? text
        .normalize('NFKC')
        .replace(/\p{Cf}/gu, '')
        .replace(/[\p{Pd}−]/gu, '-')
        .replace(/\s+/g, ' ')
    : text;
  return plain.trim().toLowerCase();
}

/** Reads a date, with or without a time of day, in any known form. Gives a checked reading, or why there is none. */
export function readText(original: string, options: ParseTimeOptions): Reading | string {
  let text = normalize(original);
  if (text === '') return 'it is empty';
  const commented = text.endsWith(')');
  if (commented) text = text.replace(/ ?\([^()]*\)$/, '');
  if (text.includes('n'))
    text = text.replace(/\b(12(:00)? ?)?noon\b/, '12:00').replace(/\b(12(:00)? ?)?midnight\b/, '0:00');

  const at: Reading = {
    year: 0,
    month: 0,
    day: 0,
    hour: 0,
    minute: 0,
    second: 0,
    microsecond: 0,
    hasTime: false,
    offset: undefined,
  };
  const clock = readClock(text, at, options.truncate ?? false);
  if ('fault' in clock) return clock.fault;
  if (commented && at.offset === undefined) return 'a remark in brackets may only follow an offset';
  const date = readDate(clock.rest, options);
  if (typeof date === 'string') return date;
  at.year = date.year;
  at.month = date.month;
  at.day = date.day;

  const endOfDay = at.hour === 24 && at.minute + at.second + at.microsecond === 0;
  if (endOfDay) at.hour = 0;
  const fault = readingFault(at);
  if (fault) return fault;
  if (date.weekday !== undefined && date.weekday !== weekdayOf(toEpochDay(at))) {
    return `that day is a ${dayName(weekdayOf(toEpochDay(at)))}, not a ${dayName(date.weekday)}`;
  }
  return endOfDay ? addCalendar(at, 0, 1) : at;
}
