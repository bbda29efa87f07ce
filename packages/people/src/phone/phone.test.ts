import { listAreaCodes } from '@zdir/geo/area-code';
import fc from 'fast-check';
import { parsePhoneNumberFromString } from 'libphonenumber-js/max';
import { expect, test } from 'vitest';
import {
  callingCodeOf,
  countryOfCallingCode,
  findPhones,
  PhoneNumber,
  parsePhone,
  regionOfAreaCode,
  tryParsePhone,
} from '../index.js';

test.each(['3035551234122', '1-303-555-1234x122', '(303)555-1234-122', '1 (303) 555 -1234-122'])(
  '%s has an extension',
  (text) => {
    expect(parsePhone(text)).toMatchObject({
      countryCode: '1',
      areaCode: '303',
      exchange: '555',
      suffix: '1234',
      extension: '122',
      e164: '+13035551234',
    });
  },
);

test.each([
  ['888/872.7676', '+1 (888) 872-7676'],
  ['+12025550143x136', '+1 (202) 555-0143 ext. 136'],
  ['+12025550143 ext. 136', '+1 (202) 555-0143 ext. 136'],
  ['+12025550143;ext=136', '+1 (202) 555-0143 ext. 136'],
  ['(202) 555-0143 (x7) Work', '+1 (202) 555-0143 ext. 7 {work} {label: Work}'],
  ['tel:555-0143;phone-context=+1-202;ext=5', '+1 (202) 555-0143 ext. 5'],
  ['1-800-FLOWERS', '+1 (800) 356-9377'],
  ['1 800 555 HOME', '+1 (800) 555-4663'],
  ['1-800-MATTRESS', '+1 (800) 628-8737 {1-800-MATTRESS}'],
  ['(???) 867-5309', '+1 (???) 867-5309'],
  ['(212) ???-1212', '+1 (212) ???-1212'],
  ['867-5309', '+1 867-5309'],
  ['202-555-0143 {d} {note: alternate} {m} {rank: 2}', '+1 (202) 555-0143 {mobile} {rank: 2} {d} {note: alternate}'],
  ['Work Fax: 202 555 0143', '+1 (202) 555-0143 {fax} {label: Work Fax}'],
  ['Tel. 202 555 0143 (cell)', '+1 (202) 555-0143 {mobile} {label: cell}'],
  ['\u202a＋１ ２０２–555‑0143\u202c', '+1 (202) 555-0143'],
  ['2025550143.0', '+1 (202) 555-0143'],
  ['2.025550143E+09', '+1 (202) 555-0143'],
  ['(+44) 20 7946 0958', '+44 20 7946 0958'],
  ['+44 (0)20 7946 0958 x12', '+44 20 7946 0958 ext. 12'],
  ['011 44 20 7946 0958', '+44 20 7946 0958'],
  ['+44 20 ???? 0958', '+44 20????0958'],
  ['+٢٠ ١٠٠ ١٢٣ ٤٥٦٧', '+20 10 01234567'],
])('reads %s', (text, printed) => {
  const phone = parsePhone(text);
  expect(phone.toString({ notes: true })).toBe(printed);
  expect(parsePhone(printed)).toEqual(phone);
  expect(PhoneNumber.of(JSON.parse(JSON.stringify(phone)))).toEqual(phone);
});

test.each([
  ['202555dgfs', 'no vanity number'],
  ['4.47700E+11', 'a spreadsheet rounded it and digits are lost'],
  ['447400123456', 'start it with +'],
  ['020 7946 0958', 'name its country'],
  ['30355501433', 'where ten are expected'],
  ['202-555-0143 / 202-555-0144', 'it holds 2 numbers'],
  ['202-555-014', 'it has 9 digits'],
  ['(202 555-0143', 'no partner'],
  ['+999 1234 5678', 'no known calling code'],
  ['+44 20 79', 'has 4 digits'],
  ['078-05-1120', '"*********": it is grouped as a social security number'],
  ['call me', 'no digits'],
])('refuses %s', (text, reason) => {
  expect(() => parsePhone(text)).toThrow(reason);
  expect(tryParsePhone(text)).toBeUndefined();
});

