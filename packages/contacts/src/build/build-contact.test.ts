import { expect, test } from 'vitest';
import { contactsOf, lines, runImport } from '../testing/run-import.js';

test('unknown, unnamed, repeated and surplus columns all go to extra', async () => {
  const { contacts, report } = await runImport(lines('name,pet,,pet,__proto__', 'Ann Lee,cat,a,dog,b,c'));
  expect(Object.entries(contacts[0]?.extra ?? {})).toEqual([
    ['pet', 'cat'],
    ['column 3', 'a'],
    ['pet (2)', 'dog'],
    ['__proto__', 'b'],
    ['column 6', 'c'],
  ]);
  expect(report.problems).toMatchObject([{ column: 'column 6', reason: expect.stringContaining('more cells') }]);
});

test('a value that does not parse is kept as typed, with its line and reason', async () => {
  const { contacts, report } = await runImport(
    lines('name,phone,email,born', 'Bo Ek', 'Ann Lee,4.477E+11,ann at home,spring'),
  );
  expect(contacts[1]?.extra).toEqual({ phone: '4.477E+11', email: 'ann at home', born: 'spring' });
  expect(report.problemCount).toBe(3);
  expect(report.problems).toContainEqual({
    line: 3,
    column: 'phone',
    value: '4.477E+11',
    reason: expect.stringMatching(/^a spreadsheet rounded/),
  });
});

test('a row with no person is kept', async () => {
  const file = lines('name,company,phone', 'Petal Pushers LLC,,', ',Blue Door,', ',,202-555-0143');
  expect(await contactsOf(file)).toMatchObject([
    { organization: 'Petal Pushers LLC' },
    { organization: 'Blue Door' },
    { phones: [{ e164: '+12025550143' }] },
  ]);
});

test('names that look like "nothing" are names', async () => {
  expect((await contactsOf(lines('first,last', 'Na,Null'))).map(({ name }) => name)).toEqual([
    { first: 'Na', last: 'Null' },
  ]);
});

test('several values in a cell, and an extension in a column', async () => {
  const file = lines('name,phone,ext,email', 'Ann Lee,202-555-0143; 303-555-0122,12,a@example.com b@example.com');
  expect(await contactsOf(file)).toMatchObject([
    { phones: [{ extension: '12' }, { areaCode: '303' }], emails: ['a@example.com', 'b@example.com'] },
  ]);
});

test('country and locale reach the parsers', async () => {
  const file = lines('name,phone', 'Ana García López,020 7946 0958');
  expect(await contactsOf(file, { country: 'GB', locale: 'es' })).toMatchObject([
    { name: { last: 'García López' }, phones: [{ e164: '+442079460958' }] },
  ]);
});

test('a malformed social security number is in no report', async () => {
  const { contacts, report } = await runImport(lines('name,ssn', 'Ann Lee,123-45-678'));
  expect(JSON.stringify(report)).not.toContain('678');
  expect(Object.values(contacts[0]?.extra ?? {})).toEqual(['123-45-678']);
});

test('JSONL may hold text for objects, unknown keys and broken lines', async () => {
  const { contacts, report } = await runImport(
    lines(
      '{"name":"Lee, Ann","phones":["202-555-0143",{"e164":"+13035550122"}],"addresses":"12 Beacon St, Boston MA","tags":[1]}',
      '',
      '{"name":',
    ),
  );
  expect(contacts).toMatchObject([
    {
      name: { first: 'Ann' },
      phones: [{ areaCode: '202' }, { areaCode: '303' }],
      addresses: [{ city: 'Boston' }],
      extra: { tags: '[1]' },
    },
    { extra: { line: '{"name":' } },
  ]);
  expect(report).toMatchObject({ format: 'jsonl', problems: [{ line: 3, reason: 'it is no JSON object' }] });
});

