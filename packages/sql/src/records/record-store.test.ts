import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Session } from '../connection/session.js';
import { countRows, createTable, defineRecord, dropTable, findRows, insertRows, RecordStore } from '../index.js';
import { collect, describeEngines, failure } from '../testing/engines.js';
import { member, memberNumbered, note, phone, tag } from '../testing/record-types.js';

const TYPES = [member, phone, tag, note];
const members = (count) => Array.from({ length: count }, (_, n) => memberNumbered(n));
const counts = (db) => Promise.all(TYPES.map(({ table }) => countRows(db, table)));
const number = (text, ...tags) => ({ number: text, tags });

describeEngines((fresh) => {
  async function open() {
    const opened = await fresh();
    for (const { table } of TYPES) await createTable(opened.db, table);
    return { ...opened, store: new RecordStore(opened.db, member), notes: new RecordStore(opened.db, note) };
  }

  test('records are added, found, saved and removed in bulk, with no query for each', async () => {
    const { db, store } = await open();
    const values = members(1500);
    const calls = vi.spyOn(Session.prototype, 'use');
    onTestFinished(() => calls.mockRestore());

    const ids = await store.addAll(values);
    const stored = values.map((value, i) => ({ id: ids[i], value }));
    expect(await store.find({ id: [...ids, 99_999].reverse() })).toEqual(stored);
    expect(await store.find({ name: 'member 5' })).toEqual([stored[5]]);
    const changed = ids.map((id, i) => ({
      id,
      value: { ...memberNumbered(i + 2), phones: [number('new'), ...values[i].phones] },
    }));
    await store.saveAll(changed);
    expect((await collect(store.batches())).flat()).toEqual(changed);
    expect(await store.removeAll([...ids, 99_999])).toBe(1500);
    expect(calls.mock.calls.length).toBeLessThan(400);
    expect(await counts(db)).toEqual([0, 0, 0, 0]);
  });

  test('removal takes owned records of unknown types, and nothing else; ids are not used again', async () => {
    const { db, store, notes } = await open();
    const [kept, gone] = await store.addAll([memberNumbered(2), memberNumbered(5)]);
    const [{ id: phoneId, owner }] = await new RecordStore(db, phone).find({ number: '5-0' });
    expect(owner).toEqual({ table: 'member', id: gone });
    const owners = [
      { table: 'member', id: kept },
      owner,
      { table: 'phone', id: phoneId },
      { table: 'phone', id: gone },
      undefined,
    ];
    await notes.addAll(['kept', 'gone', 'deep', 'same id', 'free'], { owners });
    expect([await store.remove(gone), await store.remove(gone), await store.fetch(gone)]).toEqual([
      true,
      false,
      undefined,
    ]);
    expect((await notes.find({})).map(({ value }) => value)).toEqual(['kept', 'same id', 'free']);
    expect(await store.fetch(kept)).toEqual(memberNumbered(2));
    expect(await store.add(memberNumbered(0))).toBe(gone + 1);
    await insertRows(db, member.table, [{ id: 50, name: 'loaded' }]);
    expect(await store.add(memberNumbered(0))).toBe(51);
    await dropTable(db, 'note');
    expect(await store.remove(kept)).toBe(true);
  });

  test('a save keeps the ids of unchanged records, and what they own', async () => {
    const { db, store, notes } = await open();
    const id = await store.add({ name: 'Ann', phones: [number('1'), number('2', 'home'), number('3')] });
    const [second] = await findRows(db, phone.table, { number: '2' });
    await notes.add('on the second', { owner: { table: 'phone', id: second.id } });
    const value = { name: 'Anne', phones: [number('0'), number('2', 'work', 'home'), number('1')] };
    await store.save(id, value);
    expect(await store.fetch(id)).toEqual(value);
    expect(await notes.ownedBy('phone', [second.id])).toEqual(new Map([[second.id, ['on the second']]]));
    await new RecordStore(db, phone).add(number('last'), { owner: { table: 'member', id } });
    expect((await store.fetch(id)).phones.map((each) => each.number)).toEqual(['0', '2', '1', 'last']);
  });

  test('any series of saves gives back the last one', async () => {
    const { store } = await open();
    const few = fc.constantFrom('a', 'b', 'c', '');
    const phones = fc.array(fc.record({ number: few, tags: fc.array(few, { maxLength: 3 }) }), { maxLength: 5 });
    const ids = await store.addAll(members(20));
    for (const lists of fc.sample(fc.array(phones, { minLength: 20, maxLength: 20 }), 8)) {
      const records = ids.map((id, i) => ({ id, value: { name: 'x', phones: lists[i] } }));
      await store.saveAll(records);
      expect(await store.find({})).toEqual(records);
    }
  });

  test('lists are saved by owner, and records change owners', async () => {
    const { store, notes } = await open();
    const [ann, bob] = await store.addAll(members(2));
    await notes.saveOwnedBy(
      'member',
      new Map([
        [ann, ['b', 'a']],
        [bob, ['c']],
      ]),
    );
    const [{ id }] = await notes.find({ text: 'c' });
    await notes.setOwner([id], { table: 'member', id: ann });
    expect([...(await notes.ownedBy('member', [ann, bob])).values()]).toEqual([['b', 'a', 'c'], []]);
    await notes.setOwner([id], { table: 'note', id });
    expect(await notes.remove(id)).toBe(true);
    for (const work of [
      notes.add('x', { owner: { table: 'member', id: 99 } }),
      notes.setOwner([99]),
      notes.save(99, 'x'),
    ].map(failure)) {
      expect((await work).code).toBe('NOT_FOUND');
    }
  });

  test('a bad owned record leaves nothing of the call', async () => {
    const { db, store } = await open();
    const bad = { name: 'x', phones: [number('bad')] };
    expect((await failure(store.addAll([memberNumbered(2), bad]))).code).toBe('CONSTRAINT_VIOLATED');
    expect(await counts(db)).toEqual([0, 0, 0, 0]);
    const id = await store.add(memberNumbered(2));
    await failure(store.save(id, bad));
    expect(await store.fetch(id)).toEqual(memberNumbered(2));
  });

  test('writers at once get ids of their own, on two connections or in one transaction', async () => {
    const { db, store, another } = await open();
    const twice = (each) => Promise.all([0, 1].map(() => new RecordStore(each, member).addAll(members(30))));
    const lists = (await Promise.all([db.transaction(twice), twice(await another())])).flat();
    expect(new Set(lists.flat()).size).toBe(120);
    for (const id of lists) expect((await store.find({ id })).map(({ value }) => value)).toEqual(members(30));
  });
});

test('a definition that could not be read back is refused', () => {
  const type = { toRow: () => ({}), fromRow: () => 0, table: { name: 't', columns: { a: { type: 'text' } } } };
  expect(() => defineRecord({ ...type, owns: { home: phone, work: phone } })).toThrow(/one table/);
  expect(() => defineRecord({ ...type, table: { name: 't', columns: { id: { type: 'text' } } } })).toThrow(/already/);
});
