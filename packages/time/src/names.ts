import { ZError } from '@zdir/core';
import { Info } from 'luxon';

export interface NameOptions {
  /** The default is `en-US`, whatever the machine's own. */
  readonly locale?: string;
  readonly length?: 'long' | 'short' | 'narrow';
}

export function checkLocale(locale = 'en-US'): string {
  try {
    if (locale === 'en-US' || Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0) return locale;
  } catch {
    // A malformed tag gets the same error as an unknown one.
  }
  throw new ZError('NOT_FOUND', `Cannot find the locale ${ZError.quote(locale)}: give a language tag such as fr-CA`);
}

/** Sunday is 0, as in `dayOfWeek`. */
export function dayName(dayOfWeek: number, { locale, length = 'long' }: NameOptions = {}): string {
  const fromMonday = Info.weekdays(length, { locale: checkLocale(locale) });
  const name = [fromMonday[6], ...fromMonday.slice(0, 6)][dayOfWeek];
  if (!name) throw new ZError('OUT_OF_RANGE', `Cannot name day ${dayOfWeek} of the week: it must be 0 to 6`);
  return name;
}

/** January is 1. */
export function monthName(month: number, { locale, length = 'long' }: NameOptions = {}): string {
  const name = Info.months(length, { locale: checkLocale(locale) })[month - 1];
  if (!name) throw new ZError('OUT_OF_RANGE', `Cannot name month ${month}: it must be 1 to 12`);
  return name;
}
