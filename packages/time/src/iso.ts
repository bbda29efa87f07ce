import { atOffset } from './arithmetic.js';
import type { Reading } from './fields.js';

const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

export const isoDate = ({ year, month, day }: Reading): string => `${pad(year, 4)}-${pad(month)}-${pad(day)}`;

/** Local mean time, which zones kept before about 1900, has offsets with seconds. */
function isoOffset(offset: number): string {
  if (offset === 0) return 'Z';
  const seconds = Math.round(Math.abs(offset) * 60);
  const hoursAndMinutes = `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}`;
  return `${offset < 0 ? '-' : '+'}${hoursAndMinutes}${seconds % 60 ? `:${pad(seconds % 60)}` : ''}`;
}

export function isoText(at: Reading): string {
  if (!at.hasTime) return isoDate(at);
  const fraction = at.microsecond === 0 ? '' : `.${pad(at.microsecond, 6).replace(/000$/, '')}`;
  const offset = at.offset === undefined ? '' : isoOffset(at.offset);
  return `${isoDate(at)}T${pad(at.hour)}:${pad(at.minute)}:${pad(at.second)}${fraction}${offset}`;
}

/**
 * Text that sorts as the times do: an instant in UTC with all its digits, and a midnight as its date. It stays ISO 8601,
 * so that a time also compares with such text, and it is exact where a number could not hold the microseconds.
 */
export function sortingText(at: Reading): string {
  if (at.offset === undefined)
    return at.hour + at.minute + at.second + at.microsecond === 0 ? isoDate(at) : isoText(at);
  const utc = atOffset(at, 0);
  const text = `${isoDate(utc)}T${pad(utc.hour)}:${pad(utc.minute)}:${pad(utc.second)}.${pad(utc.microsecond, 6)}Z`;
  // An offset can carry the last day of 9999 into a year of five digits.
  return utc.year > 9999 ? `~${text}` : text;
}
