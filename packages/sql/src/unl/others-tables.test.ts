import { join } from 'node:path';
import { expect, test } from 'vitest';
import { countRows, createTable, dropTable, findRows, insertRows, loadTable, unloadTable } from '../index.js';
import { describeEngines, failure, temporaryFolder } from '../testing/engines.js';

const NOT_IN_MYSQL = [
  ['uuid', "'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'"],
  ['inet6', "'2001:db8::1'"],
];

/** Each type, and then values of it in SQL. */
const TYPES = {
  SQLite: [
    ['int', '1700000000000', '-9223372036854775808'],
    ['smallint', '70000', '0'],
    ['numeric(10)', '19.99', '20'],
    ['decimal(8,2)', '4.5', '3'],
    ['numeric', '0.30000000000000004', '9007199254740993'],
    ['real', '9e999', '5e-324'],
    ['boolean', '1', '0'],
    ['datetime', "'2016-08-26T20:00:00+02:00'", '1700000000'],
    ['TIMESTAMP', "'2016-08-26 20:00:00.000000'", '2460000.5'],
    ['date', "'2016-08-26'", '1700000000000'],
    ['varchar(9)', "''", "' a|\\ '"],
    ['blob', "x'00ff'", "x''"],
    ['', '5', "'007'"],
    ['uuid', "'a0eebc99'", '12'],
    ['money', '1.5', '12'],
  ],
  PostgreSQL: [
    ['bigint', '-9223372036854775808', '0'],
    ['numeric', "'NaN'", '1.500'],
    ['numeric(40,20)', '0.00000000000000000001', '-1'],
    ['real', '0.1', "'-Infinity'"],
    ['double precision', "'NaN'", "'-0'"],
    ['money', '1234.5', '-1'],
    ['boolean', 'true', 'false'],
    ['date', "'infinity'", "'0044-03-15 BC'"],
    ['timestamp(0)', "'-infinity'", "'12000-01-01 10:00'"],
    ['timestamptz', "'2016-08-26 20:00:00.000001+02'", "'0044-03-15 12:00 BC'"],
    ['timetz', "'23:59:59.999999+05:30'", "'24:00+00'"],
    ['interval', "'1 year -2 days 00:00:00.5'", "'0'"],
    ['char(4)', "'a'", "''"],
    ['bytea', "'\\x00ff'", "''"],
    ['picture', "'\\x5c00'", "''"],
    ['uuid', "'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'"],
    ['json', `'{"a":  "|\\n"}'`, "'null'"],
    ['jsonb', `'[1.10]'`],
    ['text[]', `'{"a,b",NULL}'`, "'{}'"],
    ['bit(3)', "B'101'"],
    ['bit(1)', "B'1'"],
    ['inet', "'192.0.2.1/24'"],
    ['point', "'(0.1,2)'"],
    ['int4range', "'[1,5)'", "'empty'"],
    ['xml', "'<a>1</a>'"],
  ],
  MariaDB: [
    ['bigint unsigned', '18446744073709551615', '0'],
    ['int(5) zerofill', '42'],
    ['tinyint(1)', '5', '1'],
    ['bit(1)', '1', '0'],
    ['bit(12)', "b'101000000001'", '0'],
    ['decimal(65,30)', '0.000000000000000000000000000001', '-1'],
    ['float', '0.1', '16777216'],
    ['float(7,2)', '19.99'],
    ['double', '1.7976931348623157e308', '0.1'],
    ['date', "'0000-00-00'", "'2016-08-00'"],
    ['datetime', "'0000-00-00 00:00:00'", "'9999-12-31 23:59:59'"],
    ['timestamp(3) NULL ON UPDATE current_timestamp(3)', "'2016-08-26 20:00:00.120'"],
    ['time(6)', "'-838:59:58.000001'", "'00:00:00.05'"],
    ['year', '0', '2155'],
    ['char(4)', "'a'", "''"],
    ['varchar(9) CHARACTER SET latin1', "'é€ '"],
    ['binary(3)', "x'01'"],
    ['blob', "x'00ff'", "''"],
    ["enum('2','1')", "'1'", "'2'"],
    ["set('a','b')", "'a,b'", "''"],
    ['json', `'{"a":  1.10}'`],
    ...(process.env.ZDIR_MYSQLD ? [] : NOT_IN_MYSQL),
    ['point', "ST_GeomFromText('POINT(0.1 2)', 4326)"],
  ],
};
const ENGINE_SQL = {
  SQLite: { id: 'integer PRIMARY KEY AUTOINCREMENT', show: (name) => `quote(${name})` },
  PostgreSQL: {
    id: 'integer GENERATED ALWAYS AS IDENTITY (MINVALUE 0 START 0) PRIMARY KEY',
    show: (name) => `${name}::text`,
  },
  MariaDB: { id: 'integer AUTO_INCREMENT PRIMARY KEY', show: (name) => `hex(CAST(${name} AS binary))` },
};

