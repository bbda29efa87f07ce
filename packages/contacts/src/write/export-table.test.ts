import type { Database } from '@zdir/sql';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { type ExportLayout, exportContacts, exportProblems, listProblems, type ProblemRow, undo } from '../index.js';
import { convert, hasOffice } from '../testing/office.js';
import {
  card,
  collect,
  contactsOf,
  exported,
  lines,
  put,
  runImport,
  stored,
  withDatabase,
} from '../testing/run-import.js';
import { exportWorkbook } from './export-table.js';
import { tableOf } from './table.js';
import { writeWorkbook } from './xlsx/write-workbook.js';

const PEOPLE = lines(
  'Name|Company|Job Title|Mobile|Work Email|Home Address|Work Address|Born|Tags|Notes|Code',
  'Dr. Ann Lee|Acme|Buyer|202-555-0143|a@example.org|12 Beacon St Apt 4, Boston MA 02108|Lindenweg 5, 10115 Berlin, Germany|1980-03-04|Choir, Family|=1+1|007',
  'Bo Ek|||+44 7400 123456||||--12-10||a <b> & _x0041_ 😀|1e5',
);

const bytesOf = async (pieces: AsyncIterable<string | Uint8Array>) =>
  Buffer.concat((await collect(pieces)).map((piece) => Buffer.from(piece)));

const withPeople = (work: (db: Database) => Promise<void>) =>
  withDatabase(async (db) => {
    await put(db, PEOPLE);
    await work(db);
  });

const recordsOf = (text: string | Buffer) => parse(text, { bom: true, columns: true }) as Record<string, string>[];

test.each<[ExportLayout, object]>([
  [
    'flat',
    {
      'Full Name': 'Dr. Ann Lee',
      Street: '12 Beacon St, Apt 4',
      Region: 'MA',
      'Post Code': "'02108",
      'Address 2 City': 'Berlin',
    },
  ],
  [
    'google',
    {
      'Organization Title': 'Buyer',
      Labels: 'Choir ::: Family',
      'E-mail 1 - Label': 'Work',
      'Custom Field 1 - Label': 'Code',
    },
  ],
  [
    'outlook',
    {
      Title: 'Dr.',
      'Mobile Phone': '(+1) 202-555-0143',
      'Home City': 'Boston',
      'Business City': 'Berlin',
      Categories: 'Choir;Family',
    },
  ],
])('the layout %s has its headers, and imports again', (layout, first) =>
  withPeople(async (db) => {
    const text = await exported(db, { layout });
    expect(recordsOf(text)[0]).toMatchObject(first);
    const { contacts, report } = await runImport(text);
    const core = ({ name, organization, emails, phones, addresses }: (typeof contacts)[number]) => [
      { name, organization, emails },
      phones.map(({ e164, type }) => [e164, type]),
      addresses
        .map(({ number, street, unit, city, postCode, country }) =>
          [number, street, unit, city, postCode, country].join(),
        )
        .sort(),
    ];
    expect(contacts.map(core)).toEqual((await stored(db)).map(core));
    expect(report).toMatchObject({ problems: [], warnings: [] });
  }),
);

test('what Outlook has no column for goes to the notes, with a warning', () =>
  withPeople(async (db) => {
    const warnings: string[] = [];
    const text = await exported(db, { layout: 'outlook', onWarning: (message) => warnings.push(message) });
    expect(recordsOf(text)[1]?.Notes).toMatch(/Birthday: --12-10\nCode: 1e5$/);
    expect(warnings).toEqual([expect.stringMatching(/2 contacts.*notes/)]);
  }));

test('a layout of a format with no columns is refused', () =>
  withDatabase((db) => expect(exported(db, { format: 'vcard', layout: 'flat' })).rejects.toThrow(/option layout/)));

test('a workbook has a frozen header and fitting widths, and its report sheets are not imported', () =>
  withPeople(async (db) => {
    const bytes = await bytesOf(exportWorkbook(db, {}, [{ name: 'Problems', ...tableOf(['Name'], [['Cy Fox']]) }]));
    const sheet = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'] as Uint8Array);
    expect(sheet).toMatch(/ySplit="1"[^>]*state="frozen".*<col min="1" max="1" width="14"/);
    expect(await contactsOf(bytes)).toEqual(await stored(db));
  }));

