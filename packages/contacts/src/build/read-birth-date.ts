import { ZError } from '@zdir/core';
import { daysInMonth, Time } from '@zdir/time';
import { LANGUAGES } from '../columns/vocabulary.js';
import type { ReadSettings, Row } from './row.js';

/** Below this, a number may be a year or an age. */
const LEAST_SERIAL = 2200;
/** Any leap year will do to check a day that has no year. */
const LEAP_YEAR = 2000;
const MONTHS = 12;

/** `03/25` or `25.03.` */
export const DAY_AND_MONTH = /^(\d\d?) ?([-/.]) ?(\d\d?)\.?$/;
/** Apple writes the year 1604 for a birthday that has none. */
const NO_YEAR = /^(?:--|0000-|1604-)(\d\d)-?(\d\d)$/;
const DAY_AND_MONTH_NAME =
  /^(?:\d\d?(?:st|nd|rd|th|er|\.)?[ -](?:de )?\p{L}{3,10}\.?|\p{L}{3,10}\.?[ -]\d\d?(?:st|nd|rd|th)?)$/iu;
const ISO_DATE = /^(?:19\d\d|20[01]\d)-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
const SLASHED_DATE = /^(\d\d?)[/.](\d\d?)[/.](\d{4})$/;
const SHORTEST_MONTH = 28;

const refuse = (reason: string): ZError => new ZError('INVALID_VALUE', `Cannot read the birth date: ${reason}`);

/** The commonest forms, for years that are surely past, with no need of the full parser. */
function readPlainDate(text: string, { dateOrder }: ReadSettings): string | undefined {
  let iso = text;
  if (text[4] !== '-') {
    const figures = (dateOrder === 'mdy' || dateOrder === 'dmy') && SLASHED_DATE.exec(text);
    if (!figures) return undefined;
    const month = figures[dateOrder === 'mdy' ? 1 : 2] as string;
    const day = figures[dateOrder === 'mdy' ? 2 : 1] as string;
    iso = `${figures[3]}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  }
  if (!ISO_DATE.test(iso)) return undefined;
  const day = Number(iso.slice(8));
  return day <= SHORTEST_MONTH || day <= daysInMonth(Number(iso.slice(0, 4)), Number(iso.slice(5, 7)))
    ? iso
    : undefined;
}

/** A month's name may be in the locale's language, or in any whose headers are known. */
function parseDate(text: string, { dateOrder, locale }: ReadSettings): Time {
  const options = { dateOrder, twoDigitYear: 'past', truncate: true } as const;
  if (/\p{L}{3}|[^ -~]/u.test(text)) {
    for (const language of [locale, ...LANGUAGES.map((each) => each.locale)]) {
      const date = Time.tryParse(text, { ...options, locale: language });
      if (date) return date;
    }
  }
  return Time.parse(text, options);
}

function withoutYear(month: string, day: string): string {
  const date = Time.tryParse(`${LEAP_YEAR}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`);
  if (!date) throw refuse('no year has such a day');
  return `--${date.toISODate().slice(5)}`;
}

function readDayAndMonth([, first = '', separator, second = '']: RegExpExecArray, { dateOrder }: ReadSettings): string {
  const readsBothWays = Number(first) <= MONTHS && Number(second) <= MONTHS && Number(first) !== Number(second);
  if (readsBothWays && !dateOrder && separator !== '.')
    throw refuse('either number could be the month; use the option dateOrder');
  const isDayFirst = dateOrder ? dateOrder === 'dmy' : Number(second) <= MONTHS;
  return isDayFirst ? withoutYear(second, first) : withoutYear(first, second);
}

function readYearless(text: string, settings: ReadSettings): string | undefined {
  const [, month, day] = NO_YEAR.exec(text) ?? [];
  if (month && day) return withoutYear(month, day);
  const figures = DAY_AND_MONTH.exec(text);
  if (figures) return readDayAndMonth(figures, settings);
  if (!DAY_AND_MONTH_NAME.test(text)) return undefined;
  return `--${parseDate(`${text} ${LEAP_YEAR}`, settings).toISODate().slice(5)}`;
}

/** An ISO date, or `--MM-DD` for a birthday with no year. A year of two digits lies in the past. */
export function readBirthDate(text: string, settings: ReadSettings): string {
  const known = readPlainDate(text, settings) ?? readYearless(text, settings);
  if (known) return known;
  const serial = /^\d{1,5}(\.\d+)?$/.test(text) ? Math.floor(Number(text)) : undefined;
  if (serial !== undefined && serial < LEAST_SERIAL) throw refuse('a number alone is no whole date');
  // A spreadsheet counts days from the end of 1899.
  const date = serial ? Time.of({ year: 1899, month: 12, day: 30 }).plus({ days: serial }) : parseDate(text, settings);
  if (date.year >= new Date().getFullYear() && Time.compare(date.dateOnly(), Time.now().dateOnly()) > 0)
    throw refuse('it lies in the future');
  return date.toISODate();
}

/** Reads a date from columns for its year, month and day. Parts that make no date are kept as they are. */
function readDateParts(row: Row): void {
  const { birthYear, birthMonth, birthDay } = row.layout.at;
  const indexes = [birthYear, birthMonth, birthDay];
  const [year, month, day] = indexes.map((index) => row.value(index).replace(/\.0$/, ''));
  if (month && day && !row.contact.birthDate) {
    const isNamed = /\D/.test(month);
    const text = isNamed ? `${day} ${month} ${year}`.trim() : `${month}/${day}${year && `/${year}`}`;
    const settings = { ...row.settings, dateOrder: isNamed ? undefined : 'mdy' } as const;
    row.contact.birthDate = ZError.attempt(() => readBirthDate(text, settings));
    if (row.contact.birthDate) return;
    row.problems.push({
      column: row.header(birthDay as number),
      value: day,
      reason: 'its year, month and day make no birth date',
    });
  }
  for (const index of indexes) row.keep(index, row.value(index));
}

export function readBirth(row: Row): void {
  const { contact, layout, settings } = row;
  const { at } = layout;
  const born = row.value(at.birthDate);
  if (born) {
    contact.birthDate =
      readPlainDate(born, settings) ??
      row.attempt(at.birthDate as number, born, (text) => readBirthDate(text, settings));
  }
  if ((at.birthYear ?? at.birthMonth ?? at.birthDay) !== undefined) readDateParts(row);
  if (at.birthPlace !== undefined) contact.birthPlace = row.value(at.birthPlace) || undefined;
}
