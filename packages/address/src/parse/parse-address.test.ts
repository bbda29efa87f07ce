import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PostalAddress } from '../postal-address.js';
import { americanParts, canadianParts, wordSalad } from '../testing/arbitraries.js';
import { testReadings } from '../testing/cases.js';
import { parseAddress, tryParseAddress } from './parse-address.js';

const failsWith = (code, message = '') => expect.objectContaining({ code, message: expect.stringContaining(message) });
const oak = { number: '12', street: 'Oak', streetType: 'St' };
const boston = { city: 'Boston', region: 'MA', postCode: '02108' };

describe("the original's examples", () =>
  testReadings({
    'United Nations Headquarters\n760 United Nations Plaza, 39th floor\nNew York, NY 10017': {
      building: 'United Nations Headquarters',
      number: '760',
      street: 'United Nations',
      streetType: 'Plaza',
      floor: '39',
      city: 'New York',
      region: 'NY',
      postCode: '10017',
    },
    '307 West Hastings Street\nVancouver, BC\nCanada V6B 1H6': {
      number: '307',
      preDirection: 'West',
      street: 'Hastings',
      streetType: 'Street',
      city: 'Vancouver',
      region: 'BC',
      postCode: 'V6B 1H6',
      country: 'CA',
    },
    '5880 Hwy 67 South\nFlorence, CO 81226': {
      number: '5880',
      street: 'Hwy 67',
      postDirection: 'South',
      city: 'Florence',
      region: 'CO',
      postCode: '81226',
    },
    '200 NW 5th Street, Suite 901\nOklahoma City, OK 73102-3202': {
      number: '200',
      preDirection: 'NW',
      street: '5th',
      streetType: 'Street',
      unitType: 'Suite',
      unit: '901',
      city: 'Oklahoma City',
      region: 'OK',
      postCode: '73102',
      zip4: '3202',
    },
  }));

describe('what other parsers get wrong', () =>
  testReadings({
    'PO Box 12 Columbus, GA 31902-0012': {
      poBox: '12',
      city: 'Columbus',
      region: 'GA',
      postCode: '31902',
      zip4: '0012',
    },
    '10 Maple Glen Ct 104, Marysville, OH 43040': {
      number: '10',
      street: 'Maple Glen',
      streetType: 'Ct',
      unit: '104',
      city: 'Marysville',
      region: 'OH',
      postCode: '43040',
    },
    '100 State Hwy 93, Lot C, Boulder, CO 80303': {
      number: '100',
      street: 'State Hwy 93',
      unitType: 'Lot',
      unit: 'C',
      city: 'Boulder',
      region: 'CO',
      postCode: '80303',
    },
    '100 SW West Point Ct, Portland, OR, 97201': {
      number: '100',
      preDirection: 'SW',
      street: 'West Point',
      streetType: 'Ct',
      city: 'Portland',
      region: 'OR',
      postCode: '97201',
    },
    '100 Oak Town Center, Elk Grove Village, Illinois, 60007': {
      number: '100',
      street: 'Oak Town',
      streetType: 'Center',
      city: 'Elk Grove Village',
      region: 'IL',
      postCode: '60007',
    },
  }));

describe('what fits nowhere is kept', () =>
  testReadings({
    '12 Oak St, Boston, MA 02108 (ring twice) 617-555-0143': {
      ...oak,
      ...boston,
      unparsed: 'ring twice, 617-555-0143',
      doubts: ['unparsed-words'],
    },
    '12 Oak St, Boston, Suffolk County, MA 02108': {
      ...oak,
      ...boston,
      unparsed: 'Suffolk County',
      doubts: ['unparsed-words'],
    },
    '12 Oak St, Boston, MA 02108, Apt 4': { ...oak, ...boston, unitType: 'Apt', unit: '4' },
  }));

test('of two addresses the first is read, and the second kept', () => {
  const address = parseAddress('12 Oak St Boston MA 02108 or 5 Elm Ave Reno NV 89501');
  expect(parseAddress(String(address))).toEqual(address);
  expect(address).toMatchObject({
    ...oak,
    ...boston,
    unparsed: 'or 5 Elm Ave Reno NV 89501',
  });
});

test.each([
  '12 Oak St Apt 4 Boston MA 02108',
  ' 12  Oak St.,Apt. 4,\r\nBoston ,MA  02108. ',
  '\ufeff12\u00a0Oak St – Apt #4 – Boston\tMA\u200b 02108',
  '"１２ Oak St; Apt4 | Boston, MA02108"',
  '12 Oak St, Apt 4, Boston, Massachusetts, 2108.0, United States of America',
])('%j is the same as its clean form', (text) => {
  expect(parseAddress(text).toJSON()).toEqual({ ...oak, unitType: 'Apt', unit: '4', ...boston, country: 'US' });
});

test.each([
  '',
  '  ',
  '???',
  'unknown',
  'call me',
  'N/A',
  'none',
  'OK',
  'same as above',
  'no way',
  'call me at 5 pm',
  'moved in 2019',
  '123',
  '617-555-0143',
  '12/31/2020',
  'jo@example.com',
  'Jo Doe',
  'Ann and Bob',
])('%j is refused', (text) => {
  expect(() => parseAddress(text)).toThrow(failsWith('INVALID_FORMAT', 'it has no street, box, city or post code'));
  expect(tryParseAddress(text)).toBeUndefined();
});

