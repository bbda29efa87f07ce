import { countRows, createTable, defineRecord, openDatabase, RecordStore } from '@zdir/sql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Person, parsePhone } from '../index.js';
import { SCALARS } from '../person/fields.js';
import {
  findEmailOwners,
  findPhoneOwners,
  openPersonStore,
  openPhoneStore,
  savePerson,
  setRelatives,
} from '../store.js';

const { ZDIR_TEST_POSTGRES_URL: postgres, ZDIR_TEST_MYSQL_URL: mysql, ZDIR_TEST_ODBC_URL: odbc } = process.env;
const SAMPLES = {
  text: `O'Neil"; -- 😀 ${'long '.repeat(99)}`,
  ssn: '078-05-1120',
  sex: 'B',
  count: 3,
  id: 2 ** 40,
  country: 'MX',
  friendly: -50,
  date: '1961-12-08',
  language: 'es',
  marital: 'S',
  boolean: false,
};

for (const [engine, url, server] of [
  ['SQLite', ':memory:'],
  ['PostgreSQL', postgres, postgres],
  ['MariaDB', mysql, mysql],
  ['ODBC', odbc, postgres],
]) {
  async function blankDatabase() {
    const name = `people_${crypto.randomUUID().slice(-12)}`;
    const admin = server && (await openDatabase(server));
    await admin?.execute(`CREATE DATABASE ${name}`).finally(() => admin.close());
    const db = await openDatabase(server ? url.replace(/\w+$/, name) : url);
    onTestFinished(() => db.close());
    return db;
  }

  describe.skipIf(!url)(engine, () => {
    test('a person comes back with every field and all that they own', async () => {
      const db = await blankDatabase();
      const person = await savePerson(
        db,
        Person.of({
          ...Object.fromEntries(Object.entries(SCALARS).map(([field, [kind]]) => [field, SAMPLES[kind]])),
          id: undefined,
          name: 'Dr. José "Pepe" Luis de la Vega Jr., MD',
          phones: ['202-555-0143 x5 {label: Work Fax} {rank: 0} {d}', '(???) 867-5309', '+39 06 6988 4857'],
          emails: ['B@example.com', 'a@example.com'],
          events: [
            { type: 'wedding', date: '2001-06-09T15:00+02:00' },
            { type: 'move', description: 'West' },
          ],
          extendedData: [
            { name: 'a', value: '' },
            { name: 'a', value: '2' },
          ],
        }),
      );
      const people = await openPersonStore(db);
      const fetched = await people.fetch(person.id);
      expect([fetched, fetched.socialSecurityNumber.reveal()]).toEqual([person, '078-05-1120']);
      const changed = await savePerson(db, person.with({ phones: [], sex: undefined }));
      expect([await people.fetch(person.id), await countRows(db, 'phone_number')]).toEqual([changed, 0]);
    });

    test('finds the owners of a number however it was typed', async () => {
      const db = await blankDatabase();
      const ann = await savePerson(
        db,
        Person.of({ phones: ['(800) 356-9377 x1', '800 356 9377 x2'], emails: ['Ann@example.com'] }),
      );
      const shop = defineRecord({ table: { name: 'shop', columns: {} }, toRow: () => ({}), fromRow: () => 'shop' });
      await createTable(db, shop.table);
      const owner = { table: 'shop', id: await new RecordStore(db, shop).add('shop') };
      await (await openPhoneStore(db)).add(parsePhone('+18003569377'), { owner });
      const person = { table: 'person', id: ann.id };
      expect(await findPhoneOwners(db, '1-800-FLOWERS')).toEqual([person, owner]);
      expect([await findPhoneOwners(db, '800.356.9377 ext 2'), await findEmailOwners(db, 'ANN@EXAMPLE.COM')]).toEqual([
        [person],
        [person],
      ]);
      expect(await findPhoneOwners(db, '+44 800 356 9377')).toEqual([]);
    });

    test('relatives must exist, a marriage has two sides, and nobody is their own ancestor', async () => {
      const db = await blankDatabase();
      const people = await openPersonStore(db);
      const [ann, bo, cy, di] = await people.addAll(['Ann', 'Bo', 'Cy', 'Di'].map((name) => Person.of({ name })));
      await setRelatives(db, ann, { father: bo, spouse: cy });
      await setRelatives(db, bo, { mother: di });
      await expect(setRelatives(db, di, { mother: ann })).rejects.toThrow('ancestor');
      await expect(setRelatives(db, di, { father: 999 })).rejects.toMatchObject({ code: 'NOT_FOUND' });
      expect((await people.fetch(cy)).spouse).toBe(ann);
      await setRelatives(db, di, { spouse: cy });
      expect((await people.find({})).map(({ value }) => [value.spouse, value.father])).toEqual([
        [undefined, bo],
        [undefined, undefined],
        [di, undefined],
        [cy, undefined],
      ]);
    });
  });
}
