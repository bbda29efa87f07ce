import { ZError } from '@zdir/core';
import { DateTime, FixedOffsetZone } from 'luxon';
import {
  addCalendar,
  addClock,
  atOffset,
  difference,
  startOfUnit,
  toEpochMilliseconds,
  toSteps,
} from './arithmetic.js';
import { daysInMonth, isLeapYear, toEpochDay, weekdayOf } from './calendar.js';
import { checkFormat, checkHalfOfDay, replaceLongFractions } from './check-format.js';
import {
  type Duration,
  type Reading,
  readingFault,
  type TimeFields,
  type TimeUnit,
  toReading,
  unknownField,
} from './fields.js';
import { isoDate, isoText, sortingText } from './iso.js';
import { checkLocale } from './names.js';
import type { ParseTimeOptions } from './parse/options.js';
import { MAX_LENGTH, readTimeOfDay } from './parse/read-text.js';
import { readTime } from './parse/read-time.js';
import { convertToZone, findZone, placeInZone, type ZoneOptions } from './zone.js';

export interface AddOptions {
  /** Keep the last day of a month the last, so that a month after February 28, 2023 is March 31. */
  readonly keepMonthEnd?: boolean | undefined;
}

export interface StartOfOptions {
  /** The first day of the week, as in `dayOfWeek`: 1 for Monday. The default is 0, Sunday. */
  readonly weekStart?: number | undefined;
}

const ADD_OPTIONS = ['keepMonthEnd'];
const COMPATIBLE: ZoneOptions = { disambiguation: 'compatible' };

/**
 * An immutable date, or date and time of day to the microsecond, in the years 1 to 9999. It is what a calendar and a
 * wall clock show, so it is the same under any `TZ`. With an `offset` it is also an instant.
 *
 * ```ts
 * import { Time } from '@zdir/time';
 *
 * Time.parse('March 3, 1990').month; // => 3
 * ```
 */
export class Time {
  readonly year: number;
  /** January is 1. */
  readonly month: number;
  readonly day: number;
  /** 0 for a date alone, as are the smaller fields. */
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** The whole fraction of the second, 0 to 999,999. */
  readonly microsecond: number;
  /** False for a date alone. */
  readonly hasTime: boolean;
  /** Minutes east of UTC, if known. */
  readonly offset: number | undefined;
  /** The zone whose clock changes arithmetic follows, if any. */
  readonly zone: string | undefined;

  private constructor(at: Reading, zone?: string) {
    if (!(at.year >= 1 && at.year <= 9999)) {
      throw new ZError('OUT_OF_RANGE', `Cannot make a time in the year ${at.year}: it must be 1 to 9999`);
    }
    this.year = at.year;
    this.month = at.month;
    this.day = at.day;
    this.hour = at.hour;
    this.minute = at.minute;
    this.second = at.second;
    this.microsecond = at.microsecond;
    this.hasTime = at.hasTime;
    this.offset = at.offset;
    this.zone = zone;
    Object.freeze(this);
  }

  /**
   * A time of these fields.
   *
   * ```ts
   * import { Time } from '@zdir/time';
   *
   * Time.of({ year: 2024, month: 2, day: 29, hour: 9 }).toISO(); // => '2024-02-29T09:00:00'
   * ```
   *
   * @throws `OUT_OF_RANGE` for a day that does not exist, such as February 30, and `INVALID_ARGUMENT` for an unknown field.
   */
  static of(fields: TimeFields): Time {
    const stray = unknownField(fields);
    if (stray) throw new ZError('INVALID_ARGUMENT', `Cannot make a time: "${stray}" is not one of its fields`);
    const reading = toReading(fields);
    const fault = readingFault(reading);
    if (fault) throw new ZError('OUT_OF_RANGE', `Cannot make a time: ${fault}`);
    return new Time(reading);
  }