test('bad arguments are named', () => {
  expect(() => parseAddress(null)).toThrow(failsWith('INVALID_ARGUMENT', 'expected text, not null'));
  expect(() => parseAddress('1 '.repeat(1001))).toThrow(failsWith('LIMIT_EXCEEDED', 'over 2000 characters'));
  expect(() => tryParseAddress('12 Oak St', { country: 'Atlantis' })).toThrow(
    failsWith('INVALID_ARGUMENT', 'Atlantis'),
  );
});

test('the option country applies only where the text does not show its own', () => {
  expect(parseAddress('12 rue Peel, Laval', { country: 'CA' })).toMatchObject({ street: 'Peel', country: 'CA' });
  expect(parseAddress('12 High St, Bath', { country: 'GB' })).toMatchObject({ lines: ['12 High St'], country: 'GB' });
  expect(parseAddress('12 Oak St, London', { country: 'US' }).toJSON()).toEqual({
    ...oak,
    city: 'London',
    country: 'US',
  });
  expect(parseAddress('12 Oak St, Boston MA 02108', { country: 'GB' }).country).toBe('US');
  expect(parseAddress('Markt 1, 04109 Leipzig', { country: 'DE' })).toMatchObject({ postCode: '04109', country: 'DE' });
  expect(parseAddress('Markt 1, 04109 Leipzig', { country: 'US' })).toMatchObject({
    postCode: '04109',
    country: 'DE',
  });
  expect(tryParseAddress('call me', { country: 'DE' })).toBeUndefined();
});

test.each([
  ['12 Oak St, Boston, MA 73102', 'ZIP code 73102 is in Oklahoma City, OK, not in MA', 'post-code-mismatch'],
  ['12 Oak St, Boston, MA 02000', 'there is no ZIP code "02000"', 'post-code-unknown'],
  ['12 Oak St, Reno, NV 8950', 'there is no ZIP code "8950"', 'post-code-unknown'],
  ['12 Oak St, Boston, ZZ 02108', '"ZZ" is no state of the US', 'region-unknown'],
  ['12 Oak St, Toronto, ON V6B 1H6', 'postal code V6B 1H6 is in BC, not ON', 'post-code-mismatch'],
  ['12 Oak St, Toronto, ON 02108', '"02108" is not a Canadian postal code', 'post-code-unknown'],
  ['12 Oak St, Boston, MA 02108, Atlantis', '"Atlantis" is no country', 'unparsed-words'],
  ['Zorbl 1, 04109 Quenti', 'its country is not known', 'country-unknown'],
])('strict mode refuses %j, which is otherwise a doubt', (text, reason, doubt) => {
  expect(() => parseAddress(text, { strict: true })).toThrow(failsWith('INVALID_VALUE', reason));
  expect(parseAddress(text).doubts).toEqual([doubt]);
});

test.each([
  '12 Oak St',
  '12 Oak St, Boston MA 2108',
  'PSC 802 Box 74, APO AE 09499',
  '1 Bay St, Toronto ON M5J 2N8',
  'Markt 1, 04109 Leipzig, Germany',
])('strict mode accepts %j', (text) => {
  expect(parseAddress(text, { strict: true })).toEqual(parseAddress(text));
});

describe('properties', () => {
  test('printing and parsing again gives an equal address', () => {
    fc.assert(
      fc.property(fc.oneof(americanParts, canadianParts), (parts) => {
        const address = PostalAddress.of(parts);
        const line = address.toString();
        for (const text of [line, line.toLowerCase(), address.toLabel(), address.toLabel({ abbreviate: true })]) {
          expect(parseAddress(text).key, text).toBe(address.key);
        }
      }),
      { numRuns: 800 },
    );
  });

  test('commas and line breaks do not change the parts', () => {
    fc.assert(
      fc.property(americanParts, (parts) => {
        // With no comma, a direction before the city may be the city's, and a lone letter may be either.
        fc.pre(parts.postDirection === undefined && !/\d/.test(parts.city));
        const label = PostalAddress.of(parts).toLabel();
        expect(parseAddress(label.replace(/[,\n]/g, ' ')).toJSON(), label).toEqual(parseAddress(label).toJSON());
      }),
      { numRuns: 1000 },
    );
  });

  test('any text gives an address or a ZError, loses no name, and comes back from its JSON', () => {
    fc.assert(
      fc.property(fc.oneof({ arbitrary: wordSalad, weight: 5 }, fc.string({ unit: 'binary' })), (text) => {
        const address = tryParseAddress(text);
        if (!address) return;
        const names = (words) => words.match(/Zorbl|Quenti|Vrask|Mÿx|東京|4B/g)?.sort();
        expect(names(address.toString()), text).toEqual(names(text));
        expect(PostalAddress.of(JSON.parse(JSON.stringify(address)))).toEqual(address);
        expect(address.equals(address)).toBe(true);
        expect(address.toLabel({ abbreviate: true })).not.toMatch(/UNDEFINED/);
      }),
      { numRuns: 2000 },
    );
  });
});
