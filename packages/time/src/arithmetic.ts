import { ZError } from '@zdir/core';
import { daysInMonth, fromEpochDay, toEpochDay, weekdayOf } from './calendar.js';
import type { Duration, Reading, TimeUnit } from './fields.js';

const MICROSECONDS = { hour: 3.6e9, minute: 6e7, second: 1e6, millisecond: 1e3, microsecond: 1 } as const;
const DAY = 8.64e10;

/** A duration in the three quantities that do not convert into each other. */
export interface Steps {
  months: number;
  days: number;
  /** Elapsed time as whole days and the rest, since ten thousand years of microseconds are past exact integers. */
  clockDays: number;
  microseconds: number;
}

export function toSteps(duration: Duration, sign: 1 | -1): Steps {
  const steps: Steps = { months: 0, days: 0, clockDays: 0, microseconds: 0 };
  if (typeof duration !== 'object') {
    throw new ZError('INVALID_ARGUMENT', `Cannot add ${duration}: name the unit, as in { days: 1 }`);
  }
  for (const unit in duration) {
    const given = duration[unit as keyof Duration] ?? 0;
    if (!Number.isSafeInteger(given)) {
      throw new ZError('INVALID_ARGUMENT', `Cannot add ${given} ${unit}: the amount must be a whole number`);
    }
    const amount = given * sign;
    if (unit === 'months') steps.months += amount;
    else if (unit === 'days') steps.days += amount;
    else if (unit === 'years') steps.months += amount * 12;
    else if (unit === 'weeks') steps.days += amount * 7;
    else {
      const size = unit.endsWith('s') ? MICROSECONDS[unit.slice(0, -1) as keyof typeof MICROSECONDS] : undefined;
      if (!size)
        throw new ZError('INVALID_ARGUMENT', `Cannot add "${unit}": the units are years, months … microseconds`);
      const rest = amount % (DAY / size);
      steps.clockDays += (amount - rest) / (DAY / size);
      steps.microseconds += rest * size;
    }
  }
  return steps;
}

/** Moves the date and keeps the clock. A day past the end of the new month becomes its last. */
export function addCalendar(from: Reading, months: number, days: number): Reading {
  const index = from.year * 12 + from.month - 1 + months;
  const year = Math.floor(index / 12);
  const month = (((index % 12) + 12) % 12) + 1;
  const clamped = { year, month, day: Math.min(from.day, daysInMonth(year, month)) };
  const date = days === 0 ? clamped : fromEpochDay(toEpochDay(clamped) + days);
  const { hour, minute, second, microsecond, hasTime, offset } = from;
  return { year: date.year, month: date.month, day: date.day, hour, minute, second, microsecond, hasTime, offset };
}

const microsecondOfDay = (at: Reading): number => ((at.hour * 60 + at.minute) * 60 + at.second) * 1e6 + at.microsecond;

export function addClock(from: Reading, days: number, microseconds: number): Reading {
  const total = microsecondOfDay(from) + microseconds;
  const carry = Math.floor(total / DAY);
  const rest = total - carry * DAY;
  const { year, month, day } = fromEpochDay(toEpochDay(from) + days + carry);
  const seconds = Math.floor(rest / 1e6);
  const hour = Math.floor(seconds / 3600);
  const minute = Math.floor(seconds / 60) % 60;
  const second = seconds % 60;
  return { year, month, day, hour, minute, second, microsecond: rest % 1e6, hasTime: true, offset: from.offset };
}

/** The same instant on a clock with another offset. */
export function atOffset(from: Reading, offset: number): Reading {
  return { ...addClock(from, 0, Math.round((offset - (from.offset ?? 0)) * 60) * 1e6), offset };
}

/** Milliseconds since 1970, taking a reading with no offset as UTC. */
export function toEpochMilliseconds(at: Reading): number {
  return toEpochDay(at) * 8.64e7 + Math.floor(microsecondOfDay(at) / 1000) - Math.round((at.offset ?? 0) * 60) * 1000;
}

/** The first moment of the unit that holds a reading. `weekStart` is a day of the week, where Sunday is 0. */
export function startOfUnit(at: Reading, unit: TimeUnit, weekStart: number): Reading {
  const midnight = { ...addCalendar(at, 0, 0), hour: 0, minute: 0, second: 0, microsecond: 0 };
  if (unit === 'year') return { ...midnight, month: 1, day: 1 };
  if (unit === 'month') return { ...midnight, day: 1 };
  if (unit === 'week') return addCalendar(midnight, 0, -((weekdayOf(toEpochDay(at)) - weekStart + 7) % 7));
  if (unit === 'day') return midnight;
  if (!Object.hasOwn(MICROSECONDS, unit)) {
    throw new ZError('INVALID_ARGUMENT', `Cannot find the start of "${unit}": it is no unit`);
  }
  return at.hasTime ? addClock(at, 0, -(microsecondOfDay(at) % MICROSECONDS[unit])) : midnight;
}

/** Has the sign of `a - b` on the wall clock, counting only `unit` and above. Weeks start on Sunday. */
export function difference(a: Reading, b: Reading, unit: TimeUnit): number {
  if (unit === 'year') return a.year - b.year;
  if (unit === 'month') return (a.year - b.year) * 12 + a.month - b.month;
  const dayA = toEpochDay(a);
  const dayB = toEpochDay(b);
  if (unit === 'day') return dayA - dayB;
  if (unit === 'week') return dayA - weekdayOf(dayA) - (dayB - weekdayOf(dayB));
  const size = MICROSECONDS[unit];
  if (!size)
    throw new ZError('INVALID_ARGUMENT', `Cannot compare by "${unit}": the units are year, month … microsecond`);
  return dayA - dayB || Math.floor(microsecondOfDay(a) / size) - Math.floor(microsecondOfDay(b) / size);
}
