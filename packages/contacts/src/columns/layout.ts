import { ZError } from '@zdir/core';
import { type Column, recognizeColumn } from './recognize-column.js';
import { ADDRESS_FIELDS, type Field, HEADERS, PHONE_FIELDS } from './vocabulary.js';

/** Fields to use in place of those recognised, by header in any case, or by column number from 1. */
export type ColumnMap = Readonly<Record<string, Field>>;

/** The columns of one phone or one address, by their indexes. */
export interface Group {
  readonly label: string | undefined;
  readonly at: { [F in Field]?: number };
  /** An address's street lines, in order. */
  readonly lines: number[];
}

export interface Layout {
  readonly columns: readonly Column[];
  /** The column of each field that a contact has once. */
  readonly at: { readonly [F in Field]?: number };
  readonly phones: readonly Group[];
  readonly emails: readonly number[];
  readonly addresses: readonly Group[];
}

const fold = (header: string): string => header.trim().toLowerCase().replace(/\s+/g, ' ');

export const mapKeyFor = (map: ColumnMap, header: string): string | undefined =>
  Object.keys(map).find((key) => fold(key) === fold(header));

export function checkMap(map: ColumnMap): void {
  for (const [header, field] of Object.entries(map)) {
    if (Object.hasOwn(HEADERS, field)) continue;
    const reason = `${ZError.quote(String(field))} is no field; they are ${Object.keys(HEADERS).join(', ')}`;
    throw new ZError('INVALID_ARGUMENT', `Cannot map column ${ZError.quote(header)}: ${reason}`);
  }
}

/** Recognises a table's headers. The mapped ones come first in claiming a field that a contact has once. */
export function layoutOfHeaders(headers: readonly string[], map: ColumnMap): Layout {
  const keys = headers.map((header, i) => mapKeyFor(map, header) ?? mapKeyFor(map, String(i + 1)));
  const unused = Object.keys(map).find((key) => !keys.includes(key));
  if (unused !== undefined) {
    throw new ZError(
      'NOT_FOUND',
      `Cannot map column ${ZError.quote(unused)}: the columns are ${headers.map(ZError.quote).join(', ')}`,
    );
  }
  const claimed = Object.values(map).filter(isSingle);
  return layoutOf(
    headers.map((header, i) => {
      const column = header ? recognizeColumn(header) : { header: `column ${i + 1}`, field: 'extra' as const };
      const key = keys[i];
      const field = key !== undefined ? (map[key] as Field) : claimed.includes(column.field) ? 'extra' : column.field;
      return { ...column, field };
    }),
  );
}

const isSingle = (field: Field): boolean => !['email', 'extra', ...PHONE_FIELDS, ...ADDRESS_FIELDS].includes(field);

/** Whether the numbers in an address's headers count its lines, as in `Address 1, Address 2, City`, and not addresses. */
function numbersAreLines(columns: readonly Column[], label: string | undefined): boolean {
  const own = columns.filter((column) => column.label === label && ADDRESS_FIELDS.includes(column.field));
  const rest = own.filter(({ field }) => field !== 'address' && field !== 'street');
  return (
    (rest.length > 0 || own.every(({ field }) => field === 'street')) &&
    rest.every(({ number }) => number === undefined)
  );
}

function groupsOf(columns: readonly Column[], fields: readonly Field[]): Group[] {
  const groups: Group[] = [];
  const open = new Map<string, Group>();
  for (const [index, { field, label, number }] of columns.entries()) {
    if (!fields.includes(field)) continue;
    const numbersLines = (field === 'address' || field === 'street') && numbersAreLines(columns, label);
    const key = `${label}|${numbersLines ? undefined : number?.split(' ')[0]}`;
    let group = open.get(key);
    const isLine =
      field === 'street' ||
      (numbersLines && number !== undefined && (group?.at.address ?? group?.lines[0]) !== undefined);
    if (!group || (!isLine && group.at[field] !== undefined)) {
      group = { label, at: {}, lines: [] };
      groups.push(group);
      open.set(key, group);
    }
    if (isLine) group.lines.push(index);
    else group.at[field] = index;
  }
  return groups;
}

/** `Home Address, City, Zip` is one address, and `Work Phone, Ext` one phone: bare columns join the labelled one before them. */
function adoptStrays(groups: Group[], isStray: (group: Group) => boolean): Group[] {
  return groups.filter((group, i) => {
    const host = groups[i - 1] ?? groups[i + 1];
    const fits = host && !isStray(host) && Object.keys(group.at).every((field) => !(field in host.at));
    if (!fits || group.label !== undefined || !isStray(group)) return true;
    Object.assign(host.at, group.at);
    return false;
  });
}

export function layoutOf(given: readonly Column[]): Layout {
  const at: { [F in Field]?: number } = {};
  const columns = given.map((column, index): Column => {
    if (!isSingle(column.field)) return column;
    if (at[column.field] !== undefined) return { header: column.header, field: 'extra' };
    at[column.field] = index;
    return column;
  });
  return {
    columns,
    at,
    phones: adoptStrays(groupsOf(columns, PHONE_FIELDS), (group) => group.at.phone === undefined),
    emails: columns.flatMap(({ field }, index) => (field === 'email' ? index : [])),
    addresses: adoptStrays(
      groupsOf(columns, ADDRESS_FIELDS),
      (group) => group.at.address === undefined && group.lines.length === 0,
    ),
  };
}
