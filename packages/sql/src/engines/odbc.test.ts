import { expect, test } from 'vitest';
import { informix, oracle, sqlserver } from '../dialects/odbc-vendors.js';
import {
  createTable,
  describeTable,
  findRows,
  insertRows,
  listTables,
  loadTable,
  migrate,
  RecordStore,
} from '../index.js';
import { createTableSql } from '../tables/table-sql.js';
import { describeEngines, failure, openForTest } from '../testing/engines.js';
import { member, memberNumbered, phone, tag } from '../testing/record-types.js';

const SQLITE_URL = process.env.ZDIR_TEST_ODBC_SQLITE_URL;

describeEngines(
  (fresh) => {
    test('what the odbc package would round or misread is refused or exact', async () => {
      const { db } = await fresh();
      expect([db.engine, db.vendor]).toEqual(['odbc', 'postgres']);
      await db.execute('CREATE TABLE t (n numeric(20,2), v varchar, at timestamp)');
      await db.execute('INSERT INTO t VALUES (?, ?, ?)', [
        '123456789012345678.91',
        'x'.repeat(3000),
        '2020-01-02T03:04:05',
      ]);
      expect((await failure(db.query('SELECT n FROM t'))).message).toMatch(/cast it to text/);
      expect(await findRows(db, 't')).toEqual([
        { n: '123456789012345678.91', v: 'x'.repeat(3000), at: '2020-01-02 03:04:05' },
      ]);
    });

    // This is the way that SQL Server, Oracle and Informix take to the catalog, and the last two to locks.
    test('an unknown product gets standard SQL and ODBC’s own catalog', async () => {
      const { url } = await fresh();
      const db = await openForTest(`${url};BoolsAsChar=0`, { vendor: 'other' });
      const columns = {
        id: { type: 'bigint', primaryKey: true },
        on: { type: 'boolean' },
        day: { type: 'date', nullable: false },
      };
      const tables = [{ name: 'a_b', columns }, { name: 'axb', columns }, member.table, phone.table, tag.table];
      await migrate(
        db,
        'app',
        tables.map((table) => (tx) => createTable(tx, table)),
      );
      expect(await listTables(db)).toEqual(expect.arrayContaining(['a_b', 'zdir_lock']));
      expect(await describeTable(db, 'a_b')).toEqual(tables[0]);
      await loadTable(db, 'a_b', Buffer.from('9023393775362049|t|08/26/2016|\n'));
      expect(await findRows(db, 'a_b')).toEqual([{ id: 9023393775362049n, on: true, day: '2016-08-26' }]);
      const store = new RecordStore(db, member);
      expect(await store.fetch(await store.add(memberNumbered(5)))).toEqual(memberNumbered(5));
    });
  },
  ['ODBC'],
);

test.skipIf(!SQLITE_URL)('SQLite through ODBC is recognised, and keeps values', async () => {
  const db = await openForTest(SQLITE_URL);
  expect(db.vendor).toBe('sqlite');
  const table = {
    name: 't',
    columns: { n: { type: 'bigint', primaryKey: true }, s: { type: 'text' }, b: { type: 'boolean' } },
  };
  await createTable(db, table);
  const rows = [
    { n: 1, s: '', b: null },
    { n: 9023393775362049n, s: '😀', b: true },
  ];
  await insertRows(db, 't', rows);
  expect(await db.query('SELECT * FROM t')).toEqual(rows);
  expect((await failure(insertRows(db, table, [{ n: 2 }, { n: 1 }]))).code).toBe('CONSTRAINT_VIOLATED');
  expect(await findRows(db, table, { n: [2] })).toEqual([]);
});

test.each([
  [
    sqlserver,
    "[t]]\"] ([id] bigint NOT NULL, [ok] bit DEFAULT 1, [at] datetime2(6), [s] nvarchar(max) COLLATE Latin1_General_100_BIN2 DEFAULT N'é', PRIMARY KEY ([id]))",
  ],
  [
    oracle,
    `"t]""" ("id" number(19) NOT NULL, "ok" number(1) DEFAULT 1, "at" timestamp(6), "s" varchar2(4000 char) DEFAULT 'é', PRIMARY KEY ("id"))`,
  ],
  [
    informix,
    `"t]""" ("id" bigint NOT NULL, "ok" boolean DEFAULT 't', "at" datetime year to fraction(5), "s" lvarchar(2048) DEFAULT 'é', PRIMARY KEY ("id"))`,
  ],
])('$vendor gets its own quoting and types', (dialect, sql) => {
  const columns = {
    id: { type: 'bigint', primaryKey: true },
    ok: { type: 'boolean', default: true },
    at: { type: 'timestamp' },
    s: { type: 'text', default: 'é' },
  };
  expect(createTableSql({ name: 't]"', columns }, dialect)).toBe(`CREATE TABLE ${sql}`);
});
