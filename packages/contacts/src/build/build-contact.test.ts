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
