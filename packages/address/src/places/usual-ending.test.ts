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