test.skipIf(!hasOffice())('in LibreOffice, text stays text', { timeout: 120_000 }, () =>
  withPeople(async (db) => {
    const bytes = await bytesOf(exportContacts(db, { format: 'xlsx' }));
    const [text] = convert('a.xlsx', bytes, ['csv:Text - txt - csv (StarCalc):44,34,76']);
    expect(recordsOf(text as Buffer)).toMatchObject([
      {
        Phone: '+1 202-555-0143',
        'Post Code': '02108',
        Birthday: '1980-03-04',
        'Extra: Notes': '=1+1',
        'Extra: Code': '007',
      },
      { Birthday: '--12-10', 'Extra: Notes': 'a <b> & _x0041_ 😀', 'Extra: Code': '1e5' },
    ]);
  }),
);

test('a text too long for a cell is told of, and a workbook still holds all of it', () =>
  withDatabase(async (db) => {
    await put(db, card('FN:Ann Lee', `NOTE:${'é a😀b '.repeat(12_000)}.`) + card('FN:Bo Ek', 'NOTE:short'));
    const warnings: string[] = [];
    const onWarning = (message: string) => warnings.push(message);
    await exported(db, { format: 'csv', onWarning });
    const bytes = await bytesOf(exportContacts(db, { format: 'xlsx', onWarning }));
    expect(warnings).toEqual([expect.stringContaining('32,767'), expect.stringContaining('32,767')]);
    const sheet = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'] as Uint8Array);
    expect(Math.max(...sheet.split(/<[^>]*>/).map(({ length }) => length))).toBeLessThan(32_768);
    expect(await contactsOf(bytes)).toEqual(await stored(db));
  }));

test('rows past the limit go on in further sheets', async () => {
  const warnings: string[] = [];
  const table = {
    name: 'Contacts',
    ...tableOf(['Name'], [['Ann Lee'], ['Bo Ek'], ['Cy Fox'], ['Di Roe'], ['Ed Day']]),
  };
  const bytes = await bytesOf(
    writeWorkbook([table], { rowsPerSheet: 2, onWarning: (message) => warnings.push(message) }),
  );
  const { report } = await runImport(bytes);
  expect(report).toMatchObject({
    added: 5,
    columns: [{ sheet: 'Contacts' }, { sheet: 'Contacts 2' }, { sheet: 'Contacts 3' }],
  });
  expect(warnings).toEqual([expect.stringContaining('3 sheets')]);
});

test.each([
  lines('Name,Phone,Born,Pet', 'Ann Lee,202-555-0143,25/03/1980,', 'Bo Ek,soon,01/02/1980,cat'),
  lines('Ann Lee,202-555-0143', 'Mary Fox,202-555-0144', 'Bo Ek,soon'),
  card('FN:Bo Ek', 'TEL:soon', 'EMAIL;TYPE=WORK:bo@example.org'),
])('the rows with problems can be mended and imported: %#', async (file) => {
  const rows: ProblemRow[] = [];
  await runImport(file, { onProblemRow: (row) => rows.push(row) });
  const text = String(await bytesOf(exportProblems(rows)));
  expect(recordsOf(text)).toMatchObject([{ 'Import problem': expect.stringContaining('it has no digits') }]);
  const mend = (typed: string) => typed.replace('soon', '303-555-0122');
  const right = await contactsOf(mend(file));
  expect(await contactsOf(mend(text))).toEqual(right.slice(-1));

  await withDatabase(async (db) => {
    await put(db, file);
    const before = await stored(db);
    expect(await put(db, mend(text))).toMatchObject({ added: 0, merged: 1, phones: 1 });
    expect([await stored(db), await listProblems(db)]).toEqual([right, []]);
    await undo(db);
    expect([await stored(db), (await listProblems(db)).length]).toEqual([before, 1]);
    expect(await put(db, mend(text).replace('Ek', 'Roe'))).toMatchObject({ added: 1 });
  });
});
