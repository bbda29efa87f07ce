import { expect, test } from 'vitest';
import { createTable, defineRecord, migrate, RecordStore, schemaVersion } from '../index.js';
import { describeEngines, failure } from '../testing/engines.js';

const note = defineRecord({
  table: { name: 'note', columns: { text: { type: 'text' } } },
  toRow: (text) => ({ text }),
  fromRow: ({ text }) => text,
});

describeEngines(
  (fresh, engine) => {
    test('our own tables work where every table needs a primary key', async () => {
      const { db } = await fresh();
      if (engine === 'PostgreSQL') await db.execute('CREATE PUBLICATION everything FOR ALL TABLES');
      const steps = [(tx) => createTable(tx, note.table), async () => {}];
      await migrate(db, 'app', steps.slice(0, 1));
      await migrate(db, 'app', steps);
      const notes = new RecordStore(db, note);
      await notes.remove(await notes.add('one'));
      expect(await schemaVersion(db, 'app')).toBe(2);

      // MariaDB's setting is the whole server's, so the keys that it would ask for are checked.
      const keyed = await db.query(`SELECT table_name AS name FROM information_schema.table_constraints
        WHERE constraint_type = 'PRIMARY KEY' AND table_schema = ${engine === 'MariaDB' ? 'DATABASE()' : "'public'"} ORDER BY 1`);
      expect(keyed.map(({ name }) => name)).toEqual(['note', 'zdir_record', 'zdir_schema']);
      if (engine === 'MariaDB') return;
      await db.execute('CREATE TABLE keyless (n integer)');
      expect((await failure(db.execute('DELETE FROM keyless'))).message).toMatch(/replica identity/);
    });
  },
  ['PostgreSQL', 'MariaDB'],
);
