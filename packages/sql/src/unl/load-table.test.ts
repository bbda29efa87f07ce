import { createReadStream, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { countRows, createTable, findRows, insertRows, loadTable, unloadTable } from '../index.js';
import { describeEngines, failure, temporaryFolder } from '../testing/engines.js';
import { runProgram } from '../testing/run-program.js';
import { byId, edgeRows, everyType, randomRows } from '../testing/samples.js';

const table = {
  name: 't',
  columns: {
    id: { type: 'integer', primaryKey: true },
    name: { type: 'text', check: 'name <> "bad"' },
    born: { type: 'date' },
  },
};
const OLD = [{ id: 0, name: 'old', born: null }];
const lines = (count) => Array.from({ length: count }, (_, i) => `${i + 1}|name ${i}|01/17/1959|\n`);

describeEngines((fresh) => {
  async function withOldRows() {
    const opened = await fresh();
    await createTable(opened.db, table);
    await insertRows(opened.db, table, OLD);
    return opened;
  }

  test('any rows survive an unload and a load by the table’s name', async () => {
    const { db } = await fresh();
    await createTable(db, everyType);
    const rows = [...edgeRows, ...randomRows(200).slice(edgeRows.length)];
    await insertRows(db, everyType, rows);
    const path = join(temporaryFolder(), 'out.unl');
    for (const format of [{}, { delimiter: '-', order: 'dmy', encoding: 'utf-16be', lineEnd: '\r\n' }]) {
      expect(await unloadTable(db, everyType.name, path, { ...format, overwrite: true })).toBe(200);
      const { delimiter, order } = format;
      expect(await loadTable(db, everyType.name, path, { delimiter, order, overwrite: true })).toBe(200);
      expect(byId(await findRows(db, everyType))).toEqual(rows);
    }
  });

  test('a bad row is named by its line, and the old rows survive', async () => {
    const { db } = await withOldRows();
    const path = join(temporaryFolder(), 't.unl');
    const cases = [
      [
        '9000|x|02/30/2020|\n',
        'INVALID_VALUE',
        /t\.unl" into "t": line 9001, column 3 \(born\): "02\/30\/2020" is not a date/,
      ],
      ['7|again||\n', 'CONSTRAINT_VIOLATED', /t\.unl" into "t": line 9001: .*(\bid\b|PRIMARY)/],
      ['9000|bad||\n', 'CONSTRAINT_VIOLATED', /line 9001: /],
    ];
    for (const [row, code, message] of cases) {
      writeFileSync(path, lines(9100).with(8999, row).with(3, '4|two\\\nlines||\n').join(''));
      expect(await failure(loadTable(db, 't', path, { overwrite: true }))).toMatchObject({
        code,
        message: expect.stringMatching(message),
      });
    }
    expect(await findRows(db, table)).toEqual(OLD);
  });

  test('rows are kept, added to or replaced', async () => {
    const { db } = await withOldRows();
    const bytes = Buffer.from(lines(20).join(''));
    expect((await failure(loadTable(db, 't', bytes))).code).toBe('NOT_EMPTY');
    expect((await failure(loadTable(db, 'absent', bytes))).code).toBe('NOT_FOUND');
    await db.transaction(async (tx) => {
      await loadTable(tx, table, bytes, { append: true });
      await failure(loadTable(tx, table, Buffer.from('x'), { overwrite: true }));
    });
    expect(await countRows(db, table)).toBe(21);
    await loadTable(db, table, bytes, { overwrite: true });
    expect(await countRows(db, table)).toBe(20);
  });

  test('the old rows survive a process that is killed in mid-load', async () => {
    const { db, url } = await withOldRows();
    const { child, spoke, ended } = runProgram(
      `const db = await sql.openDatabase(process.env.URL);
       // So small a cache makes SQLite write to the file before the commit.
       if (db.engine === 'sqlite') await db.execute('PRAGMA cache_size = 10');
       let batches = 0;
       await sql.loadTable(db, 't', process.stdin, { overwrite: true, onProgress: () => ++batches === 2 && console.log('loading') });`,
      { URL: url },
    );
    child.stdin.on('error', () => {}).write(lines(25_000).join(''));
    expect(await spoke).toBe('loading\n');
    child.kill('SIGKILL');
    await ended;
    expect(await findRows(db, table)).toEqual(OLD);
  });

  test('a table that numbers its rows goes on after those loaded', async () => {
    const { db } = await fresh();
    const type = { sqlite: 'integer', postgres: 'serial', mysql: 'integer AUTO_INCREMENT' }[db.vendor];
    await db.execute(
      `CREATE TABLE t (id ${type} PRIMARY KEY, a text, twice integer GENERATED ALWAYS AS (length(a) * 2) STORED)`,
    );
    await loadTable(db, 't', Buffer.from('1|a|\n7|b|\n'));
    await insertRows(db, 't', [{ a: 'cc' }]);
    expect(await db.query('SELECT * FROM t WHERE id > 7')).toEqual([{ id: 8, a: 'cc', twice: 4 }]);
  });
});

describeEngines(
  (fresh) => {
    test('a table that cannot roll back is not loaded', async () => {
      const { db } = await fresh();
      await db.execute('CREATE TABLE t (a text) ENGINE = MyISAM');
      expect((await failure(loadTable(db, 't', Buffer.from('a|\n')))).message).toMatch(/MyISAM, cannot roll back/);
    });
  },
  ['MariaDB'],
);

describeEngines(
  (fresh) => {
    async function withRows(rows) {
      const opened = await fresh();
      await createTable(opened.db, table);
      await insertRows(opened.db, table, rows);
      return { ...opened, folder: temporaryFolder() };
    }

    test('an unload is what Informix writes, and a folder stands for its <table>.unl', async () => {
      const { db, folder } = await withRows([
        { id: 2, name: '' },
        { id: 1, name: 'a|b\\c\nd', born: '1959-01-17' },
      ]);
      await unloadTable(db, 't', folder, { order: 'mdy' });
      expect(readFileSync(join(folder, 't.unl'), 'utf8')).toBe('1|a\\|b\\\\c\\\nd|01/17/1959|\n2|\\ ||\n');
      const progress = [];
      expect(await loadTable(db, 't', folder, { overwrite: true, onProgress: (step) => progress.push(step) })).toBe(2);
      expect(progress).toEqual([{ done: 32, total: 32 }]);
    });

    test('with no trailing delimiter, a last field may end in CR or be NULL', async () => {
      const { db, folder } = await withRows([]);
      const pair = { name: 'pair', columns: { id: table.columns.id, text: { type: 'text' } } };
      const rows = ['a\r', null, 'b\\', ''].map((text, id) => ({ id, text }));
      await createTable(db, pair);
      await insertRows(db, pair, rows);
      await unloadTable(db, pair, folder, { trailingDelimiter: false });
      await loadTable(db, pair, folder, { overwrite: true });
      expect(await findRows(db, pair)).toEqual(rows);
    });

    test.each([
      ['windows-1252', '€é', '80e9'],
      ['cp850', 'é', '82'],
      ['shift_jis', '表', '955c'],
      ['utf-32be', '😀', '0001f600'],
    ])('an unload to a stream in %s', async (encoding, name, bytes) => {
      const { db } = await withRows([{ id: 1, name }]);
      const chunks = [];
      const stream = new Writable({ write: (chunk, _, done) => chunks.push(chunk) && done() });
      await unloadTable(db, table, stream, { encoding });
      expect([Buffer.concat(chunks).toString('hex'), stream.writable]).toEqual([expect.stringContaining(bytes), true]);
      await loadTable(db, table, Readable.from(chunks), { encoding, overwrite: true });
      expect(await findRows(db, table)).toMatchObject([{ name }]);
    });

    test('a failed unload leaves the old file, and never replaces the database', async () => {
      const { db, folder, url } = await withRows([{ id: 1 }, { id: 2, name: '😀' }]);
      const path = join(folder, 'old.unl');
      writeFileSync(path, 'old', { mode: 0o600 });
      const unload = (to, options) => failure(unloadTable(db, 't', to, options));
      expect((await unload(path)).code).toBe('ALREADY_EXISTS');
      expect((await unload(path, { overwrite: true, encoding: 'latin1' })).message).toMatch(/row 2, column "name"/);
      expect((await unload(path, { overwrite: true, signal: AbortSignal.abort() })).name).toBe('AbortError');
      expect((await unload(url, { overwrite: true })).code).toBe('SAME_FILE');
      expect((await unload(join(folder, 'no', 'x.unl'))).code).toBe('NOT_FOUND');
      expect((await unload(new Writable({ write: (_, __, done) => done(new Error('closed')) }))).message).toBe(
        'closed',
      );
      expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['old.unl'], 'old']);
      await unloadTable(db, 't', path, { overwrite: true });
      expect(statSync(path).mode & 0o777).toBe(0o600);
    });

    test('a missing, failing or cancelled source loads nothing', async () => {
      const { db, folder } = await withRows(OLD);
      const load = (source, options) => failure(loadTable(db, 't', source, { overwrite: true, ...options }));
      const missing = join(folder, 'missing.unl');
      for (const error of [await load(missing), await load(createReadStream(missing))]) {
        expect(error).toMatchObject({ code: 'NOT_FOUND', message: expect.stringContaining('missing.unl') });
      }
      const stop = new AbortController();
      const options = { signal: stop.signal, onProgress: () => stop.abort() };
      expect((await load(Buffer.from(lines(20_000).join('')), options)).name).toBe('AbortError');
      expect((await load(Buffer.alloc(0))).code).toBe('TRUNCATED');
      expect((await load(missing, { delimiter: '||' })).code).toBe('INVALID_ARGUMENT');
      expect(await findRows(db, table)).toEqual(OLD);
    });
  },
  ['SQLite'],
);
