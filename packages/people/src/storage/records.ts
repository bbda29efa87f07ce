import { createTable, type Database, defineRecord, migrate, type RecordType, type Table } from '@zdir/sql';
import { Time } from '@zdir/time';
import { Person } from '../person/person.js';
import { parsePhone } from '../phone/parse-phone.js';
import type { PhoneNumber } from '../phone/phone-number.js';

const NAME_COLUMNS = {
  prefix: 'prefix',
  first: 'fname',
  middle: 'mname',
  last: 'lname',
  suffix: 'suffix',
  nickname: 'nickname',
};

const textTable = (name: string, ...columns: string[]): Table => ({
  name,
  columns: Object.fromEntries(columns.map((column) => [column, { type: 'text' }])),
});

const owns = {
  phones: defineRecord<PhoneNumber>({
    table: textTable('phone_number', 'e164', 'extension'),
    toRow: ({ e164, extension }) => ({ e164, extension }),
    fromRow: ({ e164, extension }) => parsePhone(extension ? `${e164} x${extension}` : String(e164)),
  }),
  emails: defineRecord<string>({
    table: textTable('email_address', 'address'),
    toRow: (address) => ({ address }),
    fromRow: ({ address }) => String(address),
  }),
  extendedData: defineRecord<Person['extendedData'][number]>({
    table: textTable('extended_data', 'name', 'value'),
    toRow: (entry) => entry,
    fromRow: ({ name, value }) => ({ name: String(name), value: String(value) }),
  }),
};

export const personRecord: RecordType<Person> = defineRecord<Person>({
  table: textTable('person', ...Object.values(NAME_COLUMNS), 'birth_date'),
  owns,
  toRow: ({ name, birthDate }) => ({
    ...Object.fromEntries(Object.entries(name).map(([part, text]) => [NAME_COLUMNS[part as keyof typeof name], text])),
    birth_date: birthDate?.toISODate(),
  }),
  fromRow: (row, owned) =>
    Person.of({
      name: Object.fromEntries(Object.entries(NAME_COLUMNS).map(([part, column]) => [part, row[column] ?? undefined])),
      birthDate: row.birth_date ? Time.parse(String(row.birth_date)) : undefined,
      ...owned,
    }),
});

/** Creates the tables of people, or brings them up to date. */
export function migratePeople(db: Database): Promise<void> {
  return migrate(db, 'people', [
    async (tx) => {
      for (const { table } of [personRecord, ...Object.values(owns)]) await createTable(tx, table);
    },
  ]);
}
