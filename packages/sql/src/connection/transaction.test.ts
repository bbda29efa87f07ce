import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { countRows, createTable, insertRows, listTables } from '../index.js';
import { describeEngines, failure, killerOf, SERVERS } from '../testing/engines.js';

const table = { name: 't', columns: { n: { type: 'integer', primaryKey: true } } };
const add = (db, n) => db.execute('INSERT INTO t VALUES (?)', [n]);
const all = async (db) => (await db.query('SELECT n FROM t ORDER BY n')).map(({ n }) => n);
const withTable = async (opening) => {
  const opened = await opening;
  await createTable(opened.db, table);
  return opened;
};

describeEngines((fresh, engine) => {
  test('it commits, rolls back, and nests as savepoints', async () => {
    const { db } = await withTable(fresh());
    const mine = new Error('mine');
    expect(await failure(db.transaction((tx) => add(tx, 9).then(() => Promise.reject(mine))))).toBe(mine);
    const result = await db.transaction(async (tx) => {
      await add(tx, 1);
      const inner = tx.transaction((nested) => add(nested, 2).then(() => add(nested, 1)));
      expect((await failure(inner)).code).toBe('CONSTRAINT_VIOLATED');
      await Promise.all([3, 4].map((n) => tx.transaction((nested) => add(nested, n))));
      return tx;
    });
    expect(await all(db)).toEqual([1, 3, 4]);
    expect((await failure(add(result, 5))).code).toBe('INVALID_STATE');
  });

  test('a failure that is swallowed, or not awaited, still stops the commit', async () => {
    const { db } = await withTable(fresh());
    const swallowed = db.transaction(async (tx) => {
      await add(tx, 1);
      add(tx, 1).catch(() => {});
    });
    expect((await failure(swallowed)).message).toMatch(/^Cannot commit: the transaction has already failed/);
    const halfDone = db.transaction(async (tx) => {
      const rows = Array.from({ length: 9000 }, (_, n) => ({ n: n === 8999 ? 'x' : n }));
      await insertRows(tx, table, rows).catch(() => {});
    });
    expect((await failure(halfDone)).message).toMatch(/row 9000, column "n"/);
    expect((await failure(db.transaction((tx) => tx.execute('COMMIT')))).code).toBe('INVALID_STATE');
    expect(await all(db)).toEqual([]);
  });

  test('other use of the handle waits, and never joins', async () => {
    const { db } = await withTable(fresh());
    let doomed: Promise<Error> | undefined;
    await new Promise((started) => {
      const work = async (tx) => {
        started(await add(tx, 1));
        await sleep(30);
        await add(db, 3);
      };
      doomed = failure(db.transaction(work));
    });
    expect(await Promise.all([all(db), add(db, 2)])).toEqual([[], { changes: 1 }]);
    expect(await doomed).toMatchObject({ code: 'INVALID_STATE', message: expect.stringMatching(/own handle/) });
    expect(await all(db)).toEqual([2]);
  });

  test('two writers take turns under a lock, and each sees what the other committed', async () => {
    const { db, another } = await withTable(fresh());
    const next = (each) =>
      each.transaction(async (tx) => {
        await all(tx);
        await tx.lock('counter');
        const count = await countRows(tx, table);
        await sleep(5);
        await add(tx, count);
      });
    await Promise.all([db, await another()].flatMap((each) => [next(each), next(each), next(each)]));
    expect(await all(db)).toEqual([0, 1, 2, 3, 4, 5]);
    expect((await failure(db.lock('counter'))).code).toBe('INVALID_STATE');
  });

  test('a writer gives up after its timeout, and can try again', async () => {
    const { db, another } = await withTable(fresh());
    const other = await another({ timeout: 50 });
    const take = () => other.transaction((tx) => tx.lock('x'));
    await db.transaction(async (tx) => {
      await tx.lock('x');
      expect((await failure(take())).code).toBe('BUSY');
    });
    await take();
  });

  test('read-only handles and transactions refuse changes', async () => {
    const { db, another } = await withTable(fresh());
    const reader = await another({ readOnly: true });
    expect((await failure(add(reader, 1))).code).toBe('PERMISSION_DENIED');
    expect((await failure(insertRows(reader, table, [{ n: 1 }]))).code).toBe('PERMISSION_DENIED');
    const inReadOnly = db.transaction((tx) => insertRows(tx, table, [{ n: 1 }]), { readOnly: true });
    expect((await failure(inReadOnly)).code).toBe('PERMISSION_DENIED');
    await add(db, 2);
    expect(await reader.transaction(all)).toEqual([2]);
  });

  test('a good and then a bad CREATE TABLE says truly what is kept', async () => {
    const { db } = await withTable(fresh());
    const error = await failure(
      db.transaction(async (tx) => {
        await add(tx, 1);
        await tx.execute('CREATE TABLE good (a integer)');
        await tx.execute('CREATE TABLE bad (a integer,)');
      }),
    );
    const commits = engine === 'MariaDB';
    expect(/stay committed: earlier changes to rows; CREATE TABLE good$/.test(error.message)).toBe(commits);
    expect(await listTables(db)).toEqual(commits ? ['good', 't'] : ['t']);
    const later = async (tx) => {
      await tx.execute('CREATE TABLE other (a integer)');
      await add(tx, 2);
      throw new Error('stop');
    };
    expect((await failure(db.transaction(later))).message).toMatch(
      commits ? /committed: CREATE TABLE other$/ : /^stop$/,
    );
    expect(await all(db)).toEqual(commits ? [1] : []);
  });

  test('BEGIN and ROLLBACK work by hand', async () => {
    const { db } = await withTable(fresh());
    await db.execute('BEGIN');
    await add(db, 1);
    expect((await failure(db.transaction(all))).code).toBe('INVALID_STATE');
    await db.execute('ROLLBACK');
    expect(await db.transaction(all)).toEqual([]);
  });
});

