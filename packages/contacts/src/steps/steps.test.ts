import { readFileSync } from 'node:fs';
import { openPersonStore, setRelatives } from '@zdir/people/store';
import { findRows, listTables } from '@zdir/sql';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as contacts from '../index.js';
import { describeEngines, open } from '../testing/engines.js';
import { killStep } from '../testing/kill-step.js';
import { collect, crowd, lines, put, withIds } from '../testing/run-import.js';

const { dedupeContacts, editContact, keepApart, listDuplicates, listHistory, mergeContacts, removeContacts } = contacts;
const { showContact, splitContact, undo } = contacts;

const FILE = lines(
  'Name;Phone;Email;Born;SSN;Address',
  'Quilla Zabriskie;202-555-0143;;1981-01-17;219-45-6701;12 Beacon St, Yarmouthport MA',
  'Quilla Zabriskie;202-555-0143;quilla@example.org',
  'Quilla Zabriksie;303-555-0122;;1981-01-17;;12 Beacon St, Yarmouthport MA',
  'Otto Vale;415-555-0198',
  'Otto Vale Jr.;415-555-0198',
);

const everyTable = async (db) => {
  const tables = {};
  for (const table of await listTables(db)) tables[table] = await findRows(db, table);
  return tables;
};
const stateOf = async (db) => ({
  contacts: await withIds(db),
  questions: await listDuplicates(db),
  history: await listHistory(db),
});

