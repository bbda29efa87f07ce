import type { NewRow, RecordType, Row } from '@zdir/sql';
import { Time } from '@zdir/time';
import { generationOf } from '../name/name.js';
import { type ExtendedDatum, type Kind, type PersonEvent, SCALARS, type ScalarField } from '../person/fields.js';
import { fromStored, type Person } from '../person/person.js';
import { SocialSecurityNumber } from '../person/social-security-number.js';
import type { PhoneType } from '../phone/labels.js';
import { fromParts, type PhoneNumber } from '../phone/phone-number.js';
import { EMAIL_ADDRESS, EVENT, EXTENDED_DATA, PERSON, PHONE_NUMBER } from './tables.js';

export interface RecordTypes {
  readonly person: RecordType<Person>;
  readonly phone: RecordType<PhoneNumber>;
  readonly email: RecordType<string>;
}

const text = (value: Row[string] | undefined): string | undefined => (value ?? undefined) as string | undefined;

function toCell(value: unknown, kind: Kind | undefined): NewRow[string] {
  if (kind === 'ssn') return (value as SocialSecurityNumber | undefined)?.reveal();
  return kind === 'date' ? String(value) : (value as string);
}

function fromCell(value: unknown, kind: Kind): unknown {
  if (kind === 'ssn') return SocialSecurityNumber.parse(value as string);
  return kind === 'date' ? Time.parse(value as string) : value;
}

function personToRow(person: Person): NewRow {
  const { name } = person;
  const { first: fname, middle: mname, last: lname, prefix, suffix, nickname } = name;
  const row: Record<string, NewRow[string]> = {
    fname,
    mname,
    lname,
    prefix,
    suffix,
    nickname,
    generation: generationOf(name),
  };
  // A person holds only the fields that are set.
  for (const field in person) {
    const [kind, external, column = external] = SCALARS[field as ScalarField] ?? [];
    if (!column || field === 'id') continue;
    row[column] = toCell(person[field as ScalarField], kind);
  }
  return row;
}

function personFromRow(
  row: Row,
  owned: Readonly<Record<string, unknown[]>>,
  scalars: [string, (typeof SCALARS)[ScalarField]][],
): Person {
  const { prefix, fname, mname, lname, suffix, nickname } = row;
  const name = {
    prefix: text(prefix),
    first: text(fname),
    middle: text(mname),
    last: text(lname),
    suffix: text(suffix),
    nickname: text(nickname),
  };
  const fields: Record<string, unknown> = { name: Object.freeze(name) };
  for (const [field, [kind, external, column = external]] of scalars) {
    const value = row[column];
    if (value === null || value === undefined) continue;
    fields[field] = fromCell(value, kind);
  }
  for (const list in owned) fields[list] = Object.freeze(owned[list]);
  return fromStored(fields);
}

export function defineRecords(define: <T>(type: RecordType<T>) => RecordType<T>): RecordTypes {
  const phone = define<PhoneNumber>({
    table: PHONE_NUMBER,
    toRow: ({ countryCode, nationalNumber, extension, type, label, rank, notes }) => ({
      country_code: countryCode,
      national_number: nationalNumber,
      extension,
      type,
      label,
      phone_rank: rank,
      notes: notes && JSON.stringify(notes),
    }),
    fromRow: (row) =>
      fromParts({
        countryCode: row.country_code as string,
        nationalNumber: row.national_number as string,
        extension: text(row.extension),
        type: text(row.type) as PhoneType | undefined,
        label: text(row.label),
        rank: (row.phone_rank ?? undefined) as number | undefined,
        notes: row.notes ? JSON.parse(row.notes as string) : undefined,
      }),
  });
  const email = define<string>({
    table: EMAIL_ADDRESS,
    toRow: (address) => ({ address, folded: address.toLowerCase() }),
    fromRow: (row) => row.address as string,
  });
  const events = define<PersonEvent>({
    table: EVENT,
    toRow: ({ type, date, description }) => ({ type, event_date: date?.toString(), description }),
    fromRow: ({ type, event_date: date, description }) =>
      Object.freeze({
        type: type as string,
        date: date ? Time.parse(date as string) : undefined,
        description: text(description),
      }),
  });
  const extendedData = define<ExtendedDatum>({
    table: EXTENDED_DATA,
    toRow: ({ name, value }) => ({ name, value }),
    fromRow: ({ name, value }) => Object.freeze({ name: name as string, value: (value ?? '') as string }),
  });
  const scalars = Object.entries(SCALARS);
  const owns = { phones: phone, emails: email, events, extendedData };
  return {
    phone,
    email,
    person: define<Person>({
      table: PERSON,
      owns,
      toRow: personToRow,
      fromRow: (row, owned) => personFromRow(row, owned, scalars),
    }),
  };
}
