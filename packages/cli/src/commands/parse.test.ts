import { expect, test } from 'vitest';
import { expectRefusal, json, zdir } from '../testing/zdir.js';

test.each([
  ['name Doe Jr., John', { first: 'John', last: 'Doe' }],
  ['name Ana García López --locale es', { last: 'García López' }],
  ['phone 1-800-FLOWERS', { e164: '+18003569377' }],
  ['phone 020 7946 0958 --country GB', { e164: '+442079460958' }],
  ['address 12 Beacon St, Boston MA 02108', { number: '12', city: 'Boston' }],
  ['time 01/02/1980 --order dmy', { iso: '1980-02-01', weekday: 'Friday' }],
  ['time March 3rd 2020 2:05pm', { hour: 14, minute: 5 }],
])('parse %s', async (rest, parts) => {
  expect(await json(`parse ${rest}`)).toMatchObject([parts]);
});

test('each line of stdin is a value', async () => {
  expect((await zdir('parse name -', 'Ann Lee\r\n\r\nBo Ek\r\n')).out).toBe(
    'first  Ann\nlast   Lee\n\nfirst  Bo\nlast   Ek\n',
  );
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
