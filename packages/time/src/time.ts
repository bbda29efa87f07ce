import { ZError } from '@zdir/core';
import { DateTime, FixedOffsetZone } from 'luxon';
import { addCalendar, addClock, atOffset, difference, toEpochMilliseconds, toSteps } from './arithmetic.js';
import { daysInMonth, isLeapYear, toEpochDay, weekdayOf } from './calendar.js';
import {
  type Duration,
  type Reading,
  readingFault,
  type TimeFields,
  type TimeUnit,
  toReading,
  unknownField,
} from './fields.js';
import { isoDate, isoText } from './iso.js';
import { checkLocale } from './names.js';
import type { ParseTimeOptions } from './parse/options.js';
import { readTime } from './parse/read-time.js';
import { convertToZone, findZone, placeInZone, type ZoneOptions } from './zone.js';

const COMPATIBLE: ZoneOptions = { disambiguation: 'compatible' };

/**
 * An immutable date, or date and time of day to the microsecond, in the years 1 to 9999. It is what a calendar and a
 * wall clock show, so it is the same under any `TZ`. With an `offset` it is also an instant.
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

  /** A day that does not exist, such as February 30, is an error. */
  static of(fields: TimeFields): Time {
    const stray = unknownField(fields);
    if (stray) throw new ZError('INVALID_ARGUMENT', `Cannot make a time: "${stray}" is not one of its fields`);
    const reading = toReading(fields);
    const fault = readingFault(reading);
    if (fault) throw new ZError('OUT_OF_RANGE', `Cannot make a time: ${fault}`);
    return new Time(reading);
  }

  /** Reads ISO 8601, RFC 2822 and the usual numeric and English forms, of up to 256 characters. An offset is kept. */
  static parse(text: string, options: ParseTimeOptions = {}): Time {
    const result = readTime(text, options);
    if (typeof result === 'function') throw result();
    const time = new Time(result.reading);
    return result.zone ? time.inZone(result.zone) : time;
  }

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
    return sign < 0 ? -1 : sign > 0 ? 1 : 0;
  }

  /** Calendar days, whatever the times of day; negative when `to` is earlier. */
  static daysBetween(from: Time, to: Time): number {
    return difference(onClockOf(from, to, 'day'), from, 'day');
  }

  /** Changes of the month, so 1 from January 31 to February 1. With `whole`, only the months that have run in full. */
  static monthsBetween(from: Time, to: Time, { whole = false }: { readonly whole?: boolean } = {}): number {
    const end = onClockOf(from, to, 'month');
    const months = difference(end, from, 'month');
    const overshot = whole && difference(addCalendar(from, months, 0), end, 'microsecond') * months > 0;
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
    const [birth, day] = [this.dateOnly(), on.dateOnly()];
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
   * Adds years and months, clamping to the end of the month; then weeks and days; then the smaller units.
   * In a zone, days keep the wall-clock time across a clock change, and hours are elapsed time.
   */
  plus(duration: Duration): Time {
    return this.#add(duration, 1);
  }

  minus(duration: Duration): Time {
    return this.#add(duration, -1);
  }

  /** The first moment of the year, month, week (from Sunday) or other unit that holds this time. */
  startOf(unit: TimeUnit): Time {
    const rank = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second', 'millisecond', 'microsecond'].indexOf(
      unit,
    );
    if (rank < 0) throw new ZError('INVALID_ARGUMENT', `Cannot find the start of "${unit}": it is no unit`);
    const back = [this.dayOfYear - 1, this.day - 1, this.dayOfWeek][rank] ?? 0;
    const start = addCalendar(this, 0, -back);
    if (rank < 4) start.hour = 0;
    if (rank < 5) start.minute = 0;
    if (rank < 6) start.second = 0;
    if (rank < 8) start.microsecond -= rank < 7 ? start.microsecond : start.microsecond % 1000;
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

  /** Prints by luxon's tokens, such as `MMM d, yyyy`, to the millisecond. The default locale is `en-US`. */
  format(tokens: string, { locale }: { readonly locale?: string } = {}): string {
    const floating = this.offset === undefined;
    if (floating && /[ZzXx]|t{3}|T{3}|f{3}|F{3}/.test(tokens.replace(/'[^']*'/g, ' '))) {
      throw new ZError('AMBIGUOUS', `Cannot format ${this} as "${tokens}": it has no zone; give it one with inZone`);
    }
    return this.toDateTime(floating ? 'UTC' : undefined).toFormat(tokens, { locale: checkLocale(locale) });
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

  #add(duration: Duration, sign: 1 | -1): Time {
    const { months, days, clockDays, microseconds } = toSteps(duration, sign);
    const zone = this.zone === undefined ? undefined : findZone(this.zone);
    let reading = addCalendar(this, months, days);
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