describeEngines((fresh, engine) => {
  async function withFile() {
    const address = await fresh();
    const db = await open(address);
    await put(db, FILE, { name: 'club.csv' });
    return { db, address };
  }

  test('a merge keeps the older id, is explained, and can be split', async () => {
    const { db } = await withFile();
    expect(await mergeContacts(db, [3, 1])).toMatchObject({ id: 1, phones: [{}, {}] });
    const { contact, values, rows } = await showContact(db, 3);
    expect(contact.id).toBe(1);
    expect(rows.map(({ file, line, reason }) => [file, line, reason])).toEqual([
      ['club.csv', 2, undefined],
      ['club.csv', 3, 'the same name and phone'],
      ['club.csv', 4, 'merged by hand'],
    ]);
    expect(values.filter(({ field }) => field === 'phone').map((value) => value.rows)).toEqual([[0, 1], [2]]);
    expect(JSON.stringify(rows)).not.toContain('6701');

    await editContact(db, { id: 3, organization: 'Acme' });
    const parts = await splitContact(db, 1);
    expect(parts.map(({ id, organization, emails }) => [id, organization, emails.length])).toEqual([
      [1, 'Acme', 0],
      [6, undefined, 1],
      [7, undefined, 0],
    ]);
    expect(await showContact(db, 3)).toMatchObject({ contact: { id: 7 }, apartFrom: [1, 6] });
    await put(db, `${FILE}Quilla Zabriskie;202-555-0143;quilla@example.org;1981-01-17\n`);
    await dedupeContacts(db, { accept: 0 });
    expect((await withIds(db)).map(({ id }) => id)).toEqual([1, 4, 5, 6, 7]);
  });

  test('a dry run of any step changes nothing', async () => {
    const { db } = await withFile();
    const before = await everyTable(db);
    const dry = { dry: true };
    expect((await mergeContacts(db, [1, 3], dry)).phones).toHaveLength(2);
    await keepApart(db, [4, 5], dry);
    await splitContact(db, 1, dry);
    await editContact(db, { id: 1, name: 'Eve Doe' }, dry);
    await removeContacts(db, [1], dry);
    await dedupeContacts(db, dry);
    await undo(db, dry);
    expect(await everyTable(db)).toEqual(before);
  });

  test('a removal leaves nothing of the person, and is not undone', async () => {
    const { db, address } = await withFile();
    await put(db, crowd(300));
    await dedupeContacts(db);
    await editContact(db, { id: 1, name: { last: 'Wyndham' } });
    await editContact(db, { id: 4, organization: 'Acme' });
    expect(await removeContacts(db, [3])).toEqual([1]);
    const traces = /quilla|zabri|wyndham|yarmouth|45-?6701|5550143/i;
    expect(
      JSON.stringify(await everyTable(db), (key, value) =>
        /^(pairs|national_number|typed)$/.test(key) ? String(value).replace(/Ann.*|^20[02]\d+/, '') : value,
      ),
    ).not.toMatch(traces);
    if (engine === 'SQLite') expect(readFileSync(address, 'latin1')).not.toMatch(traces);

    await expect(undo(db)).rejects.toThrow(/removal is for good.*step 5/);
    for (const step of [5, 4, 3, 2]) await undo(db, { step });
    expect((await withIds(db)).map(({ id, organization }) => [id, organization])).toEqual([
      [4, undefined],
      [5, undefined],
    ]);
  });

  test('removing a part of a split contact leaves no copy of it in the history', async () => {
    const { db } = await withFile();
    await mergeContacts(db, [1, 4]);
    const otto = (await splitContact(db, 1)).at(-1);
    await removeContacts(db, [otto.id, 5]);
    expect(JSON.stringify(await everyTable(db))).not.toMatch(/otto|vale/i);
    await expect(undo(db, { step: 3 })).rejects.toMatchObject({ code: 'INVALID_STATE' });
  });

  test("a merge hands over events, relatives and the rows of the user's own tables, and undo hands them back", async () => {
    const { db } = await withFile();
    const people = await openPersonStore(db);
    await people.save(3, (await people.fetch(3)).with({ maidenName: 'Kerr', events: [{ type: 'hired' }] }));
    await setRelatives(db, 4, { mother: 3 });
    await db.execute(
      'CREATE TABLE sale (n integer PRIMARY KEY, buyer bigint, FOREIGN KEY (buyer) REFERENCES person (id) ON DELETE CASCADE)',
    );
    await db.execute('INSERT INTO sale VALUES (1, 3)');
    const ownedBy = async (id) => [(await people.fetch(id)).maidenName, (await people.fetch(id)).events.length];
    const pointers = async () => [(await people.fetch(4)).mother, (await db.query('SELECT buyer FROM sale'))[0].buyer];
    await mergeContacts(db, [1, 3]);
    expect([await ownedBy(1), await pointers()]).toEqual([
      ['Kerr', 1],
      [1, 1],
    ]);
    await undo(db);
    expect([await ownedBy(1), await ownedBy(3), await pointers()]).toEqual([
      [undefined, 0],
      ['Kerr', 1],
      [3, 3],
    ]);
  });

  test('a killed step leaves the database as it was', { timeout: 180_000 }, async () => {
    const { db, address } = await withFile();
    const before = await everyTable(db);
    for (const step of ['dedupe', 'merge', 'split', 'edit', 'remove', 'undo']) {
      await killStep(address, step);
      expect(await everyTable(db)).toEqual(before);
    }
  });

  test('any run of steps, then as many undos, restores everything', { timeout: 180_000 }, async () => {
    const { db } = await withFile();
    const names = ['Quilla Zabriskie', 'Quila Zabriskie', 'Otto Vale', 'O. Vale'];
    const phones = ['202-555-0143', '415-555-0198', '020 7946 0100', ''];
    const pick = (list, n) => list[n % list.length];
    const steps = [
      (_, n) =>
        put(db, lines('Name,Phone,Email', `${pick(names, n)},${pick(phones, n >> 2)},quilla@example.org`), {
          country: pick(['US', 'GB'], n >> 4),
        }),
      (_, n) => dedupeContacts(db, { accept: pick([undefined, 0.5, 0], n) }),
      (ids) => mergeContacts(db, ids),
      (ids) => keepApart(db, ids),
      ([id]) => splitContact(db, id),
      ([id], n) =>
        editContact(
          db,
          { id, name: pick(names, n), phones: [pick(phones, n >> 2)], extra: { note: `n${n}` } },
          { country: 'GB' },
        ),
    ];
    const step = fc.tuple(fc.constantFrom(...steps), fc.nat(31), fc.nat(), fc.nat());
    const property = fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 8 }), async (run) => {
      const states = [];
      for (const [take, n, ...places] of run) {
        const before = await stateOf(db);
        const ids = places.map((place) => pick(before.contacts, place).id);
        const refusal = await take(ids, n).then(
          () => undefined,
          (error) => error,
        );
        if (refusal) expect(refusal.message).toMatch(/are one contact|made of one row|parse phone/);
        else states.push(before);
      }
      for (const state of states.reverse()) {
        await undo(db);
        expect(await stateOf(db)).toEqual(state);
      }
      expect(await collect(contacts.findContacts(db, { name: 'zabri' }))).toHaveLength(2);
    });
    await fc.assert(property, { numRuns: engine === 'SQLite' ? 15 : 3, endOnFailure: true });
  });
});

test.each([
  [{ id: 9 }, 'NOT_FOUND'],
  [{ id: 1, phones: ['soon'] }, 'INVALID_FORMAT'],
  [{ id: 1, phones: { remove: ['303-555-0100'] } }, 'NOT_FOUND'],
  [{ id: 1, phone: '202-555-0100' }, 'INVALID_ARGUMENT'],
])('the edit %j is refused', async (changes, code) => {
  const db = await open(':memory:');
  await put(db, FILE);
  await expect(editContact(db, changes)).rejects.toMatchObject({ code });
  expect(await listHistory(db)).toHaveLength(1);
});

test('a misspelt option is refused before anything changes', async () => {
  const db = await open(':memory:');
  await put(db, FILE);
  await expect(removeContacts(db, [1], { dryRun: true })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  expect(await withIds(db)).toHaveLength(4);
});
