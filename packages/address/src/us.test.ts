import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as world from './index.js';
import { americanParts, canadianParts } from './testing/arbitraries.js';
import * as us from './us.js';

test('it exports what the main entry does', () => {
  expect(Object.keys(us).sort()).toEqual(Object.keys(world).sort());
});

test('it reads North America as the main entry does', () => {
  fc.assert(
    fc.property(fc.oneof(americanParts, canadianParts), (parts) => {
      const text = us.PostalAddress.of(parts).toString().replaceAll(',', '');
      const address = us.parseAddress(text);
      expect(address).toBeInstanceOf(us.PostalAddress);
      expect(address.toJSON()).toEqual(world.parseAddress(text).toJSON());
      expect(address.equals(world.parseAddress(text))).toBe(true);
    }),
    { numRuns: 300 },
  );
});

test('it reads other countries by the general rules, and never takes them for the US in silence', () => {
  const parts = { street: 'Hauptstraße', number: '5', city: 'Berlin', postCode: '10117' };
  expect(us.parseAddress('Hauptstraße 5, 10117 Berlin, Germany')).toMatchObject({ ...parts, country: 'DE' });
  expect(us.parseAddress('Hauptstraße 5, 10117 Berlin')).toMatchObject({ ...parts, doubts: ['country-unknown'] });
  expect(us.parseAddress('10 Elm Street, London SW1A 2AA').country).toBe('GB');
});
