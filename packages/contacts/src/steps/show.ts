import { formatName } from '@zdir/people';
import type { Database } from '@zdir/sql';
import { foldText } from '@zdir/strings';
import type { Row } from '../build/row.js';
import { baseHeader, type Contact, OTHER_NAME, SINGLE_VALUES, type StoredContact, UNREAD_SSN } from '../contact.js';
import { isShortFor } from '../match/merge-contacts.js';
import { censor, type ListOptions } from '../storage/censor.js';
import { Decisions } from '../storage/decisions.js';
import { requireContact } from '../storage/require-contacts.js';
import { hasHistory, readVersions } from '../storage/schema.js';
import { readSourceRow, type SourceRow, SourceRows } from '../storage/source-rows.js';

/** One of the rows that a contact is made of. */
export interface ContactRow {
  /** None for a stream with no name. */
  readonly file?: string | undefined;
  readonly sheet?: string | undefined;
  /** None for a contact that an earlier release or another program stored, which counts as its own one row. */
  readonly line?: number | undefined;
  /** The id of its import in the history. */
  readonly step?: number | undefined;
  /** Its filled cells, as they were typed. */
  readonly cells: readonly { readonly column: string; readonly value: string }[];
  /** Why it was joined to the others. The row that made the contact has none. */
  readonly reason?: string | undefined;
}

export interface ContactValue {
  /** `name`, `organization`, `birthDate`, `birthPlace`, `sex`, `socialSecurityNumber`, `phone`, `email`, `address` or `extra`. */
  readonly field: string;
  /** Of a value in `extra`. */
  readonly header?: string | undefined;
  readonly value: string;
  /** The indexes of the rows that it came from. A value that was edited has none. */
  readonly rows: readonly number[];
}

export interface ContactDetails {
  readonly contact: StoredContact;
  readonly values: readonly ContactValue[];
  readonly rows: readonly ContactRow[];
  /** The contacts that a person has said are somebody else. */
  readonly apartFrom: readonly number[];
}

const HIDDEN = '***-**-****';

/** Each value as text, with the test of whether a row's reading has it too. */
function* valuesOf(contact: Contact): Generator<Omit<ContactValue, 'rows'> & { isIn(row: Contact): boolean }> {
  const isSame = (a = '', b = ''): boolean => foldText(a) === foldText(b);
  const { first, last } = contact.name;
  const name = formatName(contact.name);
  const hasName = (row: Contact): boolean =>
    formatName(row.name) !== '' && isShortFor(row.name.first, first) && isShortFor(row.name.last, last);
  if (name) yield { field: 'name', value: name, isIn: hasName };
  for (const field of SINGLE_VALUES) {
    const value = contact[field];
    if (value) yield { field, value, isIn: (row) => row[field] !== undefined && isSame(row[field], value) };
  }
  for (const phone of contact.phones) {
    const value = phone.label ? `${phone} (${phone.label})` : String(phone);
    yield { field: 'phone', value, isIn: (row) => row.phones.some((other) => other.equals(phone)) };
  }
  for (const value of contact.emails) {
    yield { field: 'email', value, isIn: (row) => row.emails.some((other) => isSame(other, value)) };
  }
  for (const address of contact.addresses) {
    const value = address.label ? `${address} (${address.label})` : String(address);
    yield { field: 'address', value, isIn: (row) => row.addresses.some((other) => other.equals(address)) };
  }
  for (const [header, value] of Object.entries(contact.extra)) {
    const displaced = (row: Contact): unknown[] =>
      baseHeader(header) === OTHER_NAME ? [formatName(row.name)] : SINGLE_VALUES.map((field) => row[field]);
    const isIn = (row: Contact): boolean =>
      Object.values(row.extra).includes(value) || (header.startsWith('other ') && displaced(row).includes(value));
    yield { field: 'extra', header, value, isIn };
  }
}

function describeRow({ source, line, reason }: SourceRow, reading: Row, options: ListOptions): ContactRow {
  const cells = reading.cells.flatMap((value, index) => {
    const column = reading.header(index);
    const isSecret = reading.layout.columns[index]?.field === 'socialSecurityNumber' || column.startsWith(UNREAD_SSN);
    return value ? { column, value: isSecret && !options.withSocialSecurityNumbers ? HIDDEN : value } : [];
  });
  return { file: source?.file, sheet: source?.sheet, line: source && line, step: source?.step, cells, reason };
}

export async function showContact(db: Database, id: number, options: ListOptions = {}): Promise<ContactDetails> {
  const versions = await readVersions(db);
  const read = async (tx: Database): Promise<ContactDetails> => {
    const stored = await requireContact(tx, id, { versions, onWarning: options.onWarning });
    const contact = censor(options)(stored.contact);
    const rows = hasHistory(versions) ? await new SourceRows(tx).ofContacts([contact.id]) : [];
    const readings = rows.map(readSourceRow);
    const values = Array.from(valuesOf(contact), ({ isIn, ...value }) => ({
      ...value,
      rows: rows.length > 0 ? readings.flatMap((reading, index) => (isIn(reading.contact) ? index : [])) : [0],
    }));
    if (rows.length === 0) return { contact, values, rows: [{ cells: [] }], apartFrom: [] };
    const decisions = await Decisions.read(tx);
    const apartFrom = decisions.contacts().filter((other) => decisions.areApart(contact.id, other));
    return {
      contact,
      values,
      rows: rows.map((row, index) => describeRow(row, readings[index] as Row, options)),
      apartFrom: apartFrom.sort((a, b) => a - b),
    };
  };
  return db.transaction(read, { readOnly: true });
}