  /**
   * Reads ISO 8601, RFC 2822 and the usual numeric and written forms, in English or in the `locale`. An offset is kept.
   *
   * ```ts
   * import { Time } from '@zdir/time';
   *
   * Time.parse('3 avril 2021 à 14h30', { locale: 'fr' }).toISO(); // => '2021-04-03T14:30:00'
   * ```
   *
   * @throws `INVALID_FORMAT` if the text is no date, `LIMIT_EXCEEDED` above 256 characters, `INVALID_ARGUMENT` for an
   * unknown option or a format in another library's tokens, and `NOT_FOUND` for an unknown locale.
   */
  static parse(text: string, options: ParseTimeOptions = {}): Time {
    const result = readTime(text, options);
    if (typeof result === 'function') throw result();
    const time = new Time(result.reading);
    return result.zone ? time.inZone(result.zone) : time;
  }

  /** As `parse`, but gives `undefined` for a text that it cannot read. A bad option still throws. */
  static tryParse(text: string, options: ParseTimeOptions = {}): Time | undefined {
    const result = readTime(text, options);
    if (typeof result === 'function') return undefined;
    return ZError.attempt(() =>
      result.zone ? new Time(result.reading).inZone(result.zone) : new Time(result.reading),
    );
  }

  /** What this machine's clock shows, with no offset; or, given a zone, the present instant there. */
  static now(zone?: string): Time {
    return zone ? Time.fromDate(new Date(), zone) : Time.fromDate(new Date(), 'local').wallClock();
  }

  /** The instant on the clocks of a zone: an IANA name, `UTC` (the default) or `local`. */
  static fromDate(date: Date, zone = 'UTC'): Time {
    return Time.fromDateTime(DateTime.fromJSDate(date, { zone: findZone(zone) }));
  }

  static fromDateTime(dateTime: DateTime): Time {
    if (!dateTime?.isValid) throw new ZError('INVALID_ARGUMENT', 'Cannot make a time: the given date is invalid');
    const { year, month, day, hour, minute, second, millisecond, offset, zone } = dateTime;
    const microsecond = millisecond * 1000;
    const reading = toReading({ year, month, day, hour, minute, second, microsecond, offset: offset || 0 });
    return new Time(reading, zone.isUniversal ? undefined : zone.name);
  }

  /**
   * Negative, 0 or positive as `a` is before, at or after `b`, counting only `unit` and above. Two instants are compared
   * on the clock of `a`. A date alone counts as its midnight. An instant and a time of day with no offset do not compare.
   */
  static compare(a: Time, b: Time, unit: TimeUnit = 'microsecond'): -1 | 0 | 1 {
    const sign = difference(a, onClockOf(a, b, unit), unit);
    if (sign < 0) return -1;
    return sign > 0 ? 1 : 0;
  }

  /** Calendar days, whatever the times of day; negative when `to` is earlier. */
  static daysBetween(from: Time, to: Time): number {
    return difference(onClockOf(from, to, 'day'), from, 'day');
  }

  /** Changes of the month, so 1 from January 31 to February 1. With `whole`, only the months that have run in full. */
  static monthsBetween(from: Time, to: Time, options: { readonly whole?: boolean } = {}): number {
    ZError.checkOptions(options, ['whole']);
    const end = onClockOf(from, to, 'month');
    const months = difference(end, from, 'month');
    const overshot = options.whole && difference(addCalendar(from, months, 0), end, 'microsecond') * months > 0;
    return overshot ? months - Math.sign(months) : months;
  }

  /** The hundreds of the year: 19 for 1950. */
  get century(): number {
    return Math.floor(this.year / 100);
  }

  get isLeapYear(): boolean {
    return isLeapYear(this.year);
  }

  get daysInMonth(): number {
    return daysInMonth(this.year, this.month);
  }

  /** Sunday is 0. */
  get dayOfWeek(): number {
    return weekdayOf(toEpochDay(this));
  }

  /** January 1 is 1. */
  get dayOfYear(): number {
    return toEpochDay(this) - toEpochDay({ year: this.year, month: 1, day: 0 });
  }

  /** Whole years from this date to `on`, by default today. From February 29, a common year is full on February 28. */
  age(on: Time = Time.now()): number {
    const birth = this.dateOnly();
    const day = on.dateOnly();
    if (Time.compare(birth, day) > 0)
      throw new ZError('OUT_OF_RANGE', `Cannot tell an age on ${day}: it is before the birth`);
    return Math.floor(Time.monthsBetween(birth, day, { whole: true }) / 12);
  }

