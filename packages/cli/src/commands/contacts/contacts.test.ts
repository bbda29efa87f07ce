import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { expectRefusal, inFolder, json, zdir } from '../../testing/zdir.js';

beforeEach(async () => {
  inFolder();
  const rows = [
    'Name;Phone;Email;Address;SSN',
    'Ann Lee;202-555-0143;;12 Beacon St, Boston MA;123-45-6789',
    '李 明;;li@example.com',
  ];
  await json('contacts import -', rows.join('\n'));
});

test('list lines up wide letters, and leaves out empty columns', async () => {
  expect((await zdir('contacts list')).out.split('\n')).toEqual([
    'Id  Name     Phone              E-mail          Address',
    '--  -------  -----------------  --------------  ------------',
    '1   Ann Lee  +1 (202) 555-0143                  12 Beacon St',
    '                                                Boston, MA',
    '2   李 明                       li@example.com',
    '',
  ]);
});

test("a file's text cannot steer the terminal", async () => {
  await json('contacts import -', '{"extra":{"a":"\\u001b[2Jgone"}}');
  expect((await zdir('contacts list')).out).toContain('(\ufffd[2Jgone)');
});

test.each(['ann lee', '202.555.0143', '--name lee --city boston', '--phone 2025550143'])('find %s', async (query) => {
  expect(await json(`contacts find ${query}`)).toMatchObject([{ name: { first: 'Ann' } }]);
});

test('finding nobody is no error', async () => {
  expect(await zdir('contacts find --email no@example.com')).toEqual({
    code: 0,
    out: '',
    err: expect.stringMatching(/^No contacts match. Try/),
  });
});

test.each([
  ['out.csv', /^\ufeffFirst Name/],
  ['out.vcf', /^BEGIN:VCARD/],
  ['out.txt', /^\{"id":1,"name"/],
])('export to %s, and import again', async (file, start) => {
  await zdir(`contacts export -o ${file}`);
  expect(readFileSync(file, 'utf8')).toMatch(start);
  await json(`contacts import ${file} --db copy.db`);
  expect(await json('contacts list --db copy.db')).toEqual(await json('contacts list'));
});

test('export replaces a file only when forced', async () => {
  await zdir('contacts export -o out');
  await expectRefusal('contacts export -o out', 1, /exists/);
  await zdir('contacts export -o out --format vcard -f');
  expect(readFileSync('out', 'utf8')).toMatch(/^BEGIN:VCARD/);
});

test('social security numbers need --with-ssn', async () => {
  const { out, err } = await zdir('contacts export');
  expect(out + (await zdir('contacts list --json')).out).not.toContain('6789');
  expect(err).toContain('--with-ssn');
  expect((await zdir('contacts export --with-ssn')).out).toContain('123-45-6789');
});

test.each([
  ['find', 2, /Missing what to find/],
  ['find --phone 12', 1, /Cannot parse phone number "12"/],
  ['list --db none.db', 1, /no such file/],
  ['export --format xml', 2, /jsonl/],
  ['export -o zdir.db -f', 2, /onto the database/],
])('%s is refused', (rest, code, message) => expectRefusal(`contacts ${rest}`, code, message));
