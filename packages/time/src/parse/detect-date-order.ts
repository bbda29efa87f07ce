import { ZError } from '@zdir/core';
import { toEpochDay } from '../calendar.js';
import type { DateOrder } from './options.js';
import { MAX_LENGTH, readText } from './read-text.js';

function dayIn(text: string, order: DateOrder): number | undefined {
  const reading = readText(text, { order, truncate: true });
  return typeof reading === 'string' ? undefined : toEpochDay(reading);
}

/** The days that a text stands for in each order. */
type Days = Record<DateOrder, number | undefined>;

/** The order that a text proves, because it is a date in no other. */
function provenBy({ mdy, dmy, ymd }: Days): DateOrder | undefined {
  if (mdy !== undefined) return dmy === undefined ? 'mdy' : undefined;
  if (dmy !== undefined) return 'dmy';
  return ymd === undefined ? undefined : 'ymd';
}

const refuse = (reason: string): ZError => new ZError('AMBIGUOUS', `Cannot tell the order of day and month: ${reason}`);

/**
 * Decides from a whole column whether its dates put the day or the month first. Gives undefined when no value depends
 * on it. Text that is no date is passed over. A leading year of two digits is considered only when a value can be read
 * in no other way.
 *
 * ```ts
 * import { detectDateOrder } from '@zdir/time';
 *
 * detectDateOrder(['01/02/2020', '25/12/2020']); // => 'dmy'
 * detectDateOrder(['01/02/2020', '03/04/2020']); // throws AMBIGUOUS
 * ```
 *
 * @throws `AMBIGUOUS` when both orders fit and differ, or when the values disagree.
 */
export function detectDateOrder(texts: Iterable<string>): DateOrder | undefined {
  const proofs = new Map<DateOrder, string>();
  let doubtful: string | undefined;
  let notYearFirst: string | undefined;
  for (const text of texts) {
    if (text.length > MAX_LENGTH) continue;
    const mdy = dayIn(text, 'mdy');
    const dmy = dayIn(text, 'dmy');
    const ymd = dayIn(text, 'ymd');
    const proven = provenBy({ mdy, dmy, ymd });
    if (proven && !proofs.has(proven)) proofs.set(proven, text);
    if (!proven && mdy !== dmy) doubtful ??= text;
    if (ymd === undefined && (mdy ?? dmy) !== undefined) notYearFirst ??= text;
  }
  if (proofs.has('ymd') && notYearFirst === undefined) return 'ymd';
  proofs.delete('ymd');
  const monthFirst = proofs.get('mdy');
  const dayFirst = proofs.get('dmy');
  if (monthFirst && dayFirst) {
    throw refuse(`${ZError.quote(monthFirst)} has the month first, but ${ZError.quote(dayFirst)} the day`);
  }
  if (proofs.size === 0 && doubtful)
    throw refuse(`${ZError.quote(doubtful)} reads both ways, and no other date settles it`);
  return [...proofs.keys()][0];
}