  /** Changes some fields. Nothing is clamped: February 31 is an error. A new `offset` leaves the zone. */
  with(fields: Partial<TimeFields>): Time {
    const { year, month, day, hour, minute, second, microsecond, offset } = this;
    const changed = Time.of({
      year,
      month,
      day,
      ...(this.hasTime && { hour, minute, second, microsecond, offset }),
      ...fields,
    });
    if (!this.zone || 'offset' in fields) return changed;
    return new Time(placeInZone(changed, findZone(this.zone), {}), this.zone);
  }

  /**
   * This date at a time of day that is given as text. The offset or zone stays, unless the text has an offset of its own.
   *
   * ```ts
   * import { Time } from '@zdir/time';
   *
   * Time.parse('2007-12-31').withTime('08:52').toISO(); // => '2007-12-31T08:52:00'
   * ```
   *
   * @throws `INVALID_FORMAT` if the text is no time of day.
   */
  withTime(text: string): Time {
    const isShortText = typeof text === 'string' && text.length <= MAX_LENGTH;
    const at = isShortText ? readTimeOfDay(text, this) : `it must be text of at most ${MAX_LENGTH} characters`;
    if (typeof at === 'string') {
      throw new ZError('INVALID_FORMAT', `Cannot parse time of day ${ZError.quote(String(text))}: ${at}`);
    }
    const { year, month, day, hour, minute, second, microsecond, offset } = at;
    return this.with({ year, month, day, hour, minute, second, microsecond, ...(offset !== undefined && { offset }) });
  }

  /**
   * Adds years and months, clamping to the end of the month; then weeks and days; then the smaller units.
   * In a zone, days keep the wall-clock time across a clock change, and hours are elapsed time.
   */
  plus(duration: Duration, options?: AddOptions): Time {
    return this.#add(duration, 1, options);
  }

  minus(duration: Duration, options?: AddOptions): Time {
    return this.#add(duration, -1, options);
  }

  /** The first moment of the year, month, week or other unit that holds this time. */
  startOf(unit: TimeUnit, options: StartOfOptions = {}): Time {
    ZError.checkOptions(options, ['weekStart']);
    const { weekStart = 0 } = options;
    if (!Number.isInteger(weekStart) || weekStart < 0 || weekStart > 6) {
      throw new ZError('INVALID_ARGUMENT', `Cannot use ${weekStart} for weekStart: it must be 0 (Sunday) to 6`);
    }
    const start = startOfUnit(this, unit, weekStart);
    return new Time(this.zone ? placeInZone(start, findZone(this.zone), COMPATIBLE) : start, this.zone);
  }

  /** The date alone. */
  dateOnly(): Time {
    return this.hasTime ? new Time(toReading({ year: this.year, month: this.month, day: this.day })) : this;
  }

  /** The same date and time of day, with no offset or zone. */
  wallClock(): Time {
    return new Time({ ...this, offset: undefined });
  }

  /** An instant is shown on the zone's clocks. A time with no offset is taken to be what those clocks show. */
  inZone(zone: string, options: ZoneOptions = {}): Time {
    ZError.checkOptions(options, ['disambiguation']);
    const found = findZone(zone);
    const reading = this.offset === undefined ? placeInZone(this, found, options) : convertToZone(this, found);
    return new Time(reading, found.isUniversal ? undefined : found.name);
  }

  /** The same date, or the same time of day on it, or the same instant. A date alone does not equal its midnight. */
  equals(other: Time): boolean {
    const sameKind = this.hasTime === other.hasTime && (this.offset === undefined) === (other.offset === undefined);
    return sameKind && Time.compare(this, other) === 0;
  }

  /** Cut to the millisecond, which is all that a `Date` holds. A time with no offset needs a zone. */
  toDate(zone?: string, options?: ZoneOptions): Date {
    const instant = zone ? this.inZone(zone, options) : this;
    if (instant.offset === undefined) {
      throw new ZError('AMBIGUOUS', `Cannot tell which instant ${this} is: give a zone, such as UTC or local`);
    }
    return new Date(toEpochMilliseconds(instant));
  }

