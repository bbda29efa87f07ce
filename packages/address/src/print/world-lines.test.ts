import { expect, test } from 'vitest';
import { PostalAddress, parseAddress } from '../index.js';

const parts = { number: '5', street: 'Elm', district: 'Old Town', city: 'Zorbl', region: 'XY', postCode: '999' };

test.each([
  ['DE', 'Elm 5\nOld Town\n999 Zorbl\nXY'],
  ['FR', '5 Elm\nOld Town\n999 Zorbl\nXY'],
  ['GB', '5 Elm\nOld Town\nZorbl\nXY\n999'],
  ['AU', '5 Elm\nOld Town\nZorbl XY 999'],
  ['IT', 'Elm 5\nOld Town\n999 Zorbl XY'],
  ['BR', 'Elm, 5\nOld Town\nZorbl-XY\n999'],
  ['MX', 'Elm 5\nOld Town\n999 Zorbl, XY'],
  ['IN', '5 Elm\nOld Town\nZorbl 999\nXY'],
  ['HU', 'Zorbl\nXY\nElm 5\nOld Town\n999'],
  ['AE', '5 Elm\nOld Town\nZorbl\nXY 999'],
])('a label for %s has that order', (country, label) => {
  expect(PostalAddress.of({ ...parts, country }).toLabel({ country })).toBe(label);
});

test.each([
  ['5 Hauptstraße, Berlin 10117, Germany', 'Hauptstraße 5\n10117 Berlin\nGermany'],
  ['Postfach 12, 50442 Köln, Germany', 'Postfach 12\n50442 Köln\nGermany'],
  ['BP 4, 38005 Grenoble Cedex 1, France', 'BP 4\n38005 Grenoble Cedex 1\nFrance'],
  ['3/45 George St Parramatta NSW 2150', '3/45 George St\nParramatta NSW 2150\nAustralia'],
  ['愛知県名古屋市中区栄9-1-2 〒460-0008', '〒460-0008\n愛知県名古屋市中区栄9-1-2\nJapan'],
])('%s', (text, label) => expect(parseAddress(text).toLabel()).toBe(label));

test('an address of lines alone prints them as they are', () => {
  const address = PostalAddress.of({
    lines: ['Acme', 'Markt 1'],
    unit: '4',
    city: 'Leipzig',
    postCode: '04109',
    country: 'DE',
  });
  expect(address.toLabel()).toBe('4\nAcme\nMarkt 1\n04109 Leipzig\nGermany');
});

test('a new part rewrites the lines, and new lines drop the old parts', () => {
  const address = parseAddress('Acme GmbH, Markt 1, 04109 Leipzig');
  expect(address.with({ number: '2' }).lines).toEqual(['Acme GmbH', 'Markt 2']);
  expect(address.with({ label: 'work' }).lines).toEqual(address.lines);
  const moved = address.with({ lines: ['Ring 7'] });
  expect(String(moved)).toBe('Ring 7, 04109 Leipzig, Germany');
  expect(moved.equals(parseAddress('Ring 7, 04109 Leipzig'))).toBe(true);
});