test.each<[string, string, object]>([
  ['Name', 'Ann & Bob Lee', { name: { first: 'Ann & Bob', last: 'Lee' } }],
  ['Name', 'The Fox Family', { name: { last: 'The Fox Family' } }],
  ['Name', 'First Baptist Church', { organization: 'First Baptist Church' }],
  ['Nom et prénom', 'Dupont Marie Claire', { name: { first: 'Marie', last: 'Dupont' } }],
  ['Voornaam;Tussenvoegsel;Achternaam', 'Jan;van der;Berg', { name: { last: 'van der Berg' } }],
  ['Email', 'Ann Lee <ann@example.org>', { name: { first: 'Ann', last: 'Lee' }, emails: ['ann@example.org'] }],
  ['Name;Work Email', 'Ann Lee;ann@example.org', { extra: { 'label of ann@example.org': 'work' } }],
  ['Name;Phone', 'Bo Ek;202-555-0143/0144', { phones: [{ e164: '+12025550143' }, { e164: '+12025550144' }] }],
  ['Name;Birth Year;Birth Month;Birth Day', 'Ann Lee;1980;3;4', { birthDate: '1980-03-04' }],
  ['Name;Birth Year;Birth Month;Birth Day', 'Ann Lee;;March;4', { birthDate: '--03-04' }],
  ['Name;Birthday', 'Ann Lee;03/25', { birthDate: '--03-25' }],
  ['Name;Birthday', 'Ann Lee;03/04', { extra: { Birthday: '03/04' } }],
  ['Name;Geburtstag;Geschlecht', 'Anna Berg;3. März 1980;w', { birthDate: '1980-03-03', sex: 'F' }],
  ['Name;Geburtstag', 'Anna Berg;01.02.1980', { birthDate: '1980-02-01' }],
  ['Name;Address;Zip', 'Ann Lee;12 Beacon St, Boston;2108', { addresses: [{ city: 'Boston', postCode: '02108' }] }],
  ['Name;Address;Zip', 'Ann Lee;12 Beacon St, Rear;02108', { addresses: [{ number: '12', unitType: 'Rear' }] }],
  ['Name;Address', 'Ann Lee;12 Beacon St  Boston  MA  02108  US', { addresses: [{ city: 'Boston', region: 'MA' }] }],
  [
    'Name;Straße;Nr.;PLZ;Ort',
    'Anna Berg;Lindenweg;5;10115;Berlin',
    { addresses: [{ street: 'Lindenweg', number: '5' }] },
  ],
  ['Name;Straße;PLZ/Ort', 'Anna Berg;Lindenweg 5;10115 Berlin', { addresses: [{ city: 'Berlin', postCode: '10115' }] }],
  [
    'Nome;Rua;Número;Bairro;Cidade;País',
    'Ana Lima;Rua das Flores;12;Centro;Canoas;Brasil',
    { addresses: [{ number: '12', district: 'Centro' }] },
  ],
  ['Name;Custom Field 1 - Label;Custom Field 1 - Value', 'Ann Lee;Pet;cat', { extra: { Pet: 'cat' } }],
])('%s: %s', async (header, row, contact) => {
  expect(await contactsOf(lines(header, row))).toMatchObject([contact]);
});

test('among firms, a bare word is a firm too', async () => {
  const names = ['Acme Inc', 'Blue Door Cafe', 'Elm Street Dental', 'Fox Bakery', 'Verano', 'Oak Hotel'];
  expect((await contactsOf(lines('Name', ...names))).map(({ organization }) => organization)).toEqual(names);
});

test('recase tidies what is all in one case, and only on request', async () => {
  const file = lines(
    'Name,Company,Address',
    'RONALD MCDONALD,IBM,"12 NW 5TH ST APT 4B, WINSTON-SALEM NC"',
    'ann DeVito,acme tools llc,',
  );
  const [first, second] = await contactsOf(file, { recase: true });
  expect(first).toMatchObject({
    name: { first: 'Ronald', last: 'McDonald' },
    organization: 'IBM',
    addresses: [
      { preDirection: 'NW', street: '5th', streetType: 'St', unit: '4B', city: 'Winston-Salem', region: 'NC' },
    ],
  });
  expect(second).toMatchObject({ name: { last: 'DeVito' }, organization: 'Acme Tools LLC' });
  expect((await contactsOf(file))[0]?.name.first).toBe('RONALD');
});
