import { Person, parseName, parsePhone } from '@zdir/people';
import { openPersonStore } from '@zdir/people/store';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { card, crowd, lines, put, runImport, stored, withDatabase } from '../testing/run-import.js';

const HEADER = 'name;phone;email;address;born;birthplace;ssn;note';
const fileOf = (...rows: string[]) => lines(HEADER, ...rows);
const [PHONE, HOME] = ['202-555-0143', '12 Beacon St, Boston MA 02108'];

describe.each(['one file', 'a file each'])('in %s', (way) => {
  const match = (...rows: string[]) =>
    withDatabase(async (db) => {
      const reasons: string[] = [];
      for (const file of way === 'one file' ? [fileOf(...rows)] : rows.map((row) => fileOf(row)))
        await put(db, file, { onMerge: ({ reason }) => reasons.push(reason) });
      const contacts = await stored(db);
      expect(await put(db, fileOf(...rows))).toMatchObject({ added: 0, merged: 0, unchanged: rows.length });
      expect(await stored(db)).toEqual(contacts);
      return { contacts, reasons };
    });

  test.each([
    ['name and phone', `José Lee;${PHONE}`, 'LEE, JOSE;+1 (202) 555 0143'],
    ['name and phone', `Ann M. Lee;${PHONE}`, `Ann Marie Lee;${PHONE}`],
    ['name and phone', `Acme Inc.;${PHONE}`, `ACME INC;${PHONE}`],
    ['name and phone', `Ann Lee;${PHONE};;;--01-17`, `Ann Lee;${PHONE};;;1959-01-17`],
    ['name and e-mail', 'Ann Lee;;ann@example.com', 'Ann Lee;;ANN@example.com'],
    ['name and address', `Ann Lee;;;${HOME}`, 'Ann Lee;;;12 BEACON STREET, Boston, Massachusetts 02108-1234'],
    ['name, birth date and birth place', 'Ann Lee;;;;1959-01-17;Boston', 'Ann Lee;;;;Jan 17 1959;Boston'],
    ['e-mail', ';;ann@example.org', ';;ANN@example.org'],
    ['social security number', 'Ann Lee;;;;;;219-45-6701', 'Ann Ek;;;;;;219456701'],
  ])('one person by %s: %s', async (reason, a, b) => {
    const { contacts, reasons } = await match(a, `${b}${';'.repeat(8 - b.split(';').length)}new`);
    expect([contacts.length, reasons]).toEqual([1, [reason]]);
  });

  test.each([
    ['namesakes', `Ann Lee;${PHONE}`, 'Ann Lee;303-555-0122'],
    ['namesakes in one town', 'Ann Lee;;;Boston MA 02108;;;;a', 'Ann Lee;;;Boston MA 02108;;;;b'],
    ['a family', `Ann Lee;${PHONE};;${HOME}`, `Bo Lee;${PHONE};;${HOME}`],
    ['generations', `John Doe Jr.;${PHONE}`, `John Doe Sr.;${PHONE}`],
    ['birth dates', `Ann Lee;${PHONE};;;1959-01-17`, `Ann Lee;${PHONE};;;1989-01-17`],
    ['middle names', `Ann Marie Lee;${PHONE}`, `Ann Beth Lee;${PHONE}`],
    ['social security numbers', `Ann Lee;${PHONE};;;;;219-45-6701`, `Ann Lee;${PHONE};;;;;219-45-6702`],
    ['a suffix on one side', `Otto Vale;${PHONE};;;1950-02-03`, `Otto Vale Jr.;${PHONE}`],
    ['titles', `Mr. Otto Vale;${PHONE}`, `Mrs. Otto Vale;${PHONE}`],
    ['a wife under her husband’s name', `Otto Vale;${PHONE}`, `Mrs. Otto Vale;${PHONE}`],
    ['strangers with one number', 'Otto Vale;;;;1950-02-03;;219-45-6701', 'Mina Roe;;;;1988-04-05;;219-45-6701'],
    ['spouses with one number', 'Otto Vale;;;;;;219-45-6701', 'Mina Vale;;;;;;219-45-6701'],
    ['twins with one number', 'Ada Vale;;;;1988-04-05;;219-45-6701', 'Mina Vale;;;;1988-04-05;;219-45-6701'],
    ['those with a placeholder phone', 'Ann Lee;999-999-9999;;Boston MA', 'Ann Lee;999-999-9999;;Reno NV'],
    ['those with a placeholder e-mail', 'Ann Lee;;none@example.com;Boston MA', 'Ann Lee;;none@example.com;Reno NV'],
    ['those with a placeholder number', 'Ann Lee;;;Boston MA;;;123-45-6789', 'Ann Lee;;;Reno NV;;;123-45-6789'],
    ['those with a placeholder name', `Unknown Unknown;${PHONE};;;;;;a`, `Unknown Unknown;${PHONE};;;;;;b`],
    ['bare first names', `Ana;${PHONE};;;;;;a`, `Ana;${PHONE};;;;;;b`],
    ['colleagues with e-mails', `Acme Inc.;${PHONE};ann@example.org`, `Acme Inc.;${PHONE};bo@example.org`],
    ['colleagues named in a note', `Acme Inc.;${PHONE};;;;;;Ann Lee`, `Acme Inc.;${PHONE};;;;;;Bo Ek`],
    ['nameless rows with an office’s e-mail', ';;info@example.org;;;;;a', ';;info@example.org;;;;;b'],
    ['rows with no name', `;${PHONE};;;;;;a`, `;${PHONE};;;;;;b`],
  ])('%s stay apart', async (_, a, b) => {
    expect((await match(a, b)).contacts).toHaveLength(2);
  });

  test('identical rows are one', async () => {
    expect((await match('Ann Lee', 'Ann Lee')).contacts).toHaveLength(1);
  });

  test('a row that could be father or son joins neither', async () => {
    const { contacts } = await match(
      `John Doe Jr.;${PHONE}`,
      `John Doe Sr.;${PHONE}`,
      `John Doe;${PHONE};j@example.com`,
    );
    expect(contacts.map(({ emails }) => emails.length)).toEqual([0, 0, 1]);
  });

  test('junior, senior and a plain name are three in every order', async () => {
    const [a, b, c] = ['Otto Vale Jr.', 'Otto Vale', 'Otto Vale Sr.'].map((name) => `${name};${PHONE}`);
    for (const rows of [
      [a, b, c],
      [a, c, b],
      [b, a, c],
    ])
      expect((await match(...rows)).contacts).toHaveLength(3);
  });

  test('a merge keeps every value', async () => {
    const { contacts } = await match(
      `Dr. Ann M. Lee;${PHONE};a@example.com;${HOME};;Boston;;first`,
      `Ms. Ann Marie Lee;${PHONE} / 303-555-0122;b@example.com;1 Elm St, Dover DE;1959-01-17;Salem;;second`,
    );
    expect(contacts).toMatchObject([
      {
        name: { prefix: 'Dr.', middle: 'Marie' },
        birthDate: '1959-01-17',
        phones: [{ areaCode: '202' }, { areaCode: '303' }],
        emails: ['a@example.com', 'b@example.com'],
        addresses: [{ city: 'Boston' }, { city: 'Dover' }],
        extra: { note: 'first', 'note (2)': 'second', 'other birthPlace': 'Salem', 'other name': 'Ms. Ann Marie Lee' },
      },
    ]);
  });

  test('two names of one person are not blended', async () => {
    const { contacts } = await match('Eve Doe;;;;1959-01-17;;219-45-6701', 'Ann B. Lee;;;;1959-01-17;;219-45-6701');
    expect(contacts.map(({ name, extra }) => [name, extra])).toEqual([
      [{ first: 'Eve', last: 'Doe' }, { 'other name': 'Ann B. Lee' }],
    ]);
  });

  test('a row under a former name is known again', async () => {
    const ssn = '219-45-6701';
    const { contacts } = await match(
      `Ann Lee;${PHONE}`,
      `Ann Ek;;;${HOME}`,
      `Ann Ek;;;${HOME};;;${ssn}`,
      `Ann Lee;${PHONE};;;;;${ssn}`,
    );
    expect(contacts).toHaveLength(1);
  });

  test('a row can show that two contacts are one', async () => {
    const { contacts } = await match(
      `Ann Lee;${PHONE}`,
      `Ann Lee;;a@example.com;${HOME}`,
      `Ann Lee;${PHONE};a@example.com`,
    );
    expect(contacts).toMatchObject([{ phones: [{}], emails: ['a@example.com'], addresses: [{}] }]);
  });

  test('whatever the rows, no value is lost and a second import adds nothing', () => {
    const one = (...values: string[]) => fc.constantFrom('', ...values);
    const row = fc.tuple(
      one('Al Doe', 'Al Doe Jr.', 'Al Doe Sr.', 'Al B. Doe', 'Al Bo Doe', 'Al Cy Doe', 'Eve Doe'),
      one(PHONE, '303-555-0122'),
      one('a@example.com', 'b@example.com'),
      one(HOME, '12 Beacon St, Boston MA'),
      one('1959-01-17', '1989-01-17', '--01-17'),
      one('', 'Salem', 'Dover'),
      one('', '', '', '219-45-6701'),
      fc.constantFrom('red', 'green'),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 2, maxLength: 6 }), async (rows) => {
        const text = JSON.stringify((await match(...rows.map((cells) => cells.join(';')))).contacts);
        for (const [, phone, email, , born, place, , note] of rows)
          for (const value of [phone.slice(-4), email, born.replace('--', ''), place, note])
            expect(text).toContain(value);
      }),
      { numRuns: 50 },
    );
  });
});

