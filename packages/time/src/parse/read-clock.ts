import type { Reading } from '../fields.js';

/** The zone names of RFC 2822, in hours. Others, such as IST or BST, mean different things in different places. */
const ZONE_HOURS: Readonly<Record<string, number>> = {
  z: 0,
  ut: 0,
  utc: 0,
  gmt: 0,
  est: -5,
  edt: -4,
  cst: -6,
  cdt: -5,
  mst: -7,
  mdt: -6,
  pst: -8,
  pdt: -7,
};

const OFFSET = /([+-])(?:(\d\d?)(?::(\d\d)(?::(\d\d))?)?|(\d\d)(\d\d))(?!\d)/.source;
const ZONE = `(?: ?(${Object.keys(ZONE_HOURS).join('|')})(?![a-z]))?(?: ?${OFFSET}(?: (?:utc|gmt|[a-z]{1,3}t)\\b)?)?`;
const MERIDIEM = / ?([ap])\.? ?m\b\.?/.source;

/** The forms of a time of day in lower-case text, with the same groups: hour, minute, second, fraction, a or p, zone. */
const CLOCKS = [
  `(?:^|[ ,]|(?<=\\d)[t_]|(?<=/\\d{4}):)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d+))?)?(?!\\d)(?:${MERIDIEM})?`,
  `(?:^|[ ,])(\\d\\d?)(?:\\.(\\d\\d))?()()${MERIDIEM}`,
  '(?:(?<=\\d)t|(?<=^\\d{8}) ?(?=\\d{4}))(\\d\\d)(\\d\\d)?(\\d\\d)?(?:[.,](?<=\\d{6}.)(\\d+))?(?!\\d)()',
].map((clock) => new RegExp(clock + ZONE));

const MICROSECOND_DIGITS = 6;

/** The microseconds in the digits after a second's point, or a fault. */
export function readFraction(digits: string, truncate: boolean): number | string {
  if (!truncate && /[1-9]/.test(digits.slice(MICROSECOND_DIGITS))) {
    return 'it is finer than a microsecond; the truncate option drops the extra digits';
  }
  return Number(digits.slice(0, MICROSECOND_DIGITS).padEnd(MICROSECOND_DIGITS, '0'));
}

/** The hour of 24, or a fault. */
function readHour(digits: string, meridiem: string | undefined): number | string {
  const hour = Number(digits);
  if (!meridiem) return hour;
  if (hour > 12 || (hour === 0 && meridiem === 'p')) return `there is no ${digits} ${meridiem}m`;
  return (hour % 12) + (meridiem === 'p' ? 12 : 0);
}

/** The minutes east of UTC that the groups of `ZONE` give, if they give any; or a fault. */
function readOffset(groups: readonly (string | undefined)[]): number | string | undefined {
  const [zone, sign, hours, minutes, seconds, packedHours, packedMinutes] = groups;
  if (!sign) return zone ? (ZONE_HOURS[zone] as number) * 60 : undefined;
  const minute = Number(minutes ?? packedMinutes ?? 0);
  const second = Number(seconds ?? 0);
  if (minute > 59 || second > 59) return 'its offset has more than 59 minutes or seconds';
  if (zone && ZONE_HOURS[zone] !== 0) return 'it has both a zone and an offset';
  const size = Number(hours ?? packedHours) * 60 + minute + second / 60;
  return sign === '-' ? 0 - size : size;
}

/**
 * Moves the time of day, if the text has one, into the reading. Gives the rest of the text, or a fault.
 * Hour 24 is left for the caller, who knows the date.
 */
export function readClock(text: string, into: Reading, truncate: boolean): { rest: string } | { fault: string } {
  let match: RegExpExecArray | null = null;
  for (const clock of CLOCKS) match ??= clock.exec(text);
  if (!match) return { rest: text };
  const [whole, hourDigits = '', minute, second, fraction, meridiem, ...zone] = match;
  const microsecond = fraction ? readFraction(fraction, truncate) : 0;
  if (typeof microsecond === 'string') return { fault: microsecond };
  const hour = readHour(hourDigits, meridiem);
  if (typeof hour === 'string') return { fault: hour };
  const offset = readOffset(zone);
  if (typeof offset === 'string') return { fault: offset };
  into.hasTime = true;
  into.hour = hour;
  into.minute = Number(minute ?? 0);
  into.second = Number(second ?? 0);
  into.microsecond = microsecond;
  into.offset = offset;
  return { rest: `${text.slice(0, match.index)} ${text.slice(match.index + whole.length)}`.trim() };
}
