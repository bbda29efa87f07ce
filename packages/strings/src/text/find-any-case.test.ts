import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findAnyCase } from './find-any-case.js';

test.each([
  ['İİİ Ankara', 'ANKARA', 4, 6],
  ['Maß und Straße', 'STRASSE', 8, 6],
  ['STRASSE', 'straẞe', 0, 7],
  ['in İstanbul', 'istanbul', 3, 8],
  ['in İstanbul', 'İSTANBUL'.toLowerCase(), 3, 8],
  ['ΟΔΥΣΣΕΥΣ', 'οδυσσευς', 0, 8],
  ['ßs s', 's', 1, 1],
  ['sß', 'ss', 1, 1],
  ['cafe\u0301 cafe', 'CAFE', 6, 4],
  ['cafe\u0301', 'CAFÉ', 0, 5],
  ['😀 oﬃce', 'Office', 3, 4],
  ['𐐀', '𐐨', 0, 2],
  ['abc', '', 0, 0],
])('%j has %j', (text, target, index, length) => expect(findAnyCase(text, target)).toEqual({ index, length }));

test('agrees with indexOf on ASCII', () => {
  const ab = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'A', 'b', 'B'), minLength: 1, maxLength });
  fc.assert(
    fc.property(ab(30), ab(5), fc.nat(8), (text, target, from) => {
      expect(findAnyCase(text, target, { from })?.index ?? -1).toBe(
        text.toLowerCase().indexOf(target.toLowerCase(), from),
      );
    }),
  );
});

test('finds any text in its upper and lower case', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      for (const target of [text.toUpperCase(), text.toLowerCase()]) {
        expect(findAnyCase(text, target)).toEqual({ index: 0, length: text.length });
      }
    }),
  );
});
