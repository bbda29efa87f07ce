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

/**
 * Moves the time of day, if the text has one, into the reading. Gives the rest of the text, or a fault.
 * Hour 24 is left for the caller, who knows the date.
 */
export function readClock(text: string, into: Reading, truncate: boolean): { rest: string } | { fault: string } {
  let match: RegExpExecArray | null = null;
  for (const clock of CLOCKS) match ??= clock.exec(text);
  if (!match) return { rest: text };
  const [whole, hour, minute, second, fraction, meridiem, zone, sign] = match;
  into.hasTime = true;
  into.hour = Number(hour);
  into.minute = Number(minute ?? 0);
  into.second = Number(second ?? 0);
  if (fraction) {
    if (!truncate && /[1-9]/.test(fraction.slice(6))) {
      return { fault: 'it is finer than a microsecond; the truncate option drops the extra digits' };
    }
    into.microsecond = Number(fraction.slice(0, 6).padEnd(6, '0'));
  }
  if (meridiem) {
    if (into.hour > 12 || (into.hour === 0 && meridiem === 'p')) return { fault: `there is no ${hour} ${meridiem}m` };
    into.hour = (into.hour % 12) + (meridiem === 'p' ? 12 : 0);
  }
  if (sign) {
    const [minutes, seconds] = [Number(match[9] ?? match[12] ?? 0), Number(match[10] ?? 0)];
    if (minutes > 59 || seconds > 59) return { fault: 'its offset has more than 59 minutes or seconds' };
    if (zone && ZONE_HOURS[zone] !== 0) return { fault: 'it has both a zone and an offset' };
    const size = Number(match[8] ?? match[11]) * 60 + minutes + seconds / 60;
    into.offset = sign === '-' ? 0 - size : size;
  } else if (zone) into.offset = (ZONE_HOURS[zone] as number) * 60;
  return { rest: `${text.slice(0, match.index)} ${text.slice(match.index + whole.length)}`.trim() };
}
