import { expect, test } from 'vitest';
import { type ContactQuery, findContacts } from '../index.js';
import { collect, lines, put, withDatabase } from '../testing/run-import.js';

const FILE = lines(
  'name;phone;email;address;id',
  "José O'Neil;202-555-0143;jose@example.com;12 Beacon St, Boston MA;1",
  'Ann Lee-Ek;202-555-0143 x5;;1 Elm St, San José CA;2',
  'Lee Tools LLC;+44 20 7946 0958;;3 Elm St, Boston MA;3',
);

test.each<[ContactQuery, string]>([
  [{ name: 'oneil jos' }, '1'],
  [{ name: 'LEE' }, '2,3'],
  [{ name: 'ek' }, '2'],
  [{ name: '%' }, ''],
  [{ name: 'lee', city: 'boston' }, '3'],
  [{ city: 'san jose' }, '2'],
  [{ phone: '(202) 555 0143' }, '1,2'],
  [{ phone: '020 7946 0958', country: 'GB' }, '3'],
  [{ email: 'JOSE@example.com' }, '1'],
  [{ text: 'Boston' }, '1,3'],
  [{ text: '+442079460958' }, '3'],
  [{ text: 'jose@example.com' }, '1'],
])('%j finds %s', (query, ids) =>
  withDatabase(async (db) => {
    await put(db, FILE);
    expect((await collect(findContacts(db, query))).map(({ extra }) => extra.id).join()).toBe(ids);
  }),
);

test('an empty database has nobody, and an empty query is refused', () =>
  withDatabase(async (db) => {
    expect(await collect(findContacts(db, { name: 'lee' }))).toEqual([]);
    await expect(collect(findContacts(db, {}))).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  }));