describeEngines((fresh) => {
  test('a connection lost in mid-transaction keeps nothing, and the handle recovers', async () => {
    const { db, another } = await withTable(fresh());
    const admin = await another();
    const lost = db.transaction(async (tx) => {
      await tx.lock('x');
      await add(tx, 1);
      await (await killerOf(tx, admin))();
      expect((await failure(add(tx, 2))).code).toBe('CONNECTION_LOST');
      await add(tx, 3);
    });
    expect((await failure(lost)).code).toBe('CONNECTION_LOST');
    await db.transaction((tx) => tx.lock('x').then(() => add(tx, 4)));
    expect(await all(db)).toEqual([4]);
  });

  test('a connection lost before the commit, in a bulk insert or after BEGIN is reported', async () => {
    const { db, another } = await withTable(fresh());
    const admin = await another();
    let kill = await killerOf(db, admin);
    expect((await failure(db.transaction((tx) => add(tx, 1).then(kill)))).code).toBe('CONNECTION_LOST');

    kill = await killerOf(db, admin);
    async function* rows() {
      for (let n = 0; n < 9000; n++) yield { n };
      await kill();
    }
    expect((await failure(insertRows(db, table, rows()))).code).toBe('CONNECTION_LOST');

    await db.execute('BEGIN');
    await (await killerOf(db, admin))();
    for (const n of [1, 2]) expect((await failure(add(db, n))).code).toBe('CONNECTION_LOST');
    await failure(db.execute('ROLLBACK'));
    expect(await all(db)).toEqual([]);
  });

  test('a read-only transaction sees one state', async () => {
    const { db, another } = await withTable(fresh());
    const other = await another();
    const read = async (tx) => [await all(tx), await add(other, 1).then(() => all(tx))];
    expect(await db.transaction(read, { readOnly: true })).toEqual([[], []]);
  });
}, SERVERS);
