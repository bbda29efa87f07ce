import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNorthAmerican, readUsualAddress, tokenizeAmerican } from '../parse/read-north-american.js';
import { PostalAddress } from '../postal-address.js';
import { americanParts } from '../testing/arbitraries.js';

test('the short cut for a usual ending gives the parts that the whole search does', () => {
  let taken = 0;
  fc.assert(
    fc.property(americanParts, fc.boolean(), (parts, hasCommas) => {
      const line = PostalAddress.of(parts).toString();
      const text = hasCommas ? line : line.replaceAll(',', '');
      const tokens = tokenizeAmerican(text);
      const usual = readUsualAddress(tokens);
      if (!usual) return;
      taken++;
      expect(usual.draft, text).toEqual(readNorthAmerican({ text, tokens }, undefined).draft);
    }),
    { numRuns: 1000 },
  );
  expect(taken).toBeGreaterThan(500);
});

test.each([
  ['12 Oak St, Reno, NV 89501', true],
  ['12 oak st saint paul mn 55101-1234', true],
  ['12 Oak St, Reno, CA 89501', false],
  ['12 Oak St, Elko, NV 89501', false],
  ['12 Oak St, Reno, NV 89500', false],
])("the short cut is taken only for a ZIP code's own city and state: %s", (text, isTaken) => {
  expect(readUsualAddress(tokenizeAmerican(text)) !== undefined).toBe(isTaken);
});