test('only a whole number has an E.164 form, and strict mode checks the plan', () => {
  for (const text of ['(???) 867-5309', '867-5309']) expect(parsePhone(text).e164).toBeUndefined();
  for (const text of ['867-5309', '999-555-0143', '+44 20 7946 095']) {
    expect(() => parsePhone(text, { strict: true })).toThrow(expect.objectContaining({ code: 'INVALID_VALUE' }));
  }
  expect(parsePhone('02079460958', { country: 'gb', strict: true }).national).toBe('020 7946 0958');
  expect(() => tryParsePhone('1', { country: 'XX' })).toThrow('give a code');
});

test('our North American path agrees with libphonenumber-js', () => {
  const area = fc.constantFrom(...listAreaCodes().map(({ code }) => code));
  const form = fc.constantFrom(
    'AES',
    '(A) E-S',
    'A.E.S',
    '1-A-E-S',
    '+1 A E S',
    '+1AES',
    '1 (A)E S',
    'tel:+1-A-E-S',
    ' A - E - S',
  );
  const extension = fc.constantFrom('', ' x12', ' ext. 345', ';ext=6', ' extension 78', ' #9');
  fc.assert(
    fc.property(area, fc.integer({ min: 2e6, max: 1e7 - 1 }), form, extension, (code, local, pattern, tail) => {
      const text =
        pattern.replace('A', code).replace('E', String(local).slice(0, 3)).replace('S', String(local).slice(3)) + tail;
      const [ours, theirs] = [parsePhone(text), parsePhoneNumberFromString(text, 'US')];
      expect([ours.e164, ours.extension, ours.national]).toEqual([theirs.number, theirs.ext, theirs.formatNational()]);
    }),
    { numRuns: 1000 },
  );
});

test('no text crashes it, and what it reads prints back the same', () => {
  const piece = fc.constantFrom(...'+ 1 44 202 555 0143 ? ( ) - x {a} { cell E . 800 tel: ;'.split(' '), ' ');
  fc.assert(
    fc.property(
      fc.string({ unit: piece, maxLength: 10, size: 'max' }),
      fc.constantFrom('', '202 555 ', '+44 20 7946 '),
      (tail, head) => {
        const phone = tryParsePhone(head + tail);
        if (phone?.e164) expect(parsePhone(phone.toString({ notes: true }))).toEqual(PhoneNumber.of(phone));
      },
    ),
    { numRuns: 4000 },
  );
  expect(() => parsePhone('1 '.repeat(500_000))).toThrow('longer than');
});

test('changes and compares by the digits', () => {
  const phone = parsePhone('867-5309 {m}');
  expect(phone.with({ areaCode: '303' })).toMatchObject({ e164: '+13038675309', type: 'mobile' });
  expect([phone.equals(parsePhone('8675309')), phone.equals(phone.with({ extension: '1' }))]).toEqual([true, false]);
  expect(() => phone.with({ exchange: '1' })).toThrow('3, 3 and 4');
});

test('finds numbers in running text', () => {
  const text = 'On 12/31/2007 I paid 1,234,567.89. Call 202-555-0143, 888/872.7676 or +44 20 7946 0958 x2.';
  expect(findPhones(text).map(({ phone, index, length }) => [phone.e164, text.slice(index, index + length)])).toEqual([
    ['+12025550143', '202-555-0143'],
    ['+18888727676', '888/872.7676'],
    ['+442079460958', '+44 20 7946 0958 x2'],
  ]);
});

test('codes', () => {
  expect([callingCodeOf('NG'), countryOfCallingCode(7), countryOfCallingCode('+1'), countryOfCallingCode(-10)]).toEqual(
    ['234', 'RU', 'US', undefined],
  );
  expect([regionOfAreaCode('303'), regionOfAreaCode(800)]).toEqual([{ country: 'US', regions: ['CO'] }, undefined]);
});
