import { ZError } from '@zdir/core';
import { Info } from 'luxon';

export interface NameOptions {
  /** The default is `en-US`, whatever the machine's own. */
  readonly locale?: string;
  readonly length?: 'long' | 'short' | 'narrow';
}

const NAME_OPTIONS = ['locale', 'length'];

/** Asking `Intl` is slow, and a program asks about one locale for many values. */
let latestKnown = 'en-US';

export function checkLocale(locale = 'en-US'): string {
  if (locale === 'en-US' || locale === latestKnown) return locale;
  try {
    if (Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0) {
      latestKnown = locale;
      return locale;
    }
  } catch {
    // A malformed tag gets the same error as an unknown one.
  }
  throw new ZError('NOT_FOUND', `Cannot find the locale ${ZError.quote(locale)}: give a language tag such as fr-CA`);
}

/**
 * The name of a day of the week. Sunday is 0, as in `dayOfWeek`.
 *
 * ```ts
 * import { dayName } from '@zdir/time';
 *
 * dayName(1, { locale: 'de' }); // => 'Montag'
 * ```
 *
 * @throws `OUT_OF_RANGE` for a day that is not 0 to 6, and `NOT_FOUND` for an unknown locale.
 */
export function dayName(dayOfWeek: number, options: NameOptions = {}): string {
  ZError.checkOptions(options, NAME_OPTIONS);
  const { locale, length = 'long' } = options;
  const fromMonday = Info.weekdays(length, { locale: checkLocale(locale) });
  const name = [fromMonday[6], ...fromMonday.slice(0, 6)][dayOfWeek];
  if (!name) throw new ZError('OUT_OF_RANGE', `Cannot name day ${dayOfWeek} of the week: it must be 0 to 6`);
  return name;
}

/**
 * The name of a month. January is 1.
 *
 * ```ts
 * import { monthName } from '@zdir/time';
 *
 * monthName(4, { locale: 'fr' }); // => 'avril'
 * ```
 *
 * @throws `OUT_OF_RANGE` for a month that is not 1 to 12, and `NOT_FOUND` for an unknown locale.
 */
export function monthName(month: number, options: NameOptions = {}): string {
  ZError.checkOptions(options, NAME_OPTIONS);
  const { locale, length = 'long' } = options;
  const name = Info.months(length, { locale: checkLocale(locale) })[month - 1];
  if (!name) throw new ZError('OUT_OF_RANGE', `Cannot name month ${month}: it must be 1 to 12`);
  return name;
}
