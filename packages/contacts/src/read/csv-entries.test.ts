import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { contactsOf, crowd, lines, runImport } from '../testing/run-import.js';

const TABLE = [
  ['Name', 'Phone', 'Street', 'City', 'State', 'Zip', 'Note'],
  ['José García', '2025550143', '12 Beacon St', 'Boston', 'MA', '02108', 'one, two; three'],
  ['Ann Lee', '3035550122', '10 Maple Ct', 'Marysville', 'OH', '43040', ''],
];
const write = (table = TABLE, separator = ',', end = '\n') =>
  table.map((row) => row.map((cell) => `"${cell}"`).join(separator) + end).join('');
const CLEAN = write();
const [HEADER, FIRST, SECOND] = CLEAN.split('\n') as [string, string, string];

test('a clean file', async () => {
  expect(await contactsOf(CLEAN)).toMatchObject([
    {
      name: { first: 'José', last: 'García' },
      phones: [{ e164: '+12025550143' }],
      addresses: [{ number: '12', city: 'Boston', region: 'MA', postCode: '02108' }],
      extra: { Note: 'one, two; three' },
    },
    { name: { first: 'Ann', last: 'Lee' }, extra: {} },
  ]);
});

describe('gives the same contacts as the clean file', () => {
  test.each(
    Object.entries({
      'a byte-order mark before a quoted header': `\ufeff${CLEAN}`,
      'UTF-16 with tabs': Buffer.from(`\ufeff${write(TABLE, '\t', '\r\n')}`, 'utf16le'),
      'UTF-16 with no mark': Buffer.from(CLEAN, 'utf16le'),
      'big-endian UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(CLEAN, 'latin1'),
      'decomposed accents': CLEAN.normalize('NFD'),
      semicolons: write(TABLE, ';'),
      bars: write(TABLE, '|'),
      'spaces around separators': write(TABLE, ' , '),
      'sep=;': `sep=;\r\n${write(TABLE, ';')}`,
      CRLF: write(TABLE, ',', '\r\n'),
      CR: write(TABLE, ',', '\r'),
      'doubled CR': write(TABLE, ',', '\r\r\n'),
      'no last line end': CLEAN.trimEnd(),
      'a title': `Members, spring\n\n${CLEAN}`,
      'a title that is a header': `Contact\n${CLEAN}`,
      'empty rows': lines('', HEADER, ',,,,', FIRST, '', ' ', SECOND, ',,,,,,'),
      'a short row': lines(HEADER, FIRST, SECOND.replace(/,""$/, '')),
      'empty cells past the header': lines(HEADER, `${FIRST},,`, SECOND),
      'a repeated header': lines(HEADER, FIRST, HEADER, SECOND),
      'headers in any case': lines(' NAME ,phone #,STREET_ADDRESS,city,State/Province,ZipCode,Note', FIRST, SECOND),
      'N/A': CLEAN.replace('""', 'N/A'),
      'numbers as a spreadsheet writes them': CLEAN.replace('2025550143', '2025550143.0').replace('02108', '2108'),
      'a ZIP code with a fraction': CLEAN.replace('02108', '2108.0'),
      'text forced by a formula': CLEAN.replace('"02108"', '="02108"'),
      'a byte at a time': Readable.from([...Buffer.from(CLEAN)].map((byte) => Uint8Array.of(byte))),
    }),
  )('%s', async (_, file) => {
    expect(await contactsOf(file)).toEqual(await contactsOf(CLEAN));
  });
});

test('only the header decides the separator', async () => {
  expect(await contactsOf(lines('name;note', 'Ann Lee;one, two, three, four'))).toMatchObject([
    { name: { last: 'Lee' }, extra: { note: 'one, two, three, four' } },
  ]);
});

test('a title in several cells may be wider than the header', async () => {
  expect(await contactsOf(lines('Contact,Ann Lee,March,2020', 'Name,Phone,Pet', 'Bo Ek,,cat'))).toMatchObject([
    { name: { last: 'Ek' }, extra: { Pet: 'cat' } },
  ]);
});

test('a line break in a cell is kept, and counted in the lines of later rows', async () => {
  const { contacts, report } = await runImport('name,note,phone\r\nAnn Lee,"a\r\nb",\r\n\r\nBo Ek,,soon\r\n');
  expect(contacts[0]?.extra).toEqual({ note: 'a\nb' });
  expect(report.problems).toMatchObject([{ line: 5, column: 'phone' }]);
});

test('a bare quote is text', async () => {
  expect(await contactsOf(lines('name,height', 'Robert "Bob" Lee,6\'2"', '"Al" Albert Ek,'))).toMatchObject([
    { name: { first: 'Robert', nickname: 'Bob' }, extra: { height: '6\'2"' } },
    { name: { last: 'Ek' } },
  ]);
});

test('what was assumed or passed over is told', async () => {
  const { report } = await runImport(Buffer.from(`Spring fair\n${CLEAN}`, 'latin1'));
  expect(report.warnings).toEqual([expect.stringMatching(/Line 1.*Spring fair/), expect.stringMatching(/1252/)]);
});

test('a named encoding is used', async () => {
  const file = Buffer.from('name\nJan Dvo\xf8\xe1k\n', 'latin1');
  expect(await contactsOf(file, { encoding: 'windows-1250' })).toMatchObject([{ name: { last: 'Dvořák' } }]);
});

test('a long file loses no row between its pieces', async () => {
  const { report } = await runImport(`${crowd(2500)}Bo,Ek,soon\n`);
  expect(report).toMatchObject({ rows: 2501, added: 2501, phones: 2500, problems: [{ line: 2502 }] });
});

test.each([
  ['', /empty/],
  ['foo,bar\n1,2\n', /the option map/],
  ['name,note\nAnn Lee,"open\nBo Ek,x\n', /quote in the row at line 2/],
  ['[{"name":"Ann Lee"}]', /JSON array/],
  ['<html><table>', /HTML/],
  ['%PDF-1.7', /PDF/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls/],
  [Buffer.from('504b030400000000', 'hex'), /ZIP archive/],
])('a file that cannot be read names the cause: %#', async (file, message) => {
  await expect(runImport(file)).rejects.toThrow(message);
});
