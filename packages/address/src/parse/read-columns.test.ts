import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PostalAddress } from '../postal-address.js';
import { americanParts, canadianParts, wordSalad } from '../testing/arbitraries.js';
import { parseAddress, parseAddressColumns, tryParseAddressColumns } from './parse-address.js';

const boston = { city: 'Boston', region: 'MA', postCode: '02108' };

test.each([
  [{ street: ['Acme Inc', '12 Oak St', null, 'Suite 4'], ...boston }, 'Acme Inc, 12 Oak St, Suite 4, Boston, MA 02108'],
  [
    { street: '12 Oak St', unit: 4, city: ' Boston, ', region: 'Massachusetts', postCode: 2108, country: 'U.S.A.' },
    '12 Oak St, 4, Boston, MA 02108',
  ],
  [{ street: '12 Oak St Apt 4', unit: '#4', ...boston, postCode: '2108.0' }, '12 Oak St, Apt 4, Boston, MA 02108'],
  [
    { street: '12 Oak St', unit: '3rd floor', ...boston, postCode: 21081234 },
    '12 Oak St, Floor 3, Boston, MA 02108-1234',
  ],
  [{ poBox: '55', city: 'Boston, MA 02108' }, 'PO Box 55, Boston, MA 02108'],
  [{ street: '12 Oak St', unit: 'P.O. Box 55', ...boston }, '12 Oak St, PO Box 55, Boston, MA 02108'],
  [{ street: '12 Oak St, Boston, MA 02108', city: '' }, '12 Oak St, Boston, MA 02108'],
  [{ street: '12 Oak St, Boston, MA 02108', ...boston }, '12 Oak St, Boston, MA 02108'],
  [{ recipient: 'Jo Doe', street: 'Elm', ...boston }, 'Jo Doe, Elm, Boston, MA 02108'],
  [
    { street: 'Calle Luna 150', city: 'San Juan', postCode: 901, country: 'Puerto Rico' },
    '150 Calle Luna, San Juan, PR 00901',
  ],
  [
    { street: '12 rue Peel', city: 'Montréal', region: 'Québec', postCode: 'h3g1p1' },
    '12 rue Peel, Montréal, QC H3G 1P1, Canada',
  ],
  [
    { street: 'Markt 1', city: 'Leipzig', postCode: '04109', country: 'Deutschland' },
    'Markt 1, 04109 Leipzig, Germany',
  ],
  [{ street: 'Ring 1', city: 'Wien', postCode: '1010.0', country: 'AT' }, 'Ring 1, 1010 Wien, Austria'],
  [
    { street: '10 High St', unit: 'Flat 2', city: 'Bath', postCode: 'ba1 5aq' },
    'Flat 2, 10 High St, Bath BA1 5AQ, United Kingdom',
  ],
  [{ street: '12 Oak St Ste 4', unit: 'Room 4' }, '12 Oak St, Ste 4 Room 4'],
  [{ street: '12 Oak St', unit: 'c/o Jo Doe' }, 'c/o Jo Doe, 12 Oak St'],
  [{ postCode: 2108 }, '02108'],
  [{ country: 'France' }, 'France'],
])('%j', (columns, line) => {
  const address = parseAddressColumns(columns);
  expect(String(address).replace('#', '')).toBe(line);
  if (!('recipient' in columns)) expect(address.key).toBe(parseAddress(line).key);
});

test.each([
  [
    { street: 'Apt 4', unit: '12 Beacon St', ...boston },
    { number: '12', street: 'Beacon', unit: '4', doubts: undefined },
  ],
  [{ unit: '40 Elm Ave\nSalem, MA 01970' }, { number: '40', street: 'Elm', city: 'Salem', unit: undefined }],
  [
    { street: '12 Beacon St, Boston', postCode: '02108' },
    { street: 'Beacon', city: 'Boston', doubts: undefined },
  ],
  [
    { street: 'PO Box 12\nSalem', postCode: '01970' },
    { poBox: '12', city: 'Salem', recipient: undefined },
  ],
  [
    { street: 'Hauptstr. 5, 10117 Berlin', country: 'DE', city: 'Berlin' },
    { street: 'Hauptstr.', postCode: '10117', lines: ['Hauptstr. 5'] },
  ],
  [
    { street: 'Markt 1', city: '04109 Leipzig' },
    { city: 'Leipzig', postCode: '04109', country: 'DE' },
  ],
  [
    { street: 'Via Roma 1', city: 'Milano', region: 'MI', postCode: '20121' },
    { street: 'Via Roma', country: 'IT' },
  ],
  [
    { street: '10 Hay St', city: 'Perth', region: 'WA', postCode: '6000' },
    { street: 'Hay St', country: 'AU' },
  ],
  [
    { street: ['Rua das Flores, 12', 'Centro'], unit: 'Apto 3', city: 'Canoas', country: 'BR' },
    { number: '12', district: 'Centro', unitType: 'Apto', unit: '3' },
  ],
])('%j has each part in its place', (columns, parts) => expect(parseAddressColumns(columns)).toMatchObject(parts));

