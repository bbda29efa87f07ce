import { type AddressParts, PostalAddress } from '@zdir/address';
import { ZError } from '@zdir/core';
import { PhoneNumber, type PhoneParts, type Sex, SocialSecurityNumber } from '@zdir/people';
import { Time } from '@zdir/time';
import { addExtra, type Draft, type StoredContact, UNREAD_SSN } from '../contact.js';
import { ADDRESS_COLUMNS, type List } from './contact-rows.js';
import type { Cell } from './sql/packed-rows.js';

// Anybody can edit a cell by SQL. One that makes no sense goes to `extra` with a warning, and stops nothing.

/** A row as it is read: its own id, its owner's, its place in its list, then the cells of its shape. */
export const FIRST_CELL = 3;

/** The rows of one contact, the owned ones in their order. */
export interface StoredRows extends Readonly<Record<List, readonly Cell[][]>> {
  readonly person: readonly Cell[];
}

type Complain = (what: string, value: string) => void;

const SEXES: readonly Cell[] = ['M', 'F', 'B', '?'];
const ADDRESS_PARTS = Object.keys(ADDRESS_COLUMNS) as (keyof AddressParts)[];
/** A date that exists in every year. The others take a closer look. */
const SURE_DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;

const text = (cell: Cell | undefined): string | undefined =>
  cell === null || cell === '' ? undefined : cell?.toString();
const filled = (row: readonly Cell[]): string => row.slice(FIRST_CELL).filter(Boolean).join(' ');

function readBirthDate(cell: Cell | undefined, complain: Complain): string | undefined {
  if (cell === null || cell === undefined) return undefined;
  const date = String(cell);
  if (SURE_DATE.test(date)) return date;
  const read = Time.tryParse(date)?.toISODate();
  if (!read) complain('birth date', date);
  return read;
}

function readNotes(cell: Cell | undefined, complain: Complain): string[] | undefined {
  const notes = text(cell);
  if (!notes) return undefined;
  try {
    const list: unknown = JSON.parse(notes);
    if (Array.isArray(list)) return list;
  } catch {
    // It is plain text, and is kept as such.
  }
  complain('phone notes', notes);
  return undefined;
}

function readPhone(row: readonly Cell[], complain: Complain): PhoneNumber {
  const [, , , countryCode, nationalNumber, type, label, extension, rank, notes] = row;
  return PhoneNumber.of({
    countryCode: text(countryCode),
    nationalNumber: text(nationalNumber),
    extension: text(extension),
    type: text(type),
    label: text(label),
    rank: rank ?? undefined,
    notes: readNotes(notes, complain),
  } as PhoneParts);
}

function readAddress(row: readonly Cell[]): PostalAddress {
  const parts: Record<string, unknown> = {};
  for (let i = FIRST_CELL; i < row.length; i++) {
    const cell = row[i];
    if (!cell) continue;
    const part = ADDRESS_PARTS[i - FIRST_CELL] as keyof AddressParts;
    if (part === 'lines') parts.lines = String(cell).split('\n');
    else if (part === 'doubts') parts.doubts = String(cell).split(' ');
    else parts[part] = part === 'streetTypeFirst' || String(cell);
  }
  return PostalAddress.of(parts);
}

function readEach<T>(rows: readonly Cell[][], read: (row: Cell[]) => T, onFault: (value: string) => void): T[] {
  const values: T[] = [];
  for (const row of rows) {
    try {
      values.push(read(row));
    } catch (error) {
      if (!(error instanceof ZError)) throw error;
      onFault(filled(row));
    }
  }
  return values;
}

/** `warn` hears of each value that cannot be read. */
export function rowsToContact(rows: StoredRows, warn?: (message: string) => void): StoredContact {
  const [id, , , first, last, born, middle, prefix, suffix, , sex, nickname, birthPlace, ssn] = rows.person;
  const extra: Draft['extra'] = {};
  for (const [, , , header, value] of rows.extra) addExtra(extra, String(header ?? ''), String(value ?? ''));
  const complain: Complain = (what, value) => {
    if (value) addExtra(extra, what === 'social security number' ? UNREAD_SSN : `unread ${what}`, value);
    warn?.(`Contact ${id}: its ${what} cannot be read${value ? ', and is shown among its extra values' : ''}.`);
  };
  const number = ssn ? SocialSecurityNumber.tryParse(String(ssn))?.reveal() : undefined;
  if (ssn && !number) complain('social security number', String(ssn));
  if (sex && !SEXES.includes(sex)) complain('sex', String(sex));
  const [, , , organization, birthday] = rows.details[0] ?? [];
  return {
    id: id as number,
    name: {
      prefix: text(prefix),
      first: text(first),
      middle: text(middle),
      last: text(last),
      suffix: text(suffix),
      nickname: text(nickname),
    },
    organization: text(organization),
    birthDate: readBirthDate(born, complain) ?? text(birthday),
    birthPlace: text(birthPlace),
    sex: sex && SEXES.includes(sex) ? (sex as Sex) : undefined,
    socialSecurityNumber: number,
    phones: readEach(
      rows.phones,
      (row) => readPhone(row, complain),
      (value) => complain('phone', value),
    ),
    emails: rows.emails.flatMap((row) => text(row[FIRST_CELL]) ?? []),
    addresses: readEach(rows.addresses, readAddress, (value) => complain('address', value)),
    extra,
  };
}
