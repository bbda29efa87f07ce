import { ZError } from '@zdir/core';
import { FIELD_TITLES, type Field } from './fields.js';
import { EXTRA_MARK } from './recognize-column.js';

/** Fields to use in place of those recognised, by header in any case, or by column number from 1. */
export type ColumnMap = Readonly<Record<string, Field>>;

const plain = (header: string): string => header.trim().toLowerCase().replace(/\s+/g, ' ');

export const isColumnNumber = (key: string): boolean => /^\d+$/.test(key);

export const mapKeyFor = (map: ColumnMap, header: string): string | undefined =>
  Object.keys(map).find((key) => plain(key) === plain(header) || plain(EXTRA_MARK + key) === plain(header));

/** The key of the map that names each column, if any does. */
export const mapKeysOf = (headers: readonly string[], map: ColumnMap): (string | undefined)[] =>
  headers.map((header, index) => mapKeyFor(map, header) ?? mapKeyFor(map, String(index + 1)));

export function checkMap(map: ColumnMap): void {
  for (const [header, field] of Object.entries(map)) {
    if (Object.hasOwn(FIELD_TITLES, field)) continue;
    const reason = `${ZError.quote(String(field))} is no field; use one of ${Object.keys(FIELD_TITLES).join(', ')}`;
    throw new ZError('INVALID_ARGUMENT', `Cannot map column ${ZError.quote(header)}: ${reason}`);
  }
}

export function noSuchColumn(key: string, headers: readonly string[]): ZError {
  const names = [...new Set(headers)].filter(Boolean).map(ZError.quote).join(', ');
  const reason = names
    ? `the columns are ${names}; name one of those, or give its number`
    : 'there is no header; give the number of a column, from 1';
  return new ZError('NOT_FOUND', `Cannot map column ${ZError.quote(key)}: ${reason}`);
}

/** The field that the map gives to each column, if any. */
export function mappedFields(headers: readonly string[], map: ColumnMap): (Field | undefined)[] {
  return mapKeysOf(headers, map).map((key) => (key === undefined ? undefined : map[key]));
}
