import { Time } from '@zdir/time';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createTable, deleteRows, findRows, insertRows, maxValue } from '../index.js';
import { collect, describeEngines, failure } from '../testing/engines.js';
import { blank, byId, edgeRows, everyType, randomRows } from '../testing/samples.js';

describeEngines((fresh, engine) => {
  test('every value comes back as it went in, by every way in and out', async () => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    onTestFinished(() => vi.unstubAllEnvs());
    const { db } = await fresh();
    await createTable(db, everyType);
    const name = db.quote(everyType.name);

    for (const row of edgeRows)
      await db.execute(`INSERT INTO ${name} VALUES (${Object.keys(row).map(() => '?')})`, Object.values(row));
    expect(byId(await findRows(db, everyType))).toEqual(edgeRows);
    expect(byId(await findRows(db, everyType.name))).toEqual(edgeRows);

    await deleteRows(db, everyType, {});
    await insertRows(db, everyType, edgeRows);
    const names = Object.keys(blank).filter((column) => engine !== 'ODBC' || column !== 'wide');
    const expected = edgeRows.map((row) => Object.fromEntries(names.map((column) => [column, row[column]])));
    const select = `SELECT ${names.map((column) => db.quote(column))} FROM ${name}`;
    expect(await db.query(`${select} ORDER BY id`)).toEqual(expected);
    expect(await db.query(`${select} WHERE id >= ? ORDER BY id LIMIT ?`, [0, 99])).toEqual(expected);
    expect(await collect(db.stream(`${select} ORDER BY id`))).toEqual(expected);
    for (const row of expected.slice(1)) expect(await findRows(db, everyType, row)).toMatchObject([{ id: row.id }]);
    expect(await maxValue(db, everyType, 'Stamp')).toBe('9999-12-31 23:59:59.5');
    expect(await maxValue(db, everyType.name, 'price')).toBe('9999999999.99');
  });

  test('random rows make the round trip', async () => {
    const { db } = await fresh();
    await createTable(db, everyType);
    const rows = randomRows(400);
    await insertRows(db, everyType, rows);
    expect(byId(await findRows(db, everyType))).toEqual(rows);
  });

  test('tables made by hand give the same values', async () => {
    const { db } = await fresh();
    await db.execute('CREATE TABLE t (n BIGINT, d DATE, s TIMESTAMP(6), b BOOLEAN, t TEXT, m DECIMAL(8,2), i INTEGER)');
    const insert = 'INSERT INTO t VALUES (?, ?, ?, ?, ?, ?, ?)';
    await db.execute(insert, [9023393775362049n, '2016-08-26', '2016-08-26T20:00:00.250', true, 5, 3, 1]);
    await db.execute(insert, [9023393775362048n, Time.parse('1981-01-17'), new Date(1e12), false, '', '1.5', 2]);
    expect(await db.query('SELECT * FROM t WHERE n IN (?, ?)', [9023393775362049n, 1])).toEqual([
      { n: 9023393775362049n, d: '2016-08-26', s: '2016-08-26 20:00:00.25', b: true, t: '5', m: '3.00', i: 1 },
    ]);
    expect(await db.query('SELECT d, s, m FROM t WHERE b = ?', [false])).toEqual([
      { d: '1981-01-17', s: '2001-09-09 01:46:40', m: '1.50' },
    ]);
    expect(await db.query('SELECT count(*) AS n, sum(i) AS total FROM t')).toEqual([{ n: 2, total: 3 }]);
    const values = { a: 5, b: 9023393775362049n, c: 1.5, d: '😀', e: null };
    expect(await db.query('SELECT ? AS a, ? AS b, ? AS c, ? AS d, ? AS e', Object.values(values))).toEqual([values]);
  });

  test('text compares and sorts exactly, and is indexed at any length', async () => {
    const { db } = await fresh();
    const table = {
      name: 't',
      columns: { key: { type: 'text', unique: true }, v: { type: 'text' } },
      indexes: [['v'], ['v', 'key']],
    };
    await createTable(db, table);
    const texts = ['E', 'Z', 'e', 'e ', 'é', '😀', '😁'];
    const long = 'x'.repeat(5000);
    await insertRows(db, table, [...texts.map((v) => ({ key: v, v })), { v: `${long}a` }, { v: `${long}b` }]);
    for (const v of [...texts, `${long}a`]) expect(await db.query('SELECT v FROM t WHERE v = ?', [v])).toEqual([{ v }]);
    const sorted = await db.query(`SELECT v FROM t WHERE ${db.quote('key')} IS NOT NULL ORDER BY v`);
    expect(sorted.map(({ v }) => v)).toEqual(texts);
  });

  test('what an engine would change is refused', async () => {
    const { db } = await fresh();
    for (const value of ['a\0b', 'a\ud83d', Number.NaN, undefined, {}, [1], new Date(Number.NaN)]) {
      expect((await failure(db.query('SELECT ? AS v', [value]))).code).toBe('INVALID_VALUE');
    }
    expect((await failure(db.query('SELECT 1 AS a, 2 AS a'))).code).toBe('AMBIGUOUS');
    expect(await db.query('SELECT 1 AS a, 1 AS a')).toEqual([{ a: 1 }]);
    if (engine === 'MariaDB') return; // Its driver refuses this name.
    expect(Object.entries((await db.query(`SELECT 1 AS ${db.quote('__proto__')}`))[0])).toEqual([['__proto__', 1]]);
  });
});
