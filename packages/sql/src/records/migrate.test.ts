import { expect, test } from 'vitest';
import { createTable, defineRecord, listTables, migrate, schemaVersion } from '../index.js';
import { describeEngines, failure } from '../testing/engines.js';
import { runProgram } from '../testing/run-program.js';

const steps = [
  (tx) => createTable(tx, { name: 't', columns: { n: { type: 'integer' } } }),
  (tx) => tx.execute('INSERT INTO t VALUES (1)'),
];

const record = (name) =>
  defineRecord({ table: { name, columns: { title: { type: 'text' } } }, toRow: () => ({}), fromRow: () => 0 }).table;
const createBoth = async (tx) => {
  for (const name of ['person', 'event']) await createTable(tx, record(name));
};

describeEngines((fresh) => {
  test('a table of somebody else is not adopted, and the database stays as it was', async () => {
    const { db } = await fresh();
    await db.execute('CREATE TABLE event (id integer PRIMARY KEY, title text)');
    const error = await failure(migrate(db, 'app', [createBoth]));
    expect(error.code).toBe('ALREADY_EXISTS');
    expect(error.message).toMatch(/has a table "event" of its own .* another database$/);
    expect(await listTables(db)).toEqual(['event']);

    const narrower = { name: 'event', columns: { id: { type: 'integer', primaryKey: true } } };
    expect((await failure(migrate(db, 'app', [(tx) => createTable(tx, narrower)]))).message).toMatch(/also has/);
    await migrate(db, 'app', [steps[0]]);
    expect((await failure(migrate(db, 'app', [steps[0], createBoth]))).code).toBe('ALREADY_EXISTS');
    expect(await listTables(db)).toEqual(['event', 't', 'zdir_schema']);
  });

  test('a first step that was cut short resumes, whether or not it left a note', async () => {
    const { db, url } = await fresh();
    await createTable(db, record('person'));
    await migrate(db, 'unnoted', [createBoth]);
    const { spoke, child, ended } = runProgram(
      `await sql.migrate(await sql.openDatabase(process.env.URL), 'app', [async (tx) => {
        await sql.createTable(tx, { name: 't', columns: { n: { type: 'integer' } } });
        await tx.execute('ALTER TABLE t ADD more integer');
        console.log('half way');
        await new Promise((done) => setTimeout(done, 60000));
      }]);`,
      { URL: url },
    );
    expect(await spoke).toMatch('half way');
    child.kill('SIGKILL');
    await ended;
    await migrate(db, 'app', [steps[0]]);
    expect(await schemaVersion(db, 'app')).toBe(1);
  });

  test('steps run once, a failed one is tried again, and a newer version is refused', async () => {
    const { db, another } = await fresh();
    expect(await schemaVersion(db, 'app')).toBe(0);
    await failure(migrate(db, 'app', [steps[0], (tx) => steps[1](tx).then(() => tx.execute('nonsense'))]));
    expect(await schemaVersion(db, 'app')).toBe(1);
    await db.transaction((tx) => migrate(tx, 'app', steps));
    await migrate(await another({ readOnly: true }), 'app', steps);
    expect(await db.query('SELECT n FROM t')).toEqual([{ n: 1 }]);
    expect(await failure(migrate(db, 'app', steps.slice(0, 1)))).toMatchObject({
      code: 'UNSUPPORTED_VERSION',
      message: expect.stringMatching(/version 2, and this release knows only 1/),
    });
    expect(await schemaVersion(db, 'other')).toBe(0);
  });

  test('two processes that start at once run each step once', async () => {
    const { db, url } = await fresh();
    const program = `
      const db = await sql.openDatabase(process.env.URL);
      console.log('ready');
      await new Promise((go) => process.stdin.resume().on('end', go));
      const slowly = (text) => async (tx) => {
        await tx.execute(text);
        await new Promise((done) => setTimeout(done, 50));
      };
      await sql.migrate(db, 'app', ['CREATE TABLE t (n integer)', 'INSERT INTO t VALUES (1)', 'UPDATE t SET n = n + 1'].map(slowly));
      await db.close();`;
    const both = [0, 1].map(() => runProgram(program, { URL: url }));
    await Promise.all(both.map(({ spoke }) => spoke));
    for (const { child } of both) child.stdin.end();
    expect(await Promise.all(both.map(({ ended }) => ended))).toEqual(Array(2).fill({ code: 0, stderr: '' }));
    expect(await db.query('SELECT n FROM t')).toEqual([{ n: 2 }]);
  });
});
