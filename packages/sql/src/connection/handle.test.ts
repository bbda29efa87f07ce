import { expect, test } from 'vitest';
import { countRows, createTable, insertRows } from '../index.js';
import { collect, describeEngines, failure, killerOf, SERVERS } from '../testing/engines.js';

const table = { name: 't', columns: { n: { type: 'integer', primaryKey: true }, s: { type: 'text' } } };
const copy = { ...table, name: 'copied' };
async function filled(opening, count = 2500, s = null) {
  const opened = await opening;
  for (const each of [table, copy]) await createTable(opened.db, each);
  await insertRows(
    opened.db,
    table,
    Array.from({ length: count }, (_, n) => ({ n, s })),
  );
  return opened;
}

describeEngines((fresh) => {
  test('statements count their changes, and ? in text or comments is no placeholder', async () => {
    const { db } = await filled(fresh(), 3);
    expect(await db.execute('UPDATE t SET s = s WHERE n < ?;', [2])).toEqual({ changes: 2 });
    expect(await db.execute('CREATE INDEX i ON t (n)')).toEqual({ changes: 0 });
    const sql = `SELECT 'it''s ?;' AS ${db.quote('why?')} /* ? ' */ FROM t -- ?;\n WHERE n = ?`;
    expect(await db.query(sql, [1])).toEqual([{ 'why?': "it's ?;" }]);
    expect(await db.query('DELETE FROM t')).toEqual([]);
  });

  test('mistakes are refused alike', async () => {
    const { db } = await filled(fresh(), 1);
    for (const [sql, params] of [
      ['SELECT ?, ?', [1]],
      ['SELECT 1', [1]],
      ['DELETE FROM t; SELECT 1'],
      [' -- '],
      ['SELECT ?', 'a'],
    ]) {
      expect((await failure(db.execute(sql, params))).code).toBe('INVALID_ARGUMENT');
    }
    expect(await failure(db.query('SELECT * FROM absent'))).toMatchObject({
      code: 'QUERY_FAILED',
      message: expect.stringContaining('absent'),
    });
    expect((await failure(collect(db.stream('SELECT * FROM absent')))).code).toBe('QUERY_FAILED');
    expect(await countRows(db, table)).toBe(1);
    await db.close();
    expect(db.isOpen).toBe(false);
    expect((await failure(db.query('SELECT 1'))).code).toBe('INVALID_STATE');
  });

  test('a stream allows other statements, and may be left early or left open', async () => {
    const { db } = await filled(fresh());
    async function use(handle) {
      let sum = 0;
      for await (const { n } of handle.stream('SELECT n FROM t WHERE n >= ?', [0])) {
        if (n % 900 === 0) await handle.transaction((tx) => tx.execute('DELETE FROM copied'));
        sum += n;
      }
      for await (const _ of handle.stream('SELECT n FROM t')) break;
      expect(await collect(handle.stream('SELECT n FROM copied'))).toEqual([]);
      await handle.stream('SELECT n FROM t').next();
      return sum;
    }
    expect(await db.transaction(use)).toBe((2499 * 2500) / 2);
    expect(await use(db)).toBe((2499 * 2500) / 2);
    expect(await db.transaction((tx) => insertRows(tx, copy, tx.stream('SELECT * FROM t')))).toBe(2500);
  });

  test('Kysely runs on the handle, with the same values and transactions', async () => {
    const { db } = await filled(fresh(), 0);
    const builder = await db.kysely();
    await builder
      .insertInto('t')
      .values([
        { n: 1, s: '😀?' },
        { n: 2, s: null },
      ])
      .execute();
    const update = (on, s) => on.updateTable('t').set({ s }).where('n', '=', 2).executeTakeFirst();
    expect((await builder.transaction().execute((trx) => update(trx, 'kept'))).numUpdatedRows).toBe(1n);
    const stop = () => Promise.reject(new Error('stop'));
    expect((await failure(builder.transaction().execute((trx) => update(trx, 'a').then(stop)))).message).toBe('stop');
    await failure(db.transaction(async (tx) => update(await tx.kysely(), 'b').then(stop)));
    const select = builder.selectFrom('t').selectAll().orderBy('n').limit(5);
    expect(await select.execute()).toEqual([
      { n: 1, s: '😀?' },
      { n: 2, s: 'kept' },
    ]);
    expect(await collect(select.stream())).toEqual(await select.execute());
  });
});

describeEngines((fresh) => {
  test('a stream whose connection is lost fails rather than ends', async () => {
    const { db, another } = await filled(fresh(), 5000, 'x'.repeat(4000));
    const admin = await another();
    const reading = db.transaction(async (tx) => {
      const kill = await killerOf(tx, admin);
      const rows = tx.stream('SELECT * FROM t');
      await rows.next();
      await kill();
      throw await failure(collect(rows));
    });
    expect((await failure(reading)).code).toBe('CONNECTION_LOST');
  });
}, SERVERS);
