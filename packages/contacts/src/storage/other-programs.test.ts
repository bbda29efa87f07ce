import { parsePhone } from '@zdir/people';
import { openPersonStore } from '@zdir/people/store';
import { countRows, describeTable, listTables, loadTable, unloadTable } from '@zdir/sql';
import { expect, test } from 'vitest';
import { editContact, findContacts, listContacts, undo } from '../index.js';
import { describeEngines, open } from '../testing/engines.js';
import { collect, lines, put, withIds } from '../testing/run-import.js';

const FILE = lines(
  'Name;Phone;Email;Address',
  'Ann Lee;202-555-0143;ann@example.org;12 Beacon St, Boston MA',
  'Bo Ek;303-555-0122',
);

describeEngines((fresh, engine) => {
  async function withFile() {
    const address = await fresh();
    const db = await open(address);
    await put(db, FILE);
    return { db, address };
  }

  test('an edit through the person store or by SQL is seen by find and by the next import', async () => {
    const { db } = await withFile();
    const people = await openPersonStore(db);
    await people.save(1, (await people.fetch(1)).with({ phones: [parsePhone('415-555-0198')] }));
    await db.execute("UPDATE person SET lname = 'Kern' WHERE id = 2");
    expect(await collect(findContacts(db, { name: 'kern' }))).toMatchObject([{ id: 2 }]);
    const report = await put(db, lines('Name,Phone,Pet', 'Ann Lee,415-555-0198,cat', 'Bo Kern,303-555-0122,dog'));
    expect(report).toMatchObject({ added: 0, merged: 2 });
    expect(await collect(findContacts(db, { name: 'ek' }))).toEqual([]);
  });

  test('undo does not lose such an edit unless it is told to', async () => {
    const { db } = await withFile();
    await editContact(db, { id: 1, organization: 'Acme' });
    await db.execute("UPDATE person SET mname = 'Marie' WHERE id = 1");
    await expect(undo(db)).rejects.toThrow(/changed contact 1/);
    await undo(db, { overwrite: true });
    expect((await withIds(db))[0].name).toEqual({ first: 'Ann', last: 'Lee' });
  });

  test('a person deleted by SQL leaves nothing behind, and no id is used twice', async () => {
    const { db } = await withFile();
    await db.execute('DELETE FROM person WHERE id = 2');
    await db.execute(
      engine === 'SQLite'
        ? "INSERT INTO person (fname) VALUES ('Cy')"
        : "INSERT INTO person (id, fname) VALUES (3, 'Cy')",
    );
    expect((await withIds(db)).at(-1)).toMatchObject({ id: 3, phones: [] });
    await put(db, lines('Name', 'Di Fox'));
    expect([await countRows(db, 'phone_number'), await countRows(db, 'contact_row')]).toEqual([1, 2]);
    expect((await withIds(db)).map(({ id }) => id)).toEqual([1, 3, 4]);
  });

  test('unloading and loading the persons changes no contact', async () => {
    const { db } = await withFile();
    const before = await withIds(db);
    const { PassThrough } = await import('node:stream');
    const pipe = new PassThrough();
    await unloadTable(db, 'person', pipe);
    await loadTable(db, 'person', pipe.read(), { overwrite: true });
    await put(db, FILE);
    expect(await withIds(db)).toEqual(before);
  });

  test('a cell that makes no sense is listed with a warning', async () => {
    const { db } = await withFile();
    await db.execute("UPDATE phone_number SET notes = 'after 5pm' WHERE owner_id = 1");
    await db.execute(`UPDATE person SET ${engine === 'SQLite' ? "birth_date = ''" : "sex = 'x'"} WHERE id = 2`);
    const warnings = [];
    const [ann] = await collect(listContacts(db, { onWarning: (message) => warnings.push(message) }));
    expect([ann.phones.length, ann.extra]).toEqual([1, { 'unread phone notes': 'after 5pm' }]);
    expect(warnings).toEqual([expect.stringMatching(/^Contact 1: /), expect.stringMatching(/^Contact 2: /)]);
    expect((await editContact(db, { id: 1, organization: 'Acme' })).extra).toEqual(ann.extra);
  });

  test('the view is flat, and every table has a primary key', async () => {
    const { db } = await withFile();
    expect(await db.query('SELECT id, first_name, last_name, phone, email, city FROM contact ORDER BY id')).toEqual([
      { id: 1, first_name: 'Ann', last_name: 'Lee', phone: '+12025550143', email: 'ann@example.org', city: 'Boston' },
      { id: 2, first_name: 'Bo', last_name: 'Ek', phone: '+13035550122', email: null, city: null },
    ]);
    for (const table of await listTables(db)) {
      const { columns } = await describeTable(db, table);
      expect(
        Object.values(columns).some(({ primaryKey }) => primaryKey),
        table,
      ).toBe(true);
    }
  });

  test.each(['person', 'event', 'postal_address', 'contact_row'])(
    "somebody else's table %s is refused before any change",
    async (table) => {
      const db = await open(await fresh());
      await db.execute(`CREATE TABLE ${table} (id integer PRIMARY KEY, title text)`);
      await expect(put(db, FILE)).rejects.toThrow(`"${table}"`);
      expect(await listTables(db)).toEqual([table]);
    },
  );

  if (engine === 'PostgreSQL') {
    test('a publication of all tables stops no step', async () => {
      const db = await open(await fresh());
      await db.execute('CREATE PUBLICATION everything FOR ALL TABLES');
      await put(db, FILE);
      await undo(db);
      expect(await withIds(db)).toEqual([]);
    });
  }
});
