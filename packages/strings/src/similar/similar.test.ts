import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editDistance } from './edit-distance.js';
import { jaroWinkler } from './jaro-winkler.js';

const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c', '𠮷'), maxLength: 6 });

/** The definition, by recursion. */
function slowDistance(a, b) {
  if (a.length === 0 || b.length === 0) return a.length + b.length;
  const swapped = a.length > 1 && b.length > 1 && a[0] === b[1] && a[1] === b[0];
  return Math.min(
    slowDistance(a.slice(1), b) + 1,
    slowDistance(a, b.slice(1)) + 1,
    slowDistance(a.slice(1), b.slice(1)) + (a[0] === b[0] ? 0 : 1),
    swapped ? slowDistance(a.slice(2), b.slice(2)) + 1 : Infinity,
  );
}

test('editDistance agrees with its definition', () => {
  fc.assert(fc.property(word, word, (a, b) => editDistance(a, b) === slowDistance([...a], [...b])));
});

// The first three are the usual textbook examples.
test.each([
  ['MARTHA', 'MARHTA', 0.961],
  ['DWAYNE', 'DUANE', 0.84],
  ['DIXON', 'DICKSONX', 0.813],
  ['abc', 'xyz', 0],
  ['', 'a', 0],
  ['', '', 1],
])('jaroWinkler of %s and %s is %d', (a, b, similarity) => {
  expect(jaroWinkler(a, b)).toBeCloseTo(similarity, 3);
});

test('jaroWinkler is symmetric, and 1 only for equal texts', () => {
  fc.assert(
    fc.property(word, word, (a, b) => {
      expect(jaroWinkler(a, b)).toBeCloseTo(jaroWinkler(b, a), 12);
      expect(jaroWinkler(a, b) === 1).toBe(a === b);
    }),
  );
});

test.each([editDistance, jaroWinkler])('a text past the limit is refused', (compare) => {
  expect(() => compare('a'.repeat(10_001), 'a')).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
});
