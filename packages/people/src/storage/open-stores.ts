import type { Database, RecordStore, RecordType } from '@zdir/sql';
import type { Person } from '../person/person.js';
import type { PhoneNumber } from '../phone/phone-number.js';
import { loadSql } from './load-sql.js';
import { migratePeople } from './migrations.js';
import { defineRecords, type RecordTypes } from './records.js';

let types: RecordTypes | undefined;

export async function openStore<T>(
  db: Database,
  choose: (types: RecordTypes) => RecordType<T>,
): Promise<RecordStore<T>> {
  const sql = await loadSql();
  await migratePeople(db);
  types ??= defineRecords(sql.defineRecord);
  return new sql.RecordStore(db, choose(types));
}

/**
 * The persons in a database or transaction, each with their phones, e-mail addresses, events and extended data. It
 * migrates first.
 *
 * ```ts
 * import { Person } from '@zdir/people';
 * import { openPersonStore } from '@zdir/people/store';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase('people.db');
 * const people = await openPersonStore(db);
 * const id = await people.add(Person.of({ name: 'Ann Lee' }));
 * (await people.fetch(id))?.name.last; // => 'Lee'
 * await db.close();
 * ```
 *
 * @throws What `migratePeople` throws.
 */
export function openPersonStore(db: Database): Promise<RecordStore<Person>> {
  return openStore(db, ({ person }) => person);
}

/**
 * The phone numbers, for owners other than persons.
 *
 * ```ts
 * import { parsePhone } from '@zdir/people';
 * import { openPhoneStore } from '@zdir/people/store';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase('people.db');
 * const phones = await openPhoneStore(db);
 * const id = await phones.add(parsePhone('202-555-0143'));
 * (await phones.fetch(id))?.e164; // => '+12025550143'
 * await db.close();
 * ```
 *
 * @throws What `migratePeople` throws.
 */
export function openPhoneStore(db: Database): Promise<RecordStore<PhoneNumber>> {
  return openStore(db, ({ phone }) => phone);
}

/**
 * Adds a person who has no id, or else replaces the one with that id. Gives the person with their id.
 *
 * ```ts
 * import { Person } from '@zdir/people';
 * import { savePerson } from '@zdir/people/store';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase('people.db');
 * const ann = await savePerson(db, Person.of({ name: 'Ann Lee' }));
 * (await savePerson(db, ann.with({ sex: 'F' }))).id; // => ann.id
 * await db.close();
 * ```
 *
 * @throws `NOT_FOUND` if the person has an id that is nobody's, and what `migratePeople` throws.
 */
export async function savePerson(db: Database, person: Person): Promise<Person> {
  const people = await openPersonStore(db);
  if (person.id === undefined) return person.with({ id: await people.add(person) });
  await people.save(person.id, person);
  return person;
}
