import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collect, describeEngines, failure } from '../testing/engines.js';
import { readAddress } from './address.js';
import { StatementNames } from './statement-names.js';

const OFFSET = '2016-08-26T20:00:00+02:00';

describeEngines((fresh) => {
  test('a time is stored and compared in UTC, and text that looks like one stays text', async () => {
    const { db } = await fresh();
    await db.execute('CREATE TABLE t (note text, at timestamp(6) NULL, day date)');
    const midnight = new Date('2016-08-26T00:00:00Z');
    await db.execute('INSERT INTO t VALUES (?, ?, ?)', [OFFSET, OFFSET, midnight]);
    await db.execute(
      `INSERT INTO ${db.quote('t')} (${db.quote('at')}, note) VALUES (?, coalesce(NULL, ?)), (NULL, ?)`,
      [new Date(OFFSET), OFFSET, OFFSET],
    );
    await db.execute('UPDATE t SET at = ?, day = ? WHERE day IS NULL AND note = ?', [OFFSET, midnight, OFFSET]);
    const rows = Array(3).fill({ note: OFFSET, at: '2016-08-26 18:00:00', day: '2016-08-26' });
    expect(
      await db.query('SELECT * FROM t WHERE t.at = ? AND day IN (?, ?)', [OFFSET, '2000-01-01', midnight]),
    ).toEqual(rows);
    expect(await collect(db.stream('SELECT * FROM t WHERE at BETWEEN ? AND ?', [OFFSET, OFFSET]))).toEqual(rows);
    const builder = await db.kysely();
    expect(await builder.selectFrom('t').selectAll().where('at', '=', OFFSET).execute()).toEqual(rows);
    expect((await failure(db.execute('UPDATE t SET day = ?', [new Date(OFFSET)]))).code).toBe('INVALID_VALUE');
  });

  test('too many parameters are refused before they are sent', async () => {
    const { db } = await fresh();
    const params = Array(65_540).fill(1);
    expect((await failure(db.query(`SELECT 1 WHERE 1 IN (${params.map(() => '?')})`, params))).code).toBe(
      'LIMIT_EXCEEDED',
    );
  });
});

test('no statement upsets the search for its columns', () => {
  const word = fc.constantFrom(...'insert into update set t values from where in ( ) , ? $1 = " \' . on'.split(' '));
  fc.assert(
    fc.property(fc.array(word, { maxLength: 25 }), (words) => {
      const names = new StatementNames(words.join(' '), 'postgres');
      expect(names.tables.length + names.parameterUses().size).toBeLessThanOrEqual(words.length);
    }),
  );
});

test('any URL is read or refused', () => {
  const piece = fc.constantFrom(...'a 1 : @ / ? # % , [ ] = & host port %2F'.split(' '));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 15 }), (pieces) => {
      try {
        readAddress(`postgres://${pieces.join('')}`);
      } catch (error) {
        expect(error.code).toBe('INVALID_ARGUMENT');
      }
    }),
  );
});