test.each([
  ['Rm 2', { unitType: 'Rm', unit: '2' }],
  ['Fl 2', { floor: '2', unit: undefined }],
  ['MS 25', { unitType: 'MS', unit: '25' }],
  ['Bldg C Ste 100', { buildingNumber: 'C', unitType: 'Ste', unit: '100' }],
  ['B 12', { unitType: undefined, unit: 'B 12' }],
  ['Rear', { unitType: 'Rear', unit: undefined }],
])('the unit column %j', (unit, parts) => {
  expect(parseAddressColumns({ street: '12 Oak St', unit, ...boston })).toMatchObject({ street: 'Oak', ...parts });
});

test.each([undefined, 'US', 'DE', 'GB'])(
  'the text of a street column stays the street under the option %s',
  (country) => {
    expect(parseAddressColumns({ street: 'Lindenweg 5', city: 'Celle' }, { country })).toMatchObject({
      street: 'Lindenweg',
      number: '5',
    });
    expect(parseAddressColumns({ street: 'Zorbl Quenti', city: 'Celle' }, { country }).street).toBe('Zorbl Quenti');
    expect(parseAddressColumns({ street: 'Salem', postCode: '01970' }, { country }).street).toBe('Salem');
  },
);

test('five digits alone do not make an address American', () => {
  const address = parseAddressColumns({ street: 'Unter den Linden 77', city: 'Berlin', postCode: 10117 });
  expect(address.toJSON()).toEqual({
    street: 'Unter den Linden',
    number: '77',
    lines: ['Unter den Linden 77'],
    city: 'Berlin',
    postCode: '10117',
    country: 'DE',
  });
  expect(parseAddressColumns({ street: '12 Oak St', city: 'Zorbl', postCode: 62701 }).country).toBe('US');
});

test('an unknown country is kept, or refused in strict mode', () => {
  const columns = { street: '12 Oak St', ...boston, country: 'Atlantis', label: 'home' };
  expect(parseAddressColumns(columns)).toMatchObject({ unparsed: 'Atlantis', label: 'home' });
  expect(() => parseAddressColumns(columns, { strict: true })).toThrow('"Atlantis" is no country');
  expect(() => parseAddressColumns({ ...boston, region: 'NH' }, { strict: true })).toThrow(
    'is in Boston, MA, not in NH',
  );
});

test.each([{}, { street: [' ', undefined], city: '-', label: 'home' }, { street: 'unknown' }])(
  '%j is refused',
  (columns) => {
    expect(() => parseAddressColumns(columns)).toThrow(expect.objectContaining({ code: 'INVALID_FORMAT' }));
    expect(tryParseAddressColumns(columns)).toBeUndefined();
  },
);

test('a misnamed column, or a cell of another type, is refused', () => {
  expect(() => tryParseAddressColumns({ city: 'Reno', zip: '89501' })).toThrow('"zip" is none of the columns');
  expect(() => parseAddressColumns({ city: new Date() })).toThrow('a column holds text or a number, not object');
});

test('columns give the same parts as one line does', () => {
  fc.assert(
    fc.property(fc.oneof(americanParts, canadianParts), (parts) => {
      const address = parseAddress(PostalAddress.of(parts).toString());
      const { city, region, postCode, zip4 = '', country } = address;
      const columns = { street: address.toStreetLines(), city, region, postCode: postCode + zip4, country };
      expect(parseAddressColumns(columns)).toEqual(address);
    }),
    { numRuns: 1000 },
  );
});

test('whatever the columns hold, no name is lost', () => {
  const cell = fc.option(
    wordSalad.map((text) => text.split(' ').slice(0, 3).join(' ')),
    { freq: 2 },
  );
  const cells = { street: wordSalad, unit: cell, poBox: cell, city: cell, region: cell, postCode: cell, country: cell };
  const names = (text) => new Set(text.toUpperCase().match(/ZORBL|QUENTI|VRASK|東京/g));
  fc.assert(
    fc.property(fc.record(cells), (columns) => {
      const address = tryParseAddressColumns(columns);
      if (!address) return;
      expect(names(String(address))).toEqual(names(Object.values(columns).join(' ')));
      expect(PostalAddress.of(address.toJSON())).toEqual(address);
    }),
    { numRuns: 800 },
  );
});
