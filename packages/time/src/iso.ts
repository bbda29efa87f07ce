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
