import { expect, test } from 'vitest';
import { addressOf } from './database.js';

const address = (database: object, env = {}) => addressOf({ database, env } as never);

test.each([
  [{}, 'zdir.db'],
  [{ name: 'C:\\people.db', password: 'p' }, 'C:\\people.db'],
  [
    { name: 'crm', server: 'postgres://db.example', account: 'ann', password: 'p@/%' },
    'postgres://ann:p%40%2F%25@db.example/crm',
  ],
  [{ name: 'mysql://ann:own@a.example/crm', server: 'b.example', password: 'p' }, 'mysql://ann:own@b.example/crm'],
  [{ name: 'postgres://ann@/crm?host=/run/pg', password: 'p' }, 'postgres://ann:p@/crm?host=/run/pg'],
  [{ name: 'postgres:///crm', account: 'ann' }, 'postgres://ann@/crm'],
  [{ name: 'postgres://a:1,b:2/crm', account: 'ann' }, 'postgres://ann@a:1,b:2/crm'],
  [{ name: 'odbc:DSN=crm', account: 'ann', password: 'a}b' }, 'odbc:DSN=crm;UID={ann};PWD={a}}b}'],
])('%j is %s', (database, expected) => {
  expect(address(database)).toBe(expected);
});

test('--db comes before ZDIR_DB', () => {
  expect([address({}, { ZDIR_DB: 'a.db' }), address({ name: 'b.db' }, { ZDIR_DB: 'a.db' })]).toEqual(['a.db', 'b.db']);
});

test('a server of no known kind is refused', () => {
  expect(() => address({ name: 'crm', server: 'db.example' })).toThrow(/postgres:\/\/host\/name/);
});