test('rows far apart in a file are matched', () =>
  withDatabase(async (db) => {
    const report = await put(db, `${crowd(3000)}Ann,Lee,303-555-0122,ann0@example.com\n`);
    expect(report).toMatchObject({ added: 3000, phones: 3001, merges: [{ line: 3002, name: 'Ann Lee' }] });
  }));

test('a person whom another program stored is matched', () =>
  withDatabase(async (db) => {
    await (await openPersonStore(db)).addAll([Person.of({ name: parseName('Ann Lee'), phones: [parsePhone(PHONE)] })]);
    expect(await put(db, fileOf(`Ann Lee;${PHONE};a@example.com`))).toMatchObject({ added: 0, merged: 1 });
  }));

test('a stated sex keeps namesakes apart', async () => {
  const { contacts } = await runImport(lines('name,sex,phone', `Chris Vale,M,${PHONE}`, `Chris Vale,F,${PHONE}`));
  expect(contacts).toHaveLength(2);
});

test('a number that two people share is told of, and not shown', async () => {
  const { report } = await runImport(
    fileOf('Otto Vale;;;;1950-02-03;;219-45-6701', 'Mina Roe;;;;1988-04-05;;219-45-6701'),
  );
  expect(report.warnings).toEqual([expect.stringMatching(/^Line 3 has the social security number of contact 1,\D*$/)]);
});

test('the counts follow a row that joins two contacts', async () => {
  const { report } = await runImport(
    fileOf(`Ann Lee;${PHONE}`, 'Ann Lee;;a@example.org', `Ann Lee;${PHONE};a@example.org`),
  );
  expect(report).toMatchObject({ added: 1, merged: 2, phones: 1, emails: 1 });
});

test.each([
  ['u1', 'Lee;Ann', 1],
  ['u1', 'Ek;Ann', 2],
  ['urn:uuid:4fbe8971-0bc3-424c', 'Ek;Ann', 1],
  ['urn:uuid:4fbe8971-0bc3-424c', 'Roe;Bo', 2],
])('cards with the UID %s, of Ann Lee and %s, make %d', async (uid, name, count) => {
  const file = card(`UID:${uid}`, 'N:Lee;Ann', `TEL:${PHONE}`) + card(`UID:${uid}`, `N:${name}`, 'TEL:303-555-0122');
  expect((await runImport(file)).contacts).toHaveLength(count);
});
