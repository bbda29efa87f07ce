import assert from 'node:assert/strict';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import {
  countRows,
  createStandardTables,
  createTable,
  defineRecord,
  findRows,
  loadTable,
  openDatabase,
  parseSchema,
  RecordStore,
  unloadTable,
} from './index.js';

const SCHEMA = 'sale ( columns [ <name type> <id bigint> <note text> <day date> <paid boolean> ] )';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('sql')
    .check('a SQLite file is loaded, survives a bad load, and is unloaded', async (t) => {
      const folder = await mkdtemp(join(tmpdir(), 'zdir-sql-'));
      t.defer(() => rm(folder, { recursive: true, force: true }));
      const db = await openDatabase(join(folder, 'check.db'));
      t.defer(() => db.close());
      for (const table of parseSchema(SCHEMA)) await createTable(db, table);

      const text = '9023393775362049|😀 \\| é|08/26/2016|t|\n';
      await loadTable(db, 'sale', Buffer.from(text));
      await assert.rejects(
        loadTable(db, 'sale', Buffer.from('1||02/30/2016|f|\n'), { overwrite: true }),
        /line 1, column 3/,
      );
      assert.deepEqual(await findRows(db, 'sale'), [
        { id: 9023393775362049n, note: '😀 | é', day: '2016-08-26', paid: true },
      ]);
      await unloadTable(db, 'sale', folder, { dateOrder: 'mdy' });
      assert.equal(await readFile(join(folder, 'sale.unl'), 'utf8'), text);
    })
    .check('a record is removed with what it owns', async (t) => {
      const db = await openDatabase(':memory:');
      t.defer(() => db.close());
      const type = defineRecord<string>({
        table: { name: 'note', columns: { text: { type: 'text' } } },
        toRow: (text) => ({ text }),
        fromRow: ({ text }) => String(text),
      });
      await createTable(db, type.table);
      const notes = new RecordStore(db, type);
      const id = await notes.add('owner');
      assert.equal(await notes.fetch(await notes.add('owned', { owner: { table: 'note', id } })), 'owned');
      await notes.remove(id);
      assert.equal(await countRows(db, type.table), 0);
    })
    .check('a standard table loads', async (t) => {
      const db = await openDatabase(':memory:');
      t.defer(() => db.close());
      await createStandardTables(db, { names: ['continent'] });
      assert.equal(await countRows(db, 'continent'), 7);
    })
    .validate(options);
}
