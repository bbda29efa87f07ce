import { Refusal } from './value.js';

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.(\d{1,12}))? ?(Z|[+-]\d\d(?::?\d\d){0,2})?)?$/;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The number that the digits from `start` to `end` make, or NaN. */
export function digitsAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let i = start; i < end; i++) {
    const digit = text.charCodeAt(i) - 48;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : Number.NaN;
  }
  return value;
}

export function isDay(year: number, month: number, day: number): boolean {
  const leap = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return year >= 1 && day >= 1 && day <= (MONTH_LENGTHS[month - 1] ?? 0) + (leap ? 1 : 0);
}

const startsWithDay = (text: string): boolean =>
  text[4] === '-' && text[7] === '-' && isDay(digitsAt(text, 0, 4), digitsAt(text, 5, 7), digitsAt(text, 8, 10));

const startsWithTimestamp = (text: string): boolean =>
  text[10] === ' ' &&
  text[13] === ':' &&
  text[16] === ':' &&
  startsWithDay(text) &&
  digitsAt(text, 11, 13) < 24 &&
  digitsAt(text, 14, 16) < 60 &&
  digitsAt(text, 17, 19) < 60;

function toUtc(timestamp: string, offset: string): string {
  const [hours = 0, minutes = 0, seconds = 0] = offset.match(/\d\d/g)?.map(Number) ?? [];
  if (hours > 23 || minutes > 59 || seconds > 59) return '';
  const shift = (offset[0] === '-' ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
  return new Date(Date.parse(`${timestamp.replace(' ', 'T')}Z`) - shift).toISOString().slice(0, 19).replace('T', ' ');
}

/** An ISO 8601 date or time in the one stored form: a space, no trailing zeros, and UTC in place of an offset. */
export function tryTimestamp(text: string): string | undefined {
  const { length } = text;
  const inStoredForm = length === 19 || (length <= 26 && text[19] === '.' && digitsAt(text, 20, length) % 10 > 0);
  if (inStoredForm && startsWithTimestamp(text)) return text;

  const [, day, clock = '00:00', second = ':00', digits = '', offset] = ISO.exec(text) ?? [];
  const fraction = digits.replace(/0+$/, '');
  let whole = `${day} ${clock}${second}`;
  if (offset && startsWithTimestamp(whole)) whole = toUtc(whole, offset);
  if (fraction.length > 6 || !startsWithTimestamp(whole)) return undefined;
  return fraction ? `${whole}.${fraction}` : whole;
}

export function tryDate(text: string): string | undefined {
  if (text.length === 10) return startsWithDay(text) ? text : undefined;
  const timestamp = tryTimestamp(text);
  return timestamp?.endsWith(' 00:00:00') ? timestamp.slice(0, 10) : undefined;
}

/** What a database holds is passed on as it is where it is no ordinary timestamp, such as `infinity`. */
export const readTimestamp = (text: string): string => tryTimestamp(text) ?? text;

/** The stored form of a `Date` or a `Time`; undefined for anything else. */
export function temporalText(value: unknown): string | undefined {
  const { toISO, toISOString, getTime } = (value ?? {}) as Record<string, (() => string) | undefined>;
  if (typeof getTime === 'function' && Number.isNaN(getTime.call(value))) throw new Refusal('the Date is invalid');
  const method = toISO ?? toISOString;
  if (typeof method !== 'function') return undefined;
  const iso = String(method.call(value));
  const text = iso.length === 10 ? tryDate(iso) : tryTimestamp(iso);
  if (!text) throw new Refusal(`${iso} is outside the years 1 to 9999`);
  return text;
}