/** A type, and a field that a column of that type would change. */
const INEXACT = {
  SQLite: [
    ['decimal(8,2)', '1.005'],
    ['numeric', '1.2345678901234567891'],
    ['uuid', '00123'],
    ['int', '1.5'],
  ],
  PostgreSQL: [
    ['timestamp(0)', '2016-08-26 23:59:59.7'],
    ['time(1)', '10:00:00.25'],
    ['real', '16777217'],
    ['money', '1.005'],
    ['numeric(5,-2)', '150'],
    ['numeric(5,1)[]', '{1.25}'],
    ['interval(0)', '00:00:01.5'],
  ],
  MariaDB: [
    ['timestamp', '2016-08-26 23:59:59.7'],
    ['time', '10:00:00.5'],
    ['float', '16777217'],
    ['double(7,2)', '1.005'],
    ['year', '16'],
    ['char(4)', 'a '],
    ['binary(3)', '01'],
    ["enum('a','b')", '1'],
    ['tinytext', `a${' '.repeat(300)}`],
  ],
};

const load = (db, table, text) => loadTable(db, table, Buffer.from(text));

describeEngines(
  (fresh, engine) => {
    test.each([true, false])(
      'every table is unchanged by an unload and a load (referred to: %s)',
      async (isReferredTo) => {
        const { db } = await fresh();
        const { id, show } = ENGINE_SQL[engine];
        const types = TYPES[engine];
        if (engine === 'PostgreSQL') await db.execute('CREATE DOMAIN picture AS bytea');
        await db.execute(`CREATE TABLE t (id ${id}, ${types.map(([type], i) => `c${i} ${type}`)})`);
        await db.execute('CREATE TABLE child (t integer, FOREIGN KEY (t) REFERENCES t (id) ON DELETE CASCADE)');
        const names = types.map((_, i) => `c${i}`);
        // The table was filled under a mode that takes zero dates, and is loaded under one that does not.
        if (engine === 'MariaDB') await db.execute("SET sql_mode = 'STRICT_ALL_TABLES'");
        // Enough rows for PostgreSQL's COPY.
        for (let row = 1; row <= 18; row++) {
          await db.execute(`INSERT INTO t (${names}) VALUES (${types.map((each) => each[row % 3 || 3] ?? 'NULL')})`);
        }
        if (engine === 'MariaDB') await db.execute('UPDATE t SET id = 0 WHERE id = 1');
        if (engine === 'MariaDB') await db.execute("SET sql_mode = 'TRADITIONAL'");
        if (isReferredTo) await db.execute('INSERT INTO child VALUES (2)');
        const everything = async () => [
          await db.query(`SELECT id, ${names.map((name) => `${show(name)} AS ${name}`)} FROM t ORDER BY id`),
          await db.query('SELECT t FROM child'),
        ];
        const before = await everything();
        const folder = temporaryFolder();
        await unloadTable(db, 't', folder);
        await db.execute('DELETE FROM t WHERE id <> 2');
        await loadTable(db, 't', folder, { overwrite: true });
        expect(await everything()).toEqual(before);
        await db.execute('INSERT INTO t (c0) VALUES (1)');
      },
    );

    test('a value is exact or refused', async () => {
      const { db } = await fresh();
      for (const [i, [type, field]] of INEXACT[engine].entries()) {
        await db.execute(`CREATE TABLE t${i} (v ${type})`);
        expect((await failure(load(db, `t${i}`, `${field}|\n`))).code, type).toBe('INVALID_VALUE');
        expect((await failure(insertRows(db, `t${i}`, [{ v: field }]))).code, type).toBe('INVALID_VALUE');
      }
    });

    test('amounts load as Informix writes them', async () => {
      const { db } = await fresh();
      await db.execute('CREATE TABLE t (v decimal(8,2))');
      await load(db, 't', '$1,234.50|\n-$0.50|\n($7.00)|\n');
      expect((await db.query('SELECT v FROM t ORDER BY v')).map(({ v }) => v)).toEqual(['-7.00', '-0.50', '1234.50']);
      await db.execute('DELETE FROM t');
      for (const field of ['$1,23.50', '1,234', '$'])
        expect((await failure(load(db, 't', `${field}|\n`))).code).toBe('INVALID_VALUE');
    });
  },
  ['SQLite', 'PostgreSQL', 'MariaDB'],
);

