import type { Database } from '@zdir/sql';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exportContacts, type ListOptions } from '../index.js';
import { card, collect, contactsOf, exported, lines, put, stored, withDatabase } from '../testing/run-import.js';

const PEOPLE = lines(
  'name|company|mobile|work phone|phone|email|home address|address|born|birthplace|sex|ssn|NOTE|code',
  `Dr. Anna "Ann" van den Berg, PhD|Acme; Sons, Inc|202-555-0143|303-555-0122 x45|+44 20 7946 0958|a@example.com|200 NW 5th Street, Suite 901, Oklahoma City, OK 73102-3202|10 Downing Street, London SW1A 2AA, UK|1959-01-17|Oslo|F|012-34-5678|${'é\\, '.repeat(40)}.|00123`,
  'Petal Pushers LLC||1-800-555-ROSE||555-0143|||c/o Bo Ek, PO Box 12, Columbus GA 31902|||||=1+1|N/A',
  'Cher||||soon|||RR 2 Box 5, Dover DE|--12-10||other|12|@home|-5',
  '||||202-555-0199 (fax)||||||||"a\nb"|',
  '李 明|||||||307 West Hastings Street, Vancouver BC V6B 1H6||||||',
);
const CARDS = card(
  'N:Lee;Ann;Mary,Jo;;',
  'TEL;TYPE=home,fax:202-555-0143',
  'a.TEL:303-555-0122',
  'a.X-ABLabel:Boat',
  'TEL:405-555-0111',
  'ADR;TYPE=work:;;;Boston;MA;;',
);

const FORMS = [
  { format: 'jsonl' },
  { format: 'csv' },
  { format: 'vcard' },
  { format: 'csv', layout: 'flat' },
  { format: 'xlsx' },
] as const;

describe.each(FORMS)('%j', (form) => {
  const fileOf = async (db: Database, options: ListOptions) =>
    Buffer.concat((await collect(exportContacts(db, { ...form, ...options }))).map((piece) => Buffer.from(piece)));
  const roundTrip = (file: string) =>
    withDatabase(async (db) => {
      await put(db, file);
      const text = await fileOf(db, { withSocialSecurityNumbers: true });
      expect(await contactsOf(text)).toEqual(await stored(db));
      expect(await put(db, text)).toMatchObject({ added: 0, merged: 0 });
    });

  test.each([PEOPLE, CARDS])('export then import gives the same contacts: %#', roundTrip);

  test('and so for any cells', () => {
    const pieces = [
      ...'=+-@\'",;:\\^\n é{}()',
      'Ann',
      'Lee',
      'Jr.',
      'Inc',
      'N/A',
      'none',
      'NULL',
      '007',
      'home',
      ':::',
    ];
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((list) => list.join(''));
    const or = (...values: string[]) => fc.oneof(text, fc.constantFrom(...values));
    const row = fc.record({
      name: or('Ann Lee', 'Doe Jr., John'),
      nickname: or(''),
      company: or(''),
      phone: or('202-555-0143 x1', '+49 30 901820', '555-0143', '202-555-0143 {evenings}'),
      'phone label': or('', 'Mobile'),
      email: or('-a@example.com'),
      address: or('1 Elm St, Dover DE', 'Hauptstr. 5, 10115 Berlin, Germany'),
      'address label': or(''),
      birthplace: or(''),
      'email label': or('', 'Work', 'home'),
      tags: text,
      website: or('example.org/a,b'),
      department: text,
      note: text,
    });
    const quoted = (cells: string[]) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join();
    return fc.assert(
      fc.asyncProperty(row, text, (cells, header) =>
        roundTrip(lines(quoted([...Object.keys(cells), `x${header}`]), quoted([...Object.values(cells), 'v']))),
      ),
      { numRuns: 25 },
    );
  });

  test('social security numbers are left out unless asked for', () =>
    withDatabase(async (db) => {
      await put(db, lines('name,ssn', 'Ann Lee,123-45-6789', 'Bo Ek,23-45-6789x'));
      const warnings: string[] = [];
      const file = await fileOf(db, { onWarning: (message) => warnings.push(message) });
      expect(JSON.stringify(await contactsOf(file))).not.toContain('6789');
      expect(warnings).toEqual([expect.stringContaining('withSocialSecurityNumbers')]);
    }));
});

test('no CSV cell runs as a formula, whichever separator a spreadsheet splits on', () =>
  withDatabase(async (db) => {
    const evil = ['=1+1', '+1+1', '-1+1', '@SUM(A1)', '\t=1', ' =1', 'a;=1', '＝1'];
    await put(
      db,
      lines(
        ...evil.map((text) =>
          JSON.stringify({ name: { last: text }, phones: ['+442079460958'], extra: { [text]: text } }),
        ),
      ),
    );
    const text = await exported(db, { format: 'csv' });
    expect(text).toMatch(/^\ufeffFirst Name,.*\r\n/);
    const cells = (parse(text, { bom: true, delimiter: [',', ';', '\t'] }) as string[][]).flat();
    expect(cells).toContain("'=1+1");
    expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([]);
  }));

test('no line of a vCard is over 75 bytes', () =>
  withDatabase(async (db) => {
    await put(db, PEOPLE);
    const sizes = (await exported(db, { format: 'vcard' })).split('\r\n').map((line) => Buffer.byteLength(line));
    expect(Math.max(...sizes)).toBe(75);
  }));

test('an unknown format is refused', () =>
  withDatabase((db) => expect(exported(db, { format: 'xml' as never })).rejects.toThrow(/jsonl, csv and vcard/)));
