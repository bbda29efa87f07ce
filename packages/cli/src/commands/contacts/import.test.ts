import { readdirSync, readFileSync } from 'node:fs';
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

test('several files and a folder', async () => {
  inFolder({ ...FILES, 'b.vcf': 'BEGIN:VCARD\nFN:Cy Fox\nTEL:later\nEND:VCARD\n' });
  const { out, err } = await zdir('contacts import a.csv .');
  expect(out).toContain('Read 4 rows. Stored 3 contacts');
  expect(err).toMatch(/2 values kept as typed: it has no digits\n +a.csv, line 4, Phone: "soon"\n +b.vcf, line 1/);
});

test('problems are counted by reason, with a few examples, and written to be mended', async () => {
  inFolder({ 'a.csv': `Name,Phone\n${[...'ABCDEFGH'].map((letter) => `Ann ${letter}x,soon\n`).join('')}Bo Ek,\n` });
  const { err } = await zdir('contacts import a.csv --problems p.csv');
  expect(err).toMatch(/8 values kept as typed: it has no digits(\n +Line \d, Phone: "soon"){3}\n +and 5 more/);
  expect(readFileSync('p.csv', 'utf8').trim().split('\r\n')).toHaveLength(9);
  await expectRefusal('contacts import a.csv --problems p.csv', 1, /already exists.*--force/);
  await expectRefusal('contacts import a.csv --problems a.csv --force', 2, /uses that file too/);
  await expectRefusal('contacts import a.csv --problems p.vcf', 2, /\.csv or \.xlsx/);
});

test('a mapping is saved and used again', async () => {
  inFolder({ 'a.csv': 'x,y,y\nRex,1,soon\n', 'bad.json': '[' });
  await zdir('contacts import a.csv --map x=nickname,3=birthPlace --save-map m.json -dry');
  expect(JSON.parse(readFileSync('m.json', 'utf8'))).toEqual({ x: 'nickname', 2: 'extra', 3: 'birthPlace' });
  await zdir('contacts import a.csv --map-file m.json --map X=first');
  expect(await json('contacts list')).toMatchObject([{ name: { first: 'Rex' }, birthPlace: 'soon' }]);
  await expectRefusal('contacts import a.csv --map-file bad.json', 1, /no JSON object/);
});

test("the library's advice names flags", async () => {
  inFolder({ 'a.csv': 'Name,Phone\nAnn Lee,020 7946 0100\n', 'b.csv': 'foo,bar\n1,2\n' });
  expect((await zdir('contacts import a.csv')).err).toContain('again with --country GB.');
  await expectRefusal('contacts import b.csv', 1, /with --map, as in --map "Who=name"/);
});
