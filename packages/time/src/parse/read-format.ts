import { DateTime } from 'luxon';
import { replaceLongFractions } from '../check-format.js';
import { type Reading, readingFault, toReading } from '../fields.js';
import { checkLocale } from '../names.js';
import type { ParseTimeOptions } from './options.js';
import { readFraction } from './read-clock.js';
import { expandYear } from './read-date.js';

/** Reads text in luxon's format tokens. Gives a reading and the zone, if the text names one; or why it cannot. */
export function readFormat(
  text: string,
  format: string,
  options: ParseTimeOptions,
): { reading: Reading; zone?: string } | string {
  const settings = { locale: checkLocale(options.locale), zone: 'utc', setZone: true };
  const tokens = (DateTime.expandFormat(format.replace(/'[^']*'/g, ' '), settings) as string).replace(/'[^']*'/g, ' ');
  // luxon would take a missing year from the clock.
  if (!/[yk]/.test(tokens)) return `the format "${format}" has no year`;
  const readable = replaceLongFractions(format, () => 'u');
  let parsed: DateTime;
  try {
    parsed = DateTime.fromFormat(text, readable, settings);
  } catch (error) {
    return (error as Error).message;
  }
  if (!parsed.isValid) return parsed.invalidExplanation ?? `it does not fit the format "${format}"`;
  const { month, day, hour, minute, second, millisecond } = parsed;
  // luxon keeps three digits of a fraction, so the rest come from the text that it matched.
  const fraction = /u|S{4}/.test(tokens) ? DateTime.fromFormatExplain(text, readable, settings).matches?.u : undefined;
  const microsecond =
    /^\d+$/.test(String(fraction)) && typeof fraction === 'string'
      ? readFraction(fraction, options.truncate ?? false)
      : millisecond * 1000;
  if (typeof microsecond === 'string') return microsecond;
  const short = /(?<!y)yy(?!y)/.test(tokens) && !text.includes(String(parsed.year));
  const year = short ? expandYear({ year: parsed.year % 100, month, day }, options.twoDigitYear) : parsed.year;
  const clock = /[Hhms]/.test(tokens) ? { hour, minute, second, microsecond } : {};
  const reading = toReading({ year, month, day, ...clock, offset: /[Zz]/.test(tokens) ? parsed.offset : undefined });
  return readingFault(reading) ?? { reading, zone: parsed.zone.type === 'iana' ? parsed.zone.name : undefined };
}
