import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { insertRows } from '../index.js';
import { describeEngines, failure } from '../testing/engines.js';

/** Holds what `take` locks until `onWait` of a second connection, which runs `want`, has been called. */
async function waits({ db, another }, take, want) {
  const onWait = vi.fn();
  const other = await another({ onWait });
  let waiting: Promise<unknown>;
  await db.transaction(async (tx) => {
    await take(tx);
    waiting = other.transaction(want);
    await vi.waitUntil(() => onWait.mock.calls.length > 0, 20_000);
    await sleep(100);
  });
  await waiting;
  return onWait.mock.calls.length;
}

describeEngines((fresh) => {
  test('a wait for a named lock is heard once', async () => {
    const lock = (tx) => tx.lock('a');
    expect(await waits(await fresh(), lock, lock)).toBe(1);
  });
});

describeEngines(
  (fresh, engine) => {
    test('a wait for a row is heard, and a slow statement is not', async () => {
      const onWait = vi.fn();
      const both = await fresh({ onWait });
      await both.db.execute('CREATE TABLE t (n integer PRIMARY KEY)');
      await both.db.execute('INSERT INTO t VALUES (1)');
      const update = (tx) => tx.execute('UPDATE t SET n = n + 1');
      expect(await waits(both, update, update)).toBe(1);
      await both.db.transaction((tx) => tx.query(`SELECT ${engine === 'MariaDB' ? '' : 'pg_'}sleep(0.8)`));
      expect(onWait).not.toHaveBeenCalled();
    });
  },
  ['PostgreSQL', 'MariaDB'],
);

describeEngines(
  (fresh) => {
    test('a full disk names the file, and says that nothing was stored', async () => {
      const { db, url } = await fresh();
      await db.execute('CREATE TABLE t (s text)');
      await db.execute('PRAGMA max_page_count = 5');
      const s = 'x'.repeat(100_000);
      const writes = [
        () => insertRows(db, 't', [{ s: 'fits' }, { s }]),
        () => db.execute('INSERT INTO t VALUES (?)', [s]),
        () => db.transaction((tx) => tx.transaction((inner) => inner.execute('INSERT INTO t VALUES (?)', [s]))),
      ];
      for (const write of writes) {
        const { code, message } = await failure(write());
        expect(code).toBe('NO_SPACE');
        expect(message).toContain(url);
        expect(message).toMatch(/full; nothing was stored$/);
      }
      expect(await db.query('SELECT s FROM t')).toEqual([]);
    });
  },
  ['SQLite'],
);
