import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadDriver } from '../engines/engine.js';
import { getDatabase, openDatabase } from '../index.js';
import { describeEngines, failure, openForTest, SERVER_URLS, SERVERS, temporaryFolder } from '../testing/engines.js';
import { runProgram } from '../testing/run-program.js';
import { readAddress } from './address.js';

const everything = (error) => inspect(error, { depth: 9, showHidden: true });

test('a SQLite file is made only when it may be', async () => {
  const folder = temporaryFolder();
  const path = join(folder, 'a b?.db');
  for (const options of [{ readOnly: true }, { mustExist: true }])
    expect((await failure(openDatabase(path, options))).code).toBe('NOT_FOUND');
  expect(existsSync(path)).toBe(false);
  await (await openForTest(path)).execute('CREATE TABLE t (a text)');
  for (const url of [`sqlite:${path}`, pathToFileURL(path).href])
    expect(await (await openForTest(url)).query('SELECT * FROM t')).toEqual([]);

  writeFileSync(join(folder, 'text.csv'), 'name,phone\n'.repeat(50));
  expect((await failure(openDatabase(join(folder, 'text.csv')))).message).toMatch(/text\.csv": .*not a database/);
  expect((await failure(openDatabase(folder))).code).toBe('IS_DIRECTORY');
  expect((await failure(openDatabase(join(folder, 'no', 'a.db')))).message).toMatch(/folder does not exist/);
});

test('named connections are found while they are open', async () => {
  const master = await openForTest(':memory:', { name: 'master' });
  const geo = await openForTest(':memory:', { name: 'geo' });
  expect(getDatabase()).toBe(master);
  expect(getDatabase('geo')).toBe(geo);
  expect((await failure(openDatabase(':memory:', { name: 'geo' }))).code).toBe('ALREADY_EXISTS');
  await geo[Symbol.asyncDispose]();
  expect(getDatabase('geo')).toBeUndefined();
});

test.each([
  'postgres://ann:hunter2/x@localhost/db',
  'postgres://ann:12/hunter2@localhost/db',
  'postgres://ann:12?hunter2@localhost/db',
  'mysql://ann:hunter2#x@localhost/db',
  'mysql://ann:hunter2%@localhost/db',
  'postgres:ann:hunter2@localhost',
  'postgers://ann:hunter2@localhost/db',
  'a:hunter2@localhost/db',
  'DSN=sales;PWD=hunter2',
  'host=localhost password=hunter2',
  'odbc://ann:hunter2@localhost',
  '',
])('the address %j is refused without being repeated', (url) => {
  expect(() => readAddress(url)).toThrow(/^Cannot open the database: (?!.*hunter2)/);
});

test('any password is found in an address, and kept out of its label', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), (password) => {
      const encoded = encodeURIComponent(password);
      const urls = [`mysql://ann:${encoded}@localhost/db`, `postgres://localhost/db?password=${encoded}`];
      for (const url of [...urls, `odbc:DSN=db;PWD={${password.replaceAll('}', '}}')}};UID=ann`]) {
        expect(readAddress(url)).toMatchObject({
          name: 'db',
          secrets: expect.arrayContaining([password]),
          label: expect.stringMatching(/^\w+ database "db"( at localhost)?$/),
        });
      }
    }),
  );
});

for (const engine of SERVERS) {
  test.skipIf(!SERVER_URLS[engine])(`${engine}: a password never shows in an error`, async () => {
    const url = SERVER_URLS[engine];
    const [password] = readAddress(url).secrets;
    const wrong = await failure(openDatabase(url.replace(password, 'hunter2')));
    expect(wrong).toMatchObject({
      code: 'CONNECTION_FAILED',
      message: expect.stringMatching(/authentication failed|Access denied/),
    });
    expect(everything(wrong)).not.toContain('hunter2');
    expect(everything(await failure(openDatabase(url.replace(/\w+$/, password))))).not.toContain(password);
    expect(everything(await failure((await openForTest(url)).query(`SELECT * FROM t${password}`)))).not.toContain(
      password,
    );
  });
}

test('a missing driver names the command that installs it', async () => {
  const missing = loadDriver(() => Promise.reject(new Error('Cannot find package')), 'a MySQL', 'mysql2');
  expect(await failure(missing)).toMatchObject({
    code: 'MISSING_DEPENDENCY',
    message: expect.stringMatching(/npm install mysql2$/),
  });
});

