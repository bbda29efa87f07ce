import { tryParseAddress } from '@zdir/address';
import { ZError } from '@zdir/core';
import { tryParseName, tryParsePhone } from '@zdir/people';
import { editDistance } from '@zdir/strings';
import { Time } from '@zdir/time';
import { checkMap } from '../columns/column-map.js';
import type { ReadingOptions } from '../import-report.js';

export const READING_OPTIONS = ['map', 'dateOrder', 'country', 'locale', 'encoding', 'sheet', 'recase'];

/** Refuses an option that is one slip away from a known one. A wider object may be passed, so others are let by. */
export function refuseMisspelt(options: object, known: readonly string[], action: string): void {
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    const meant = known.find((option) => editDistance(option.toLowerCase(), name.toLowerCase()) <= 1 && option.length > 3);
    if (meant) throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: there is no option ${ZError.quote(name)}; write ${meant}`);
  }
}

/** A wrong option is the caller's mistake, and must not be blamed on each row in turn. */
export function checkReadingOptions({ map = {}, country, locale, dateOrder }: ReadingOptions): void {
  checkMap(map);
  tryParsePhone('', { country });
  tryParseAddress('', { country });
  tryParseName('', { locale });
  Time.tryParse('', { dateOrder });
}
