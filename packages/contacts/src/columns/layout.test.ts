import { expect, test } from 'vitest';
import { contactsOf, lines, runImport } from '../testing/run-import.js';

const fileOf = (row: Record<string, string>) =>
  lines(
    Object.keys(row).join(),
    Object.values(row)
      .map((cell) => `"${cell}"`)
      .join(),
  );

test("Google's export", async () => {
  const { contacts, report } = await runImport(
    fileOf({
      'First Name': 'Ann',
      'Middle Name': '',
      'Last Name': 'Lee',
      'Phonetic First Name': 'An',
      'Organization Name': 'Acme',
      'Organization Title': 'Buyer',
      Birthday: '--12-10',
      Labels: 'Friends ::: * myContacts',
      'E-mail 1 - Label': '* Home',
      'E-mail 1 - Value': 'a@example.com ::: b@example.com',
      'Phone 1 - Label': 'Mobile',
      'Phone 1 - Value': '+1 202-555-0143 ::: +44 20 7946 0958',
      'Phone 2 - Label': 'Work Fax',
      'Phone 2 - Value': '303-555-0122',
      'Address 1 - Label': 'Home',
      'Address 1 - Formatted': '12 Beacon St\nApt 4\nBoston, MA 02108\nUS ::: 10 Maple Ct\nMarysville, OH 43040\nUS',
      'Address 1 - Street': '12 Beacon St ::: 10 Maple Ct',
      'Address 1 - City': 'Boston ::: Marysville',
      'Address 1 - PO Box': '',
      'Address 1 - Region': 'MA ::: OH',
      'Address 1 - Postal Code': '02108 ::: 43040',
      'Address 1 - Country': 'US ::: US',
      'Address 1 - Extended Address': 'Apt 4 ::: ',
    }),
  );
  expect(report.problems).toEqual([]);
  expect(contacts).toMatchObject([
    {
      name: { first: 'Ann', last: 'Lee' },
      organization: 'Acme',
      birthDate: '--12-10',
      emails: ['a@example.com', 'b@example.com'],
      phones: [{ e164: '+12025550143', type: 'mobile' }, { e164: '+442079460958' }, { type: 'fax' }],
      addresses: [
        { number: '12', unit: '4', city: 'Boston', label: 'Home' },
        { number: '10', city: 'Marysville' },
      ],
    },
  ]);
  expect(contacts[0]?.extra).toEqual({
    'Phonetic First Name': 'An',
    'Organization Title': 'Buyer',
    Labels: 'Friends ::: * myContacts',
    'label of a@example.com': 'Home',
    'label of b@example.com': 'Home',
  });
});

test("Outlook's export", async () => {
  const { contacts, report } = await runImport(
    fileOf({
      Title: 'Dr.',
      'First Name': 'Ann',
      'Last Name': 'Lee',
      Company: 'Acme',
      'Job Title': 'Buyer',
      'Business Street': '200 NW 5th St',
      'Business Street 2': 'Suite 901',
      'Business Street 3': '',
      'Business City': 'Oklahoma City',
      'Business State': 'OK',
      'Business Postal Code': '73102',
      'Business Country/Region': 'United States of America',
      'Home Street': '12 Beacon St',
      'Home Street 2': '',
      'Home City': 'Boston',
      'Home State': 'MA',
      'Home Postal Code': '02108',
      'Business Fax': '303-555-0122',
      'Business Phone': '405-555-0111',
      'Business Phone 2': '405-555-0112',
      'Mobile Phone': '202-555-0143',
      Birthday: '0/0/00',
      'E-mail Address': 'a@example.com',
      'E-mail 2 Address': 'b@example.com',
      Gender: 'Unspecified',
      'Home Address PO Box': '',
    }),
  );
  expect(report.problems).toEqual([]);
  expect(contacts).toMatchObject([
    {
      name: { prefix: 'Dr.', first: 'Ann', last: 'Lee' },
      organization: 'Acme',
      phones: [{ type: 'fax' }, { type: 'work' }, { type: 'work' }, { type: 'mobile' }],
      emails: ['a@example.com', 'b@example.com'],
      addresses: [
        { unit: '901', region: 'OK', label: 'business' },
        { city: 'Boston', label: 'home' },
      ],
    },
  ]);
  expect(contacts[0]?.extra).toEqual({ 'Job Title': 'Buyer' });
});