describeEngines(
  (fresh) => {
    test('two processes write to one file, and no change is lost', async () => {
      const { db, url } = await fresh();
      await db.execute('CREATE TABLE t AS SELECT 0 AS n');
      const program = `
      const db = await sql.openDatabase(process.env.URL);
      console.log('ready');
      await new Promise((go) => process.stdin.resume().on('end', go));
      for (let i = 0; i < 40; i++) {
        await db.transaction(async (tx) => tx.execute('UPDATE t SET n = ?', [(await tx.query('SELECT n FROM t'))[0].n + 1]));
      }`;
      const both = [0, 1].map(() => runProgram(program, { URL: url }));
      await Promise.all(both.map(({ spoke }) => spoke));
      for (const { child } of both) child.stdin.end();
      expect(await Promise.all(both.map(({ ended }) => ended))).toEqual(Array(2).fill({ code: 0, stderr: '' }));
      expect(await db.query('SELECT n FROM t')).toEqual([{ n: 80 }]);
    });

    test('a trigger is one statement, and what follows it is not skipped', async () => {
      const { db } = await fresh();
      await db.execute('CREATE TABLE t (n integer)');
      const trigger =
        'CREATE TRIGGER up AFTER INSERT ON t BEGIN UPDATE t SET n = CASE WHEN n THEN n + 1 END; SELECT 1; END;';
      expect((await failure(db.execute(`${trigger} DROP TABLE t`))).code).toBe('INVALID_ARGUMENT');
      await db.execute(trigger);
      await db.execute('INSERT INTO t VALUES (1)');
      expect(await db.query('SELECT n FROM t')).toEqual([{ n: 2 }]);
    });
  },
  ['SQLite'],
);

describeEngines(
  (fresh) => {
    test('comments nest, and end at a carriage return', async () => {
      const { db } = await fresh();
      expect(await db.query("SELECT /* a /* b */ it's ?; */ ? AS a -- ?\r, ? AS b", [1, 2])).toEqual([{ a: 1, b: 2 }]);
    });

    test('dollar quotes and JSON operators are left alone', async () => {
      const { db } = await fresh();
      expect(await db.query(String.raw`SELECT $x$?;$x$ || $$?$$ || E'\'?' || ? AS a`, ['!'])).toEqual([
        { a: "?;?'?!" },
      ]);
      expect(await db.query(`SELECT '{"k": 1}'::jsonb ? $1 AS has`, ['k'])).toEqual([{ has: true }]);
      expect(await db.query("SELECT timestamptz '2020-01-01 12:00+02' AS at")).toEqual([{ at: '2020-01-01 10:00:00' }]);
    });
  },
  ['PostgreSQL'],
);

describeEngines((fresh) => {
  test('a process that forgets to close finishes its work and then ends', async () => {
    const { db, url } = await fresh();
    await db.execute('CREATE TABLE t (n integer)');
    const program = `
      await sql.openDatabase(process.env.URL);
      const db = await sql.openDatabase(process.env.URL);
      await sql.insertRows(db, 't', Array.from({ length: 2500 }, (_, n) => ({ n })));
      for await (const row of db.stream('SELECT n FROM t')) break;
      await (await sql.openDatabase(process.env.URL)).close();
      db.execute('DELETE FROM t WHERE n > 0');`;
    expect(await runProgram(program, { URL: url }).ended).toEqual({ code: 0, stderr: '' });
    expect(await db.query('SELECT n FROM t')).toEqual([{ n: 0 }]);
  });
});

describeEngines((fresh) => {
  test('a statement may end in a comment', async () => {
    const { db } = await fresh();
    expect(await db.query("SELECT '?' AS a, ? AS b -- isn't it?", [2])).toEqual([{ a: '?', b: 2 }]);
    expect(await db.query('SELECT 1 AS a -- one')).toEqual([{ a: 1 }]);
  });
});

test('a reader recovers a file whose writer was killed half way', async () => {
  const path = join(temporaryFolder(), 'killed.db');
  const { child, spoke, ended } = runProgram(
    `const db = await sql.openDatabase(process.env.URL);
    await db.execute("CREATE TABLE t AS SELECT 'old' AS v");
    await db.execute('PRAGMA cache_size = 5');
    await db.transaction(async (tx) => {
      await tx.execute('UPDATE t SET v = zeroblob(500000)');
      console.log('written');
      await new Promise((done) => setTimeout(done, 60000));
    });`,
    { URL: path },
  );
  await spoke;
  child.kill('SIGKILL');
  await ended;
  expect(existsSync(`${path}-journal`)).toBe(true);
  expect(await (await openForTest(path, { readOnly: true })).query('SELECT v FROM t')).toEqual([{ v: 'old' }]);
});
