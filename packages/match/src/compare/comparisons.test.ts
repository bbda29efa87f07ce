import { editDistance } from '@zdir/strings';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byCode, byDate, bySpelling, byText, byWords } from './comparisons.js';
import { isOneEdit } from './likeness.js';

const values = { weightOf: (word) => (['school', 'city', 'of'].includes(word) ? 0.3 : 6) };

test.each([
  [byCode, 'AB1234', 'AB1243', 'typo'],
  [byCode, 'AB1234', 'AB4321', undefined],
  [bySpelling, 'kowalski', 'kowalsky', 'typo'],
  [bySpelling, 'kowalski', 'cowalsky', 'near'],
  [bySpelling, 'kowalski', 'novak', undefined],
  [byText, 'the long winter', 'long winter, the', 'close'],
  [byText, 'the long winter', 'a short summer', undefined],
  [byWords, 'alder school', 'school of alder', 'close'],
  [byWords, 'alder', 'alder montessori', 'within'],
  [byWords, 'alder city school', 'birch city school', undefined],
  [byDate, '1980-03-04', '1980-04-03', 'typo'],
  [byDate, '1980-03-04', '1980-03-25', 'two parts'],
  [byDate, '1980-03-04', '1980-11-25', 'year'],
  [byDate, '1980-03-04', '1991-11-25', undefined],
])('pair %# is at its level, either way round', (comparison, a, b, level) => {
  expect([comparison.compare(a, b, values), comparison.compare(b, a, values)]).toEqual([level, level]);
});

test('the quick test for one edit agrees with the distance', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 5 });
  fc.assert(
    fc.property(word, word, (a, b) => isOneEdit(a, b) === editDistance(a, b) <= 1),
    { numRuns: 3000 },
  );
});

test('any two texts are at a level that the comparison has', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constant('ab '.repeat(9000)));
  fc.assert(
    fc.property(
      fc.constantFrom(byCode, byDate, bySpelling, byText, byWords),
      text,
      text,
      ({ compare, levels }, a, b) => {
        expect([undefined, ...Object.keys(levels)]).toContain(compare(a, b, values));
      },
    ),
  );
});
