import { daysInMonth } from './calendar.js';

/** Any of the four clock fields gives the value a time of day; the others are then 0. */
export interface TimeFields {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  readonly microsecond?: number;
  /** Minutes east of UTC. */
  readonly offset?: number;
}

export type TimeUnit = 'year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond' | 'microsecond';

/** Whole amounts of either sign. */
export type Duration = { readonly [Unit in TimeUnit as `${Unit}s`]?: number };

/** A checked date and time. */
export interface Reading {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  microsecond: number;
  hasTime: boolean;
  offset: number | undefined;
}

const FIELD_NAMES = new Set(['year', 'month', 'day', 'hour', 'minute', 'second', 'microsecond', 'offset']);

export const unknownField = (fields: object): string | undefined =>
  Object.keys(fields).find((name) => !FIELD_NAMES.has(name));

export function toReading({ year, month, day, hour, minute, second, microsecond, offset }: TimeFields): Reading {
  return {
    year,
    month,
    day,
    hour: hour ?? 0,
    minute: minute ?? 0,
    second: second ?? 0,
    microsecond: microsecond ?? 0,
    hasTime: (hour ?? minute ?? second ?? microsecond ?? offset) !== undefined,
    offset,
  };
}

function rangeFault(name: string, value: number, min: number, max: number): string | undefined {
  if (Number.isInteger(value) && value >= min && value <= max) return undefined;
  return `the ${name} is ${value}, and must be ${Number.isInteger(value) ? '' : 'a whole number from '}${min} to ${max}`;
}

/** Why no such time exists, or undefined if it does. */
export function readingFault({
  year,
  month,
  day,
  hour,
  minute,
  second,
  microsecond,
  offset,
}: Reading): string | undefined {
  return (
    rangeFault('year', year, 1, 9999) ??
    rangeFault('month', month, 1, 12) ??
    rangeFault('day', day, 1, daysInMonth(year, month)) ??
    rangeFault('hour', hour, 0, 23) ??
    rangeFault('minute', minute, 0, 59) ??
    rangeFault('second', second, 0, 59) ??
    rangeFault('microsecond', microsecond, 0, 999_999) ??
    (offset === undefined || (typeof offset === 'number' && Math.abs(offset) < 1440)
      ? undefined
      : `the offset is ${offset} minutes, and must be less than a day`)
  );
}
