import { expect, test } from 'vitest';
import { editContact, listProblems, mendProblem, undo } from '../index.js';
import { lines, put, stored, withDatabase, withIds } from '../testing/run-import.js';

test.each([
  ['country', lines('Name,Phone', 'Ann Lee,020 7946 0100'), {}, { country: 'GB' }],
  ['map', lines('Name,Ring', 'Ann Lee,soon', 'Bo Ek,202-555-0143'), {}, { map: { Ring: 'phone' } }],
  ['date order', lines('Name,Born', 'Ann Lee,01/02/1980'), { dateOrder: 'mdy' }, { dateOrder: 'dmy' }],
])('a better %s replaces the reading, and keeps the ids', (_, file, worse, better) =>
  withDatabase(async (db) => {
    await put(db, file, worse);
    const before = await withIds(db);
    expect(await put(db, file, better)).toMatchObject({ added: 0, reread: 1 });
    const fresh = await withDatabase(async (other) => put(other, file, better).then(() => withIds(other)));
    expect(await withIds(db)).toEqual(fresh);
    await undo(db);
    expect(await withIds(db)).toEqual(before);
  }),
);

const LONDON = lines('Name,Phone', 'Ann Lee,020 7946 0100');

test('what was edited stays edited, and an import with no options keeps the better reading', () =>
  withDatabase(async (db) => {
    await put(db, LONDON);
    await editContact(db, { id: 1, name: { last: 'Ek' }, emails: ['ann@example.org'] });
    await put(db, LONDON, { country: 'GB' });
    expect(await put(db, LONDON)).toMatchObject({ unchanged: 1 });
    expect(await stored(db)).toMatchObject([
      { name: { last: 'Ek' }, emails: ['ann@example.org'], phones: [{ e164: '+442079460100' }] },
    ]);
    expect(await listProblems(db)).toEqual([]);
  }));

test('a row that is read anew joins the contact that it now matches', () =>
  withDatabase(async (db) => {
    await put(db, lines('Name,Phone,Pet', 'Ann Lee,+44 20 7946 0100,cat'));
    await put(db, LONDON);
    await put(db, LONDON, { country: 'GB' });
    expect(await withIds(db)).toMatchObject([{ id: 1, phones: [{}], extra: { Pet: 'cat' } }]);
  }));

test('the same cells under other headers are another row', () =>
  withDatabase(async (db) => {
    await put(db, lines('Name,Referrer', 'Ann Lee,Bo Ek'));
    expect(await put(db, lines('Referrer,Name', 'Ann Lee,Bo Ek'), { country: 'US' })).toMatchObject({ added: 1 });
  }));

test('a problem is mended in place, or refused with the reason', () =>
  withDatabase(async (db) => {
    await put(db, lines('Name,Phone,Pet', 'Ann Lee,soon,cat'), { name: 'a.csv' });
    const [problem] = await listProblems(db);
    expect(problem).toMatchObject({ contact: 1, file: 'a.csv', line: 2, column: 'Phone', value: 'soon' });
    await expect(mendProblem(db, { id: problem.id, value: 'later' })).rejects.toThrow(/"later": it has no digits/);
    const ann = await mendProblem(db, { id: problem.id, value: '202-555-0143' });
    expect([ann.phones.map(String), ann.extra]).toEqual([['+1 (202) 555-0143'], { Pet: 'cat' }]);
    expect(await listProblems(db)).toEqual([]);
    await undo(db);
    expect(await listProblems(db)).toEqual([problem]);
  }));