  /** As `toDate`, for luxon. */
  toDateTime(zone?: string, options?: ZoneOptions): DateTime {
    const instant = zone ? this.inZone(zone, options) : this;
    return DateTime.fromJSDate(instant.toDate(), {
      zone: instant.zone ?? FixedOffsetZone.instance(instant.offset ?? 0),
    });
  }

  /**
   * Prints by luxon's tokens, and `SSSSSS` for the microseconds. The default locale is `en-US`.
   *
   * ```ts
   * import { Time } from '@zdir/time';
   *
   * Time.parse('2020-01-31').format('MMM d, yyyy'); // => 'Jan 31, 2020'
   * ```
   *
   * @throws `INVALID_ARGUMENT` for another library's tokens, such as `YYYY-MM-DD`, and `AMBIGUOUS` for the zone of a time
   * that has none.
   */
  format(tokens: string, options: { readonly locale?: string } = {}): string {
    ZError.checkOptions(options, ['locale']);
    checkFormat(tokens);
    checkHalfOfDay(tokens);
    const floating = this.offset === undefined;
    if (floating && /[ZzXx]|t{3}|T{3}|f{3}|F{3}/.test(tokens.replace(/'[^']*'/g, ' '))) {
      throw new ZError('AMBIGUOUS', `Cannot format ${this} as "${tokens}": it has no zone; give it one with inZone`);
    }
    const fraction = String(this.microsecond).padStart(6, '0');
    const printable = replaceLongFractions(tokens, (digits) => fraction.padEnd(digits, '0').slice(0, digits));
    return this.toDateTime(floating ? 'UTC' : undefined).toFormat(printable, { locale: checkLocale(options.locale) });
  }

  /** `2007-12-31` for a date alone; else `2007-12-31T08:15:00`, with any fraction and offset. */
  toISO(): string {
    return isoText(this);
  }

  toISODate(): string {
    return isoDate(this);
  }

  /** As `toISO`, followed by any zone in brackets (RFC 9557). `Time.parse` reads it back. */
  toString(): string {
    return this.zone ? `${isoText(this)}[${this.zone}]` : isoText(this);
  }

  toJSON(): string {
    return this.toString();
  }

  /** Makes `<` and `>` compare the times themselves, whatever their offsets. Joining to a string gives `toString`. */
  [Symbol.toPrimitive](hint: string): string {
    return hint === 'number' ? sortingText(this) : this.toString();
  }

  #add(duration: Duration, sign: 1 | -1, options: AddOptions | undefined): Time {
    ZError.checkOptions(options, ADD_OPTIONS);
    const { months, days, clockDays, microseconds } = toSteps(duration, sign);
    const zone = this.zone === undefined ? undefined : findZone(this.zone);
    // The 31st is clamped to the last day of any month.
    const start = options?.keepMonthEnd && this.day === this.daysInMonth ? { ...this, day: 31 } : this;
    let reading = addCalendar(start, months, days);
    if (zone) reading = placeInZone(new Time(reading), zone, COMPATIBLE);
    if (clockDays !== 0 || microseconds !== 0) reading = addClock(reading, clockDays, microseconds);
    return new Time(zone ? convertToZone(new Time(reading), zone) : reading, this.zone);
  }
}

/** `other` as the clock of `own` shows it. */
function onClockOf(own: Time, other: Time, unit: TimeUnit): Reading {
  if (own.offset === other.offset || !own.hasTime || !other.hasTime) return other;
  if (own.offset !== undefined && other.offset !== undefined) {
    // Days are the zone's own, of 23 to 25 hours. Smaller units go by one offset, so a repeated hour keeps its order.
    const byCalendar = own.zone && ['year', 'month', 'week', 'day'].includes(unit);
    return byCalendar ? convertToZone(other, findZone(own.zone)) : atOffset(other, own.offset);
  }
  throw new ZError('AMBIGUOUS', `Cannot compare ${own} with ${other}: only one has an offset; use inZone or wallClock`);
}
