import { ZError } from '@zdir/core';

const QUERY_LIMIT = 2048;

/** What to look for, trimmed. An absent value, or text longer than any table has, becomes `''`, which no table has. */
export function readQuery(value: unknown, what: string): string {
  if (typeof value === 'string') return value.length > QUERY_LIMIT ? '' : value.trim();
  if (value === undefined || value === null) return '';
  throw new ZError('INVALID_ARGUMENT', `Cannot look up ${what}: expected text, not a value of type ${typeof value}`);
}

/** As `readQuery`, for a code that may come as a number. A number gets back the zeros that fill it to `width`. */
export function readCode(value: unknown, what: string, width = 0): string {
  if (typeof value !== 'number') return readQuery(value, what);
  return Number.isSafeInteger(value) && value >= 0 ? String(value).padStart(width, '0') : '';
}

/** The five digits of a ZIP or ZIP+4 code, or `''`. */
export function readZipCode(value: unknown): string {
  const query = readCode(value, 'a post code', typeof value === 'number' && value > 99_999 ? 9 : 5);
  if (/^\d{5}$/.test(query)) return query;
  return /^(\d{5})(?:\s?[-\u2010-\u2015]?\s?\d{4})?$/.exec(query.normalize('NFKC'))?.[1] ?? '';
}
