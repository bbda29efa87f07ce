import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectRefusal, inFolder, json, zdir } from '../../testing/zdir.js';

const FILES = {
  'a.csv': 'Name,Phone,Pet\nAnn Lee,202-555-0143,cat\n"Lee, Ann",2025550143,dog\nBo Ek,soon,\n',
  'dates.csv': 'Name,Born\nAnn Lee,01/02/1980\n',
  'empty.csv': '',
};

test('the summary goes to stdout, and the mapping, problems and merges to stderr', async () => {
  inFolder(FILES);
  const { code, out, err } = await zdir('contacts import a.csv');
  expect([code, out]).toEqual([
    0,
    'Read 3 rows. Stored 2 contacts, 1 phone, 0 e-mails and 0 addresses. 1 row merged. 1 value kept as typed.\n',
  ]);
  expect(err).toMatch(/phone +<- Phone\n +extra +<- Pet/);
  expect(err).toContain('Line 3: merged Ann Lee with a contact of the same name and phone');
  expect(err).toContain('Line 4, Phone: kept "soon" as typed: it has no digits');
  expect((await zdir('contacts import a.csv')).out).toMatch(/Stored 0 contacts.*3 rows already there/);
});

test('stdin, in any encoding', async () => {
  inFolder();
  const input = Buffer.from(`\ufeff${FILES['a.csv']}`, 'utf16le');
  expect(await json('contacts import - --db other.db', input)).toMatchObject([{ rows: 3, added: 2, dry: false }]);
  expect(await json('contacts list --db other.db')).toHaveLength(2);
});

test('a dry run and a missing file leave no database', async () => {
  inFolder(FILES);
  expect((await zdir('contacts import a.csv -dry')).out).toContain('Would store 2 contacts');
  await expectRefusal('contacts import b.csv', 1, /^zdir: Cannot .*"b.csv".*no such file/);
  expect(readdirSync('.').sort()).toEqual(Object.keys(FILES));
});

test('the flags reach the import', async () => {
  inFolder({ 'a.csv': Buffer.from('"Who, really";b;c\nAna Dvo\xf8ak Lopez;020 7946 0958;01/02/1980\n', 'latin1') });
  const flags = '--map b=phone,3=birthDate --date-order dmy --country GB --locale es --encoding windows-1250';
  await zdir(['contacts', 'import', 'a.csv', '--map', 'Who, really=name', ...flags.split(' ')]);
  expect(await json('contacts list')).toMatchObject([
    { name: { last: 'Dvořak Lopez' }, phones: [{ e164: '+442079460958' }], birthDate: '1980-02-01' },
  ]);
});

test.each([
  ['', 2, /Missing/],
  ['a.csv --strict', 1, /line 4, in Phone.*nothing was stored/],
  ['dates.csv', 1, /--date-order/],
  ['empty.csv', 1, /empty/],
  ['.', 1, /folder/],
  ['a.csv --map Pet', 2, /COLUMN=FIELD/],
  ['a.csv --map Pet=animal', 1, /"animal" is no field/],
  ['a.csv --date-order myd', 2, /mdy/],
  ['a.csv --encoding klingon', 1, /klingon/],
  ['a.csv --db dates.csv', 1, /dates\.csv/],
])('import %s is refused', async (rest, code, message) => {
  inFolder(FILES);
  await expectRefusal(`contacts import ${rest}`.trim(), code, message);
});