test.each<Record<string, string>>([
  { 'Address 1': '12 Beacon St', 'Address 2': 'Apt 4', City: 'Boston', State: 'MA', Zip: '02108' },
  { 'House No': '12', 'Street Name': 'Beacon St', Apt: '4', Town: 'Boston', ST: 'Massachusetts', Postcode: '02108' },
  { Address: '12 Beacon St Apt 4', 'City State Zip': 'Boston, MA 02108' },
  { Address: '12 Beacon St Apt 4, Boston, MA', Zip: '02108' },
])('an address in several columns: %j', async (row) => {
  expect(await contactsOf(fileOf({ Name: 'Ann Lee', ...row }))).toMatchObject([
    { addresses: [{ number: '12', unit: '4', city: 'Boston', region: 'MA', postCode: '02108' }] },
  ]);
});

test('a state beside a complete address does not overwrite it', async () => {
  expect(
    await contactsOf(fileOf({ name: 'Ann Lee', state: 'OH', address: '1 Elm St Washington DC 20510' })),
  ).toMatchObject([{ addresses: [{ region: 'DC' }], extra: { state: 'OH' } }]);
});

test('a title that is a job is no prefix', async () => {
  const [contact] = await contactsOf(fileOf({ Name: 'Ann Lee', Title: 'Sales Manager' }));
  expect([contact?.name, contact?.extra]).toEqual([{ first: 'Ann', last: 'Lee' }, { Title: 'Sales Manager' }]);
});

test('a map overrides what is recognised, and the mapping is reported', async () => {
  const file = fileOf({ Name: 'Rex', Who: 'Ann Lee', Phone: 'black' });
  const { contacts, report } = await runImport(file, { map: { who: 'name', 3: 'extra' } });
  expect(contacts).toMatchObject([{ name: { last: 'Lee' }, extra: { Name: 'Rex', Phone: 'black' } }]);
  expect(report.columns.map(({ field }) => field)).toEqual(['extra', 'name', 'extra']);
});

test('a map by number reads a file with no header', async () => {
  const file = lines('Ann Lee;202-555-0143;Mobile', 'Bo Ek;303-555-0122;Home', 'Cy Fox;;Mobile');
  expect(await contactsOf(file, { map: { 1: 'name', 2: 'phone' } })).toMatchObject([
    { name: { last: 'Lee' }, phones: [{ areaCode: '202' }], extra: { 'column 3': 'Mobile' } },
    { name: { last: 'Ek' } },
    { name: { last: 'Fox' } },
  ]);
});

test('a file with no header is read by its values, though a value is spelled like one', async () => {
  const file = lines('Ann Lee,202-555-0143,Home', 'Cy Fox,,Mobile', 'Bo Ek,303-555-0122,Home');
  expect((await runImport(file)).report).toMatchObject({
    added: 3,
    columns: [{ field: 'name', guessed: true }, { field: 'phone', guessed: true }, { field: 'extra' }],
  });
});

test('a row of values that are spelled like headers is no header', async () => {
  const file = lines('Name,Role,Kind', 'Ann Lee,Member,Person', 'Bo Ek,Guest,Company');
  expect(await contactsOf(file)).toMatchObject([{ name: { last: 'Lee' } }, { name: { last: 'Ek' } }]);
});

test('a letterhead is no header', async () => {
  const file = lines('Company,Acme', 'Phone,202-555-0100', '', 'Name,Phone,Pet', 'Ann Lee,202-555-0143,cat');
  expect(await contactsOf(file)).toMatchObject([{ name: { last: 'Lee' }, extra: { Pet: 'cat' } }]);
});

test('a wrong map is refused', async () => {
  await expect(runImport('name\nAnn Lee', { map: { who: 'name' } })).rejects.toThrow(/"who": the columns are "name"/);
  await expect(runImport('name\nAnn Lee', { map: { name: 'nom' as never } })).rejects.toThrow(/"nom" is no field/);
});
