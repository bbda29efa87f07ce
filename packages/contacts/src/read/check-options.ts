import { tryParseAddress } from '@zdir/address';
import { tryParseName, tryParsePhone } from '@zdir/people';
import { Time } from '@zdir/time';
import { checkMap } from '../columns/column-map.js';
import type { ReadingOptions } from '../import-report.js';

export const READING_OPTIONS = ['map', 'dateOrder', 'country', 'locale', 'encoding', 'sheet', 'recase'];

/** A wrong option is the caller's mistake, and must not be blamed on each row in turn. */
export function checkReadingOptions({ map = {}, country, locale, dateOrder }: ReadingOptions): void {
  checkMap(map);
  tryParsePhone('', { country });
  tryParseAddress('', { country });
  tryParseName('', { locale });
  Time.tryParse('', { dateOrder });
}
