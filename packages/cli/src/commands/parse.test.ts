import { expect, test } from 'vitest';
import { expectRefusal, json, zdir } from '../testing/zdir.js';

test.each([
  ['name Doe Jr., John', { first: 'John', last: 'Doe' }],
  ['name Ana García López --locale es', { last: 'García López' }],
  ['phone 1-800-FLOWERS', { e164: '+18003569377' }],
  ['phone 020 7946 0958 --country GB', { e164: '+442079460958' }],
  ['address 12 Beacon St, Boston MA 02108', { number: '12', city: 'Boston' }],
  ['time 01/02/1980 --order dmy', { iso: '1980-02-01', weekday: 'Friday' }],
  ['address Lindenweg 5, 80331 München', { street: 'Lindenweg', country: 'DE' }],
  ['email Ann Lee <ann@Example.COM>', { address: 'ann@example.com', name: 'Ann Lee' }],
  ['date 01/02/1980 --date-order dmy', { iso: '1980-02-01' }],
  ['date 3 avril 2021 --locale fr', { iso: '2021-04-03' }],
  ['time March 3rd 2020 2:05pm', { hour: 14, minute: 5 }],
])('parse %s', async (rest, parts) => {
  expect(await json(`parse ${rest}`)).toMatchObject([parts]);
});

test('each line of stdin is a value', async () => {
  expect((await zdir('parse name -', 'Ann Lee\r\n\r\nBo Ek\r\n')).out).toBe(
    'first  Ann\nlast   Lee\n\nfirst  Bo\nlast   Ek\n',
  );
});

test('with --json each line of stdin gives one line, also if it is blank or bad', async () => {
  const { code, out, err } = await zdir('parse email - --json', 'ann@example.com\r\n\r\nnobody\r\nbo@example.com\r\n');
  expect(
    out
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { local: 'ann' },
    null,
    { input: 'nobody', error: { code: 'INVALID_FORMAT', message: expect.stringContaining('it has no @') } },
    { local: 'bo' },
  ]);
  expect([code, err]).toEqual([1, expect.stringContaining('"nobody"')]);
});

test("--explain shows each word's label", async () => {
  const { out } = await zdir('parse address 12 Oak St Reno NV --explain');
  expect(out).toMatch(
    /^number +12\n.*\n\nword +label\n[- ]+\n12 +number\nOak +street\nSt +streetType\nReno +city\nNV +region\n$/s,
  );
  const [{ city, words }] = await json('parse address 12 Oak St Reno NV --explain');
  expect([city, words[3]]).toEqual(['Reno', { text: 'Reno', label: 'city' }]);
});

test('-nonstop goes on past a bad value, and still fails', async () => {
  const input = 'soon\n202-555-0143\n';
  expect(await zdir('parse phone -', input)).toMatchObject({ code: 1, out: '' });
  expect(await zdir('parse phone - -nonstop', input)).toEqual({
    code: 1,
    out: expect.stringContaining('+12025550143'),
    err: expect.stringContaining('"soon"'),
  });
});

test.each([
  ['name', 2, /Missing/],
  ['colour red', 2, /colour/],
  ['phone 4.477E+11', 1, /^zdir: Cannot parse phone number "4.477E\+11": a spreadsheet[^\n]*\n$/],
  ['phone 000-555-0143 --strict', 1, /Cannot parse phone/],
  ['time February 30, 2020', 1, /Cannot parse/],
])('parse %s is refused', (rest, code, message) => expectRefusal(`parse ${rest}`, code, message));