describeEngines(
  (fresh) => {
    test('a value that would load as another kind is not unloaded, and none is read rounded', async () => {
      const { db } = await fresh();
      const odd = [
        ['', "x'00ff'"],
        ['', "'5'"],
        ['blob', "'cafe'"],
        ['text', "x'01'"],
        ['int', "x'12'"],
        ['boolean', "'t'"],
      ];
      for (const [i, [type, value]] of odd.entries()) {
        await db.execute(`CREATE TABLE t${i} (v ${type})`);
        await db.execute(`INSERT INTO t${i} VALUES (${value})`);
        const { message } = await failure(unloadTable(db, `t${i}`, join(temporaryFolder(), 't.unl')));
        expect(message).toMatch(/row 1, column "v": .* would load as another value/);
      }
      await db.execute('CREATE TABLE price (a numeric(10), b decimal(8,2), c decimal(8,2))');
      await db.execute('INSERT INTO price VALUES (19.99, 1.005, 4.5 * 1.1)');
      expect(await findRows(db, 'price')).toEqual([{ a: '19.99', b: '1.005', c: '4.95' }]);
    });
  },
  ['SQLite'],
);

describeEngines(
  (fresh, engine) => {
    test('a table may be named with its schema', async () => {
      const { db } = await fresh();
      const schema = `sales_${engine.toLowerCase()}`;
      const item = {
        name: `${schema}.item`,
        columns: { id: { type: 'integer', primaryKey: true } },
        indexes: [['id']],
      };
      await db.execute(`CREATE SCHEMA ${schema}`);
      await createTable(db, item);
      await createTable(db, {
        name: 'line',
        columns: { item: { type: 'integer', references: { table: item.name, column: 'id' } } },
      });
      await insertRows(db, item, [{ id: 1 }, { id: 2 }]);
      await insertRows(db, 'line', [{ item: 1 }]);
      const folder = temporaryFolder();
      await unloadTable(db, item.name, folder);
      await loadTable(db, item.name, folder, { overwrite: true });
      expect(await db.query(`SELECT id FROM ${schema}.item ORDER BY id`)).toEqual([{ id: 1 }, { id: 2 }]);
      expect(await findRows(db, item, { id: [2, 3] })).toEqual([{ id: 2 }]);

      await db.execute(`CREATE TABLE "${item.name}" (id integer)`);
      expect(await countRows(db, item.name)).toBe(0);
      await dropTable(db, 'line');
      for (const expected of [true, true, false]) expect(await dropTable(db, item.name)).toBe(expected);
    });

    test('few rows and many behave alike under row-level security, and hidden rows are safe', async () => {
      const { db } = await fresh();
      const role = `clerk_${crypto.randomUUID().slice(-12)}`;
      const setUp = [
        'CREATE TABLE t (id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY)',
        'CREATE TABLE secret (t integer REFERENCES t ON DELETE CASCADE)',
        ...['t', 'secret'].map((name) => `ALTER TABLE ${name} ENABLE ROW LEVEL SECURITY`),
        'CREATE POLICY small ON t USING (id < 100)',
        `CREATE ROLE ${role}`,
        `GRANT USAGE ON SCHEMA public TO ${role}`,
        `GRANT ALL ON t, secret TO ${role}`,
        'INSERT INTO t DEFAULT VALUES',
        'INSERT INTO secret VALUES (1)',
        `SET ROLE ${role}`,
      ];
      for (const sql of setUp) await db.execute(sql);
      const rows = (first, length) => Array.from({ length }, (_, i) => ({ id: first + i }));
      for (const count of [15, 16]) {
        expect(await insertRows(db, 't', rows(count === 15 ? 2 : 50, count))).toBe(count);
        expect((await failure(insertRows(db, 't', rows(100, count)))).code).toBe('PERMISSION_DENIED');
      }
      expect((await failure(loadTable(db, 't', Buffer.from('2|\n'), { overwrite: true }))).message).toMatch(/"secret"/);
      await db.execute('RESET ROLE');
      expect(await countRows(db, 'secret')).toBe(1);
    });

    test('a load does not empty a table that inherits', async () => {
      const { db } = await fresh();
      await db.execute('CREATE TABLE city (id integer)');
      await db.execute('CREATE TABLE capital () INHERITS (city)');
      await db.execute('INSERT INTO capital VALUES (1)');
      expect((await failure(loadTable(db, 'city', Buffer.from('1|\n'), { overwrite: true }))).message).toMatch(
        /"capital"/,
      );
    });
  },
  ['PostgreSQL', 'ODBC'],
);
