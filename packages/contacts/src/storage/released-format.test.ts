import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openPersonStore } from '@zdir/people/store';
import { openDatabase } from '@zdir/sql';
import { expect, onTestFinished, test } from 'vitest';
import { importContacts, listContacts } from '../index.js';

// release-1.db was made by version 1.0.0: it imported release-1.csv, and then added a person through the person store.
// release-1.json is what that version listed. None of the three may ever be remade.
const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);

async function openCopy() {
  const folder = mkdtempSync(join(tmpdir(), 'zdir-released-'));
  copyFileSync(fixture('release-1.db'), join(folder, 'copy.db'));
  const db = await openDatabase(join(folder, 'copy.db'));
  onTestFinished(() => db.close().then(() => rmSync(folder, { recursive: true })));
  return db;
}

test('its contacts are whole', async () => {
  const contacts = [];
  for await (const contact of listContacts(await openCopy(), { withSocialSecurityNumbers: true }))
    contacts.push(contact);
  expect(JSON.parse(JSON.stringify(contacts))).toMatchObject(
    JSON.parse(readFileSync(fixture('release-1.json'), 'utf8')),
  );
});

test('its persons are whole', async () => {
  const person = await (await openPersonStore(await openCopy())).fetch(6);
  expect(person).toMatchObject({
    maidenName: 'Kerr',
    citizenship: 'CA',
    nativeLanguage: 'fr',
    mother: 1,
    friendly: -5,
  });
  expect(person.events.map(({ type, date }) => [type, date.toISO()])).toEqual([['hired', '2020-03-03T14:05:00']]);
});

test('its keys still find its contacts', async () => {
  const db = await openCopy();
  expect(await importContacts(db, fixture('release-1.csv'))).toMatchObject({ rows: 5, added: 0 });
  const more = 'name,phone,email\nInes de la Pena,775-555-0143,a@example.org\nLea Roy,514-555-0100,b@example.org\n';
  expect(await importContacts(db, Buffer.from(more))).toMatchObject({ added: 0, merged: 2, emails: 2 });
});

test('a database of a later release is refused', async () => {
  const db = await openCopy();
  await db.execute("UPDATE zdir_schema SET version = 9999 WHERE name = 'contacts'");
  await expect(importContacts(db, fixture('release-1.csv'))).rejects.toMatchObject({ code: 'UNSUPPORTED_VERSION' });
});
