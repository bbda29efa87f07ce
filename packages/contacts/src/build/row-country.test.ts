import { expect, test } from 'vitest';
import { contactsOf, lines, runImport } from '../testing/run-import.js';

const phonesOf = async (rows: string[], country?: string) =>
  (await contactsOf(lines(...rows), { country })).map(({ phones }) => phones.map(({ e164 }) => e164).join(' '));

test("a row's own country comes before the option", async () => {
  const rows = [
    'Name,Country,Phone',
    'Raj Rao,India,9845550123',
    'Ann Berg,Deutschland,030 5550123',
    'Cy Day,,020 7946 0100',
  ];
  expect(await phonesOf(rows, 'GB')).toEqual(['+919845550123', '+49305550123', '+442079460100']);
});

test('an address or a calling code shows the country too', async () => {
  expect(await phonesOf(['Name,Address,Phone', 'Ann Berg,"Lindenweg 5, 10115 Berlin, Germany",030 5550123'])).toEqual([
    '+49305550123',
  ]);
  expect(await phonesOf(['Name,Country Code,Phone', 'Raj Rao,+91,9845550123'])).toEqual(['+919845550123']);
});

test("the row's country decides its address", async () => {
  const file = lines('Name,Address,Country', 'Cy Day,"12 High St, Bath",UK');
  expect(await contactsOf(file)).toMatchObject([{ addresses: [{ city: 'Bath', country: 'GB' }] }]);
});

test("a number that is plainly not of the row's country is read with a doubt", async () => {
  const { contacts, report } = await runImport(lines('Name,Country,Phone', 'Ann Lee,France,(202) 555-0143'));
  expect(contacts[0]?.phones[0]?.e164).toBe('+12025550143');
  expect(report.doubts).toMatchObject([{ line: 2, column: 'Phone' }]);
});

test('where most numbers are foreign, none becomes American, and the country is suggested', async () => {
  const numbers = ['9845550123', '9886012345', '9900112233', '9448012345', '7022012345'];
  const file = lines('Name,Phone', ...numbers.map((number) => `Raj Rao,${number}`));
  const { report } = await runImport(file);
  expect(report).toMatchObject({
    phones: 0,
    problemCount: 5,
    suggestedCountry: 'IN',
    warnings: [expect.stringContaining('India')],
  });
  expect((await runImport(file, { country: 'IN' })).report).toMatchObject({ phones: 5, warnings: [] });
});

test.each([
  ['Nom;Téléphone', ['06 12 34 56 78', '01 42 68 53 00'], 'FR'],
  ['Name;Telefon', ['030 5550123', '0171 5550100'], 'DE'],
  ['Name;Phone', ['07400 123456', '0116 496 0123'], 'GB'],
  ['Name;Phone', ['0412 345 678', '(02) 9374 4000'], 'AU'],
  ['Nombre;Teléfono', ['612 34 56 78', '915 55 01 00'], 'ES'],
  ['Name;Phone', ['2025550143', '(999) 555-0143', '555-0143'], undefined],
])('under %s, %j suggest %s', async (header, numbers, country) => {
  const { report } = await runImport(lines(header, ...numbers.map((number) => `Ann Lee;${number}`)));
  expect(report.suggestedCountry).toBe(country);
});

test("an address's doubts reach the report, and do not fail a strict import", async () => {
  const { report } = await runImport(lines('Name,Address', 'Ann Lee,"12 Oak St, Boston MA 73102"'), { strict: true });
  expect(report).toMatchObject({
    problemCount: 0,
    doubtCount: 1,
    doubts: [{ line: 2, reason: expect.stringContaining('another state') }],
  });
});
