import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dedupeContacts, editContact, keepApart, listDuplicates, mergeContacts, showContact } from '../index.js';
import { lines, put, stored, withDatabase, withIds } from '../testing/run-import.js';

const fileOf = (...rows) =>
  lines(
    'Name;Born;Phone;Email;Address;Sex;Row',
    ...rows.map((row) => row + ';'.repeat(7 - row.split(';').length) + row.replaceAll(';', '/')),
  );
const PHONE = '202-555-0143';
const HOME = '12 Beacon St, Boston MA 02108';

const outcomeOf = (rows, options) =>
  withDatabase(async (db) => {
    await put(db, fileOf(...rows));
    await dedupeContacts(db, options);
    return { contacts: await stored(db), questions: await listDuplicates(db) };
  });

test.each([
  ['a nickname', 'Bob Lee;1975-06-30;;lee@example.org', 'Robert Lee;1975-06-30;;lee@example.org'],
  ['a Spanish nickname', `Pepe Ortega;1975-06-30;${PHONE}`, `José Ortega;1975-06-30;${PHONE}`],
  ['a typo in the surname', `Anna Lindqvist;1981-01-17;${PHONE}`, `Anna Lindqvsit;1981-01-17;${PHONE}`],
  ['a typo in the first name', `Margaret Vale;1981-01-17;;;${HOME}`, `Margret Vale;1981-01-17;;;${HOME}`],
  ['a typo in the date', `Otto Vale;1950-02-03;${PHONE}`, `Otto Vale;1950-02-08;${PHONE}`],
  ['swapped names', `Vale Ottokar;1950-02-03;${PHONE}`, `Ottokar Vale;1950-02-03;${PHONE}`],
  ['a married name', `Anna Berg;1981-01-17;${PHONE};ab@example.org`, `Anna Kern;1981-01-17;${PHONE};ab@example.org`],
  ['a move', `Ottokar Vale;1950-02-03;${PHONE};;${HOME}`, 'Ottokar Vale;1950-02-03;303-555-0122;;1 Elm St, Dover DE'],
  ['an organisation', `Petal Pushers LLC;;${PHONE};;${HOME}`, `The Petal Pusher Inc.;;${PHONE};;${HOME}`],
])('%s is merged', async (_, ...rows) => {
  expect((await outcomeOf(rows)).contacts).toHaveLength(1);
});

test.each([
  ['spouses', `Otto Vale;;${PHONE};;${HOME}`, `Mina Vale;;${PHONE};;${HOME}`],
  ['a father and his son', `Otto Vale;1950-02-03;${PHONE};;${HOME}`, `Otto Vale;1979-11-21;${PHONE};;${HOME}`],
  ['a son born on his father’s birthday', `Otto Vale;1950-02-03;${PHONE}`, `Otto Vale;1980-02-03;${PHONE}`],
  ['a suffix on one side', `Otto Vale;;${PHONE};;${HOME}`, `Otto Vale Jr.;;${PHONE};;${HOME}`],
  ['twins', `Ada Vale;1988-04-05;${PHONE};;${HOME}`, `Mina Vale;1988-04-05;${PHONE};;${HOME}`],
  ['twins with matching names', `Mario Vale;1988-04-05;${PHONE};;${HOME}`, `Maria Vale;1988-04-05;${PHONE};;${HOME}`],
  ['a man and a woman', `Chris Vale;;${PHONE};;;M`, `Chris Vale;;${PHONE};;;F`],
  ['a husband and a wife under his name', `Mr. Otto Vale;;${PHONE}`, `Mrs. Otto Vale;;${PHONE}`],
  ['colleagues', `Acme Inc.;;${PHONE};ann@example.org`, `Acme Inc.;;${PHONE};bo@example.org`],
])('%s stay apart, whatever is accepted', async (_, ...rows) => {
  expect((await outcomeOf(rows, { accept: 0 })).contacts).toHaveLength(2);
});

test.each([
  ['housemates with one first name', `Anna Berg;;${PHONE}`, `Anna Kern;;${PHONE}`],
  [
    'namesakes with a placeholder',
    'Ann Lee;;999-999-9999;none@example.com;Boston MA',
    'Ann Lee;;999-999-9999;none@example.com;Reno NV',
  ],
  [
    'namesakes with numbered mailboxes',
    'Ottokar Vale;;;ottokar.vale2@example.org',
    'Ottokar Vale;;;ottokar.vale3@example.org',
  ],
  ['bare first names', `Ana;;${PHONE};a1@example.org`, `Ana;;${PHONE};ruiz@example.net`],
  ['two branches', `Petal Pushers LLC;;${PHONE};;${HOME}`, 'Petal Pushers LLC;;303-555-0122;;1 Elm St, Dover DE'],
  ['two firms in one house', `Petal Pushers LLC;;${PHONE};;${HOME}`, `Alder Dental LLC;;303-555-0122;;${HOME}`],
])('%s are not merged', async (_, ...rows) => {
  expect((await outcomeOf(rows)).contacts).toHaveLength(2);
});

