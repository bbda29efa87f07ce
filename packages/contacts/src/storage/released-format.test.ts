import { copyFileSync, readFileSync } from 'node:fs';
import { openPersonStore } from '@zdir/people/store';
import { openDatabase } from '@zdir/sql';
import { expect, test } from 'vitest';
import { findContacts, importContacts, listHistory, mergeContacts, showContact, splitContact } from '../index.js';
import { describeEngines, open } from '../testing/engines.js';
import { killStep } from '../testing/kill-step.js';
import { collect, withIds } from '../testing/run-import.js';

// Version 1.0.0 made these files, and none of them may ever be remade. For release-1.db it imported release-1.csv, and then
// added a person through the person store; release-1.json is what it listed. The .sql files are dumps of the same on the
// two servers. For misread-1.db it imported misread-1.csv, much of which today's parsers read otherwise.
const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const LISTED = JSON.parse(readFileSync(fixture('release-1.json'), 'utf8'));

describeEngines((fresh, engine) => {
  async function restore() {
    const address = await fresh();
    if (engine === 'SQLite') copyFileSync(fixture('release-1.db'), address);
    else {
      const db = await openDatabase(address);
      let dump = readFileSync(fixture(`release-1.${engine.toLowerCase()}.sql`), 'utf8');
      // On MySQL itself, that version made the same tables with this collation.
      if (process.env.ZDIR_MYSQLD) dump = dump.replaceAll('utf8mb4_nopad_bin', 'utf8mb4_0900_bin');
      for (const statement of dump.split(/;\n/).filter((text) => text.trim())) await db.execute(statement);
      await db.close();
    }
    return address;
  }

  test('its contacts are whole, even through a handle that cannot migrate', async () => {
    const db = await openDatabase(await restore(), { readOnly: true });
    expect(await withIds(db)).toMatchObject(LISTED);
    expect(await collect(findContacts(db, { name: 'hale' }))).toHaveLength(2);
    expect([(await showContact(db, 1)).rows.length, await listHistory(db)]).toEqual([1, []]);
    await db.close();
  });

  test('after the migration its persons are whole, and its file adds nothing', async () => {
    const db = await open(await restore());
    expect(await importContacts(db, fixture('release-1.csv'))).toMatchObject({ rows: 5, added: 0 });
    expect(await withIds(db)).toMatchObject(LISTED);
    const person = await (await openPersonStore(db)).fetch(6);
    expect(person).toMatchObject({
      maidenName: 'Kerr',
      citizenship: 'CA',
      nativeLanguage: 'fr',
      mother: 1,
      friendly: -5,
    });
    expect(person.events.map(({ type, date }) => [type, date.toISO()])).toEqual([['hired', '2020-03-03T14:05:00']]);
    const more = 'name,phone,email\nInes de la Pena,775-555-0143,a@example.org\nLea Roy,514-555-0100,b@example.org\n';
    expect(await importContacts(db, Buffer.from(more))).toMatchObject({ added: 0, merged: 2, emails: 2 });
  });

  test('a contact with no source rows counts as its own one row', async () => {
    const db = await open(await restore());
    await mergeContacts(db, [1, 2]);
    const parts = await splitContact(db, 1, { withSocialSecurityNumbers: true });
    expect(JSON.parse(JSON.stringify(parts))).toMatchObject(LISTED.slice(0, 2));
  });

  test('a kill during the migration loses nothing', { timeout: 180_000 }, async () => {
    const address = await restore();
    for (const statements of ['0', '2', '5', '9']) await killStep(address, 'migrate', statements);
    const db = await open(address);
    expect(await withIds(db)).toMatchObject(LISTED);
    expect(await importContacts(db, fixture('release-1.csv'))).toMatchObject({ added: 0 });
    expect(await db.query('SELECT id FROM contact')).toHaveLength(6);
  });

  test('a database of a later release is refused', async () => {
    const db = await open(await restore());
    await db.execute("UPDATE zdir_schema SET version = 9999 WHERE name = 'contacts'");
    await expect(importContacts(db, fixture('release-1.csv'))).rejects.toMatchObject({ code: 'UNSUPPORTED_VERSION' });
    await expect(withIds(db)).rejects.toMatchObject({ code: 'UNSUPPORTED_VERSION' });
  });

  if (engine !== 'SQLite') return;

  test('rows that are now read otherwise add no contact, and get the better reading', async () => {
    const address = await fresh();
    copyFileSync(fixture('misread-1.db'), address);
    const db = await open(address);
    const before = await withIds(db);
    expect(await importContacts(db, fixture('misread-1.csv'))).toMatchObject({ added: 0 });
    const after = await withIds(db);
    expect(after.map(({ id }) => id)).toEqual(before.map(({ id }) => id));
    expect([before[0].name.last, after[0].name.last]).toEqual(['Mario', 'ROSSI']);
    expect(await importContacts(db, Buffer.from('Name\nOtto Vale'))).toMatchObject({ added: 1 });
  });
});
