import { existsSync, readFileSync } from 'node:fs';
import { openDatabase } from '@zdir/sql';
import { beforeEach, expect, test } from 'vitest';
import { expectRefusal, inFolder, json, zdir } from '../testing/zdir.js';

const ROWS = 'Rex|3|\nZoë|11|\n';

beforeEach(async () => {
  inFolder({
    'tables.txt': 'pet ( columns [ <name type> <name text> <age int> ] )',
    'pet.unl': ROWS,
    'bad.unl': 'Tom|1|\nAl|old|\n',
  });
  expect(await json('db init --schema tables.txt')).toEqual([{ created: ['pet'], failed: [] }]);
});

test('init loads a standard table once', async () => {
  expect((await zdir('db init continent')).out).toBe('Created 1 table: continent\n');
  expect((await zdir('db init continent')).out).toBe('Created 0 tables\n');
  expect((await zdir('db tables')).out).toMatch(/^continent +[1-9]$/m);
});

test('load, then unload', async () => {
  expect((await zdir('db load pet')).out).toBe('Loaded 2 rows into pet\n');
  expect((await zdir('db unload pet -')).out).toBe(ROWS);
  await json('db load pet - --append --delimiter ;', 'Tom;1;\n');
  expect((await zdir('db unload pet -f')).out).toBe('Wrote 3 rows to pet.unl\n');
  expect(readFileSync('pet.unl', 'utf8')).toBe(`${ROWS}Tom|1|\n`);
});

test('a dry run and a failed load change nothing', async () => {
  expect((await zdir('db load pet -dry')).out).toBe('Would load 2 rows into pet\n');
  await expectRefusal('db load pet bad.unl', 1, /line 2/);
  expect((await zdir('db init state -dry')).out).toBe('Would create 1 table: state\n');
  expect((await json('db tables'))[0]).toEqual([{ table: 'pet', rows: 0 }]);
  await json('db init state -dry --db new.db');
  expect(existsSync('new.db')).toBe(false);
});

test('a forced load leaves the rows of other tables alone', async () => {
  const db = await openDatabase('zdir.db');
  await db.execute('CREATE TABLE customer (id integer PRIMARY KEY, name text)');
  await db.execute('CREATE TABLE orders (customer integer REFERENCES customer ON DELETE CASCADE)');
  await json('db load customer -', '1|Ann|\n');
  await db.execute('INSERT INTO orders VALUES (1)');
  await expectRefusal('db load customer pet.unl', 1, /pass --force to replace them, or --append/);
  await json('db load customer - --force', '1|Anne|\n');
  expect((await zdir('db load customer - --force', '2|Bo|\n')).err).toMatch(/"orders" refer .* nothing was stored/);
  expect(await db.query('SELECT name FROM orders JOIN customer ON id = customer')).toEqual([{ name: 'Anne' }]);
  await db.close();
});

test('a command says that it is waiting for a lock', async () => {
  const db = await openDatabase('zdir.db');
  const { loading } = await db.transaction(async () => {
    const loading = zdir('db load pet');
    await new Promise((resolve) => setTimeout(resolve, 1500));
    return { loading };
  });
  expect((await loading).err).toMatch(/^Waiting for another program[^\n]*\n$/);
  await db.close();
});

test.each(['ZDIR_TEST_POSTGRES_URL', 'ZDIR_TEST_MYSQL_URL'].filter((name) => process.env[name]))(
  'a missing password for %s names the variable',
  (name) => expectRefusal(`db tables --db ${process.env[name].replace(/:\w+@/, '@')}`, 1, /set ZDIR_DB_PASSWORD/),
);

test.each([
  ['init planets', 1, /planets/],
  ['init --schema none.txt', 1, /none\.txt/],
  ['load cat pet.unl', 1, /cat/],
  ['unload pet', 1, /exists; pass --force/],
  ['unload pet zdir.db -f', 1, /database itself/],
  ['tables --db none.db', 1, /no such file/],
])('db %s is refused', (rest, code, message) => expectRefusal(`db ${rest}`, code, message));