test('a list of namesakes, whose mailboxes are made from their names, is not taken for one of duplicates', async () => {
  const firstNames = 'Ada Bruno Clara Dirk Edith Felix Greta Hugo Irene Jonas Karin Lukas Mina Nils'.split(' ');
  const surnames = 'Vale Roe Quist Lindqvist Ortega Berg Kern Abbott Marsh Duval Okafor Tanaka Novak Pike'.split(' ');
  const people = firstNames.map((first, i) => [first, surnames[i]]);
  const rows = [...people, ...people].map(
    ([first, last], i) => `${first} ${last};;202-${300 + i * 23}-${1000 + i * 317};${first}.${last}${i}@example.org`,
  );
  expect((await outcomeOf(rows, { accept: 0.5 })).contacts).toHaveLength(rows.length);
});

const DOUBTFUL = [`Otto Vale;;${PHONE}`, `O. Vale;;${PHONE}`];

test('a merge is explained, and a doubt is a question with its reasons', () =>
  withDatabase(async (db) => {
    await put(db, fileOf('Bob Lee;1975-06-30;;lee@example.org', 'Robert Lee;1975-06-30;;lee@example.org', ...DOUBTFUL));
    expect(await dedupeContacts(db)).toEqual({ contacts: 3, merged: 1, questions: 1 });
    expect((await showContact(db, 2)).rows[1].reason).toMatch(
      /^by dedupe, .*e-mail agrees.*Bob is short for Robert.*could be /,
    );
    expect(await listDuplicates(db)).toMatchObject([
      { a: 3, b: 4, reasons: expect.arrayContaining(['first name fits the initial']) },
    ]);
    expect(await dedupeContacts(db, { accept: 0.5 })).toEqual({ contacts: 2, merged: 1, questions: 0 });
  }));

test('a second dedupe changes nothing, and one after an import keeps the questions and decisions', () =>
  withDatabase(async (db) => {
    await put(db, fileOf(...DOUBTFUL, 'Mina Roe;;303-555-0122', 'M. Roe;;303-555-0122'));
    await dedupeContacts(db);
    await keepApart(db, [1, 2]);
    const before = [await withIds(db), await listDuplicates(db)];
    await dedupeContacts(db);
    expect([await withIds(db), await listDuplicates(db)]).toEqual(before);
    await put(
      db,
      fileOf(
        'Ada Quist;1990-03-03;415-555-0198',
        'Ada Qusit;1990-03-03;415-555-0198',
        `Otto Vale;;${PHONE};o@example.org`,
      ),
    );
    expect(await dedupeContacts(db)).toEqual({ contacts: 5, merged: 1, questions: 1 });
    expect(await listDuplicates(db)).toEqual(before[1]);
  }));

test('an answer to a question whose contact has since changed is refused', () =>
  withDatabase(async (db) => {
    await put(db, fileOf(...DOUBTFUL));
    await dedupeContacts(db);
    const [{ id }] = await listDuplicates(db);
    await editContact(db, { id: 2, name: 'Olga Vale' });
    await expect(mergeContacts(db, [1, 2], { question: id })).rejects.toMatchObject({ code: 'INVALID_STATE' });
    expect(await dedupeContacts(db)).toMatchObject({ questions: 0 });
  }));

test('whatever the rows, their order does not count, none is lost, and no family is joined', () => {
  const one = (...values) => fc.constantFrom(...values);
  // Each name comes once, so that the import merges nothing by itself.
  const names = [
    'Otto Vale',
    'Oto Vale',
    'Otto Vael',
    'O. Vale',
    'Otto Vale Jr.',
    'Mina Vale',
    'Mina Vlae',
    'Mina Roe',
  ];
  const details = fc.tuple(
    one('', '1950-02-03', '1979-11-21'),
    one('', PHONE),
    one('', 'vale@example.org'),
    one('', HOME),
  );
  return fc.assert(
    fc.asyncProperty(fc.array(details, { minLength: 8, maxLength: 8 }), one(undefined, 0.5), async (cells, accept) => {
      const rows = names.map((name, i) => [name, ...cells[i]].join(';'));
      const groupsOf = async (list) =>
        (await outcomeOf(list, { accept })).contacts
          .map(({ extra }) =>
            Object.values(extra)
              .filter((value) => value.includes('/'))
              .sort(),
          )
          .sort();
      const groups = await groupsOf(rows);
      expect(await groupsOf(rows.toReversed())).toEqual(groups);
      expect(groups.flat()).toHaveLength(rows.length);
      for (const group of groups) {
        const has = (pattern) => group.some((row) => pattern.test(row));
        expect([has(/^Ott?o/) && has(/^Mina/), has(/1950/) && has(/1979/), has(/Jr/) && group.length > 1]).toEqual([
          false,
          false,
          false,
        ]);
      }
    }),
    { numRuns: 25 },
  );
});
