import { readdirSync, readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { expectRefusal, inFolder, json, zdir } from '../../testing/zdir.js';

beforeEach(async () => {
  inFolder({ 'a.csv': 'Name,Address\nAnn Lee,"12 Beacon St, Boston MA 02108"\n' });
  await zdir('contacts import a.csv');
});

test('the extension chooses the format, and a layout alone means CSV', async () => {
  await zdir('contacts export -o out.XLSX');
  expect(await json('contacts import out.XLSX')).toMatchObject([{ format: 'xlsx', unchanged: 1 }]);
  expect((await zdir('contacts export --layout outlook')).out).toMatch(/^\ufeffTitle,First Name/);
  await zdir('contacts export --format vcard -o out.txt');
  expect(readFileSync('out.txt', 'utf8')).toMatch(/^BEGIN:VCARD/);
});

test.each([
  ['--format csv -o out.xlsx', /another format; end its name in \.csv/],
  ['-o out.xls', /\.xls files are not written/],
  ['--layout flat -o out.vcf', /only csv and xlsx/],
])('export %s is refused, and writes nothing', async (rest, message) => {
  await expectRefusal(`contacts export ${rest}`, 2, message);
  expect(readdirSync('.').filter((name) => name.startsWith('out'))).toEqual([]);
});
