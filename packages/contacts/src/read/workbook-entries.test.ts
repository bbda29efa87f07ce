import { expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { convert, hasOffice } from '../testing/office.js';
import { contactsOf, lines, runImport } from '../testing/run-import.js';

const workbook = (sheets: Record<string, (string | number | boolean | Date | null)[][]>) =>
  writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data, dateFormat: 'dd/mm/yyyy' }))).toBuffer();

test('number and date cells give what their text would', async () => {
  const file = await workbook({
    People: [
      ['Members'],
      [null],
      ['Name', 'Phone', 'Street', 'City', 'State', 'Zip', 'Born', 'Paid', 'Due'],
      ['Ann Lee', 2025550143, '12 Beacon St', 'Boston', 'MA', 2108, new Date('1959-02-01'), true, 0.1 + 0.2],
      ['Bo Ek', 447400123456],
    ],
  });
  const { contacts, report } = await runImport(file);
  expect(report).toMatchObject({ format: 'xlsx', problemCount: 0 });
  const text = lines(
    'Name,Phone,Street,City,State,Zip,Born,Paid,Due',
    'Ann Lee,202-555-0143,12 Beacon St,Boston,MA,02108,1959-02-01,TRUE,0.3',
    'Bo Ek,+44 7400 123456',
  );
  expect(contacts).toEqual(await contactsOf(text));
});

const SHEETS = {
  Totals: [['Sum', 2]],
  East: [['Name'], ['Ann Lee']],
  West: [[null], ['Phone', 'Name'], ['soon', 'Bo Ek']],
};

test('each sheet has its own header, and one with none is named', async () => {
  const { report } = await runImport(await workbook(SHEETS));
  expect(report).toMatchObject({ added: 2, problems: [{ sheet: 'West', line: 3, value: 'soon' }] });
  expect(report.warnings).toEqual([expect.stringContaining('Totals')]);
});

test('one sheet can be chosen', async () => {
  const file = await workbook(SHEETS);
  expect(await contactsOf(file, { sheet: 'west' })).toMatchObject([{ name: { last: 'Ek' } }]);
  await expect(runImport(file, { sheet: 'North' })).rejects.toThrow(/"Totals", "East", "West"/);
});

test('a mapped column need not be in every sheet', async () => {
  const file = await workbook({ East: [['Name'], ['Ann Lee']], West: [['Who'], ['Bo Ek']] });
  expect(await contactsOf(file, { map: { Who: 'name' } })).toMatchObject([
    { name: { last: 'Lee' } },
    { name: { last: 'Ek' } },
  ]);
  await expect(runImport(file, { map: { Whom: 'name' } })).rejects.toThrow(/Cannot map column "Whom"/);
});

test.skipIf(!hasOffice())(
  'what LibreOffice saves as .xls and .ods reads as the .xlsx does',
  { timeout: 120_000 },
  async () => {
    const file = await workbook({
      People: [
        [null],
        ['Name', 'Phone', 'Street', 'Zip', 'Born', 'Paid'],
        ['Zoë Dvořák', 2025550143, '12 Beacon St', 2108, new Date('1959-02-01'), 0.1 + 0.2],
        ['Bo Ek', 'soon'],
      ],
      More: [['Name'], ['Cy Fox']],
    });
    const expected = await runImport(file);
    for (const [index, bytes] of convert('a.xlsx', file, ['xls', 'ods']).entries()) {
      const format = ['xls', 'ods'][index];
      expect(await runImport(bytes)).toEqual({ ...expected, report: { ...expected.report, format } });
    }
  },
);

test('a table in HTML, which some programs call .xls', async () => {
  const html = '<html><table><tr><th>Name</th><th>Code</th></tr><tr><td>Zoë Lee</td><td>007</td></tr></table></html>';
  expect(await contactsOf(html)).toMatchObject([{ name: { first: 'Zoë' }, extra: { Code: '007' } }]);
});
