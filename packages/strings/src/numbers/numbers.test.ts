import fc from 'fast-check';
import { expect, test } from 'vitest';
import { numberToWords, ordinal, ordinalSuffix, tryWordsToNumber, wordsToNumber } from '../index.js';

test.each([
  [-0, {}, 'zero'],
  [458, {}, 'four hundred fifty eight'],
  [25.42, {}, 'twenty five point four two'],
  [-1e-7, {}, 'minus zero point zero zero zero zero zero zero one'],
  ['25.40', {}, 'twenty five point four zero'],
  [1500, { commas: true }, 'one thousand, five hundred'],
  [121_005, { and: true, commas: true, hyphens: true }, 'one hundred and twenty-one thousand and five'],
  [21, { ordinal: true, hyphens: true }, 'twenty-first'],
  [40, { ordinal: true }, 'fortieth'],
  [1e21, {}, 'one sextillion'],
  [10n ** 45n, {}, 'one quattuordecillion'],
  [10n ** 63n, {}, 'one vigintillion'],
  [10n ** 303n, { ordinal: true }, 'one centillionth'],
])('numberToWords(%s, %j)', (n, options, words) => expect(numberToWords(n, options)).toBe(words));

test.each([Number.NaN, Infinity, '', '1e+9', '1,5', null, [1], 10n ** 309n])('no words for %s', (n) => {
  expect(() => numberToWords(n)).toThrow(/^Cannot write words/);
});

test('ordinals', () => {
  expect([0, 1, 22, 103, 111, 1012, -11, -1, 10n ** 20n + 3n].map(ordinal).join(' ')).toBe(
    '0th 1st 22nd 103rd 111th 1012th -11th -1st 100000000000000000003rd',
  );
  expect(ordinalSuffix(42)).toBe('nd');
  expect(() => ordinal(1.5)).toThrow('not a whole number');
  expect(() => numberToWords(1.5, { ordinal: true })).toThrow('not a whole number');
});

test.each([
  ['thirty five thousand', 35_000],
  ['two hundred fifty million', 250_000_000],
  ['seventy five hundred', 7500],
  ['twelve hundred thousand', 1_200_000],
  ['  One Thousand, Two Hundred and Six ', 1206],
  ['a hundred and one', 101],
  ['a million', 1e6],
  ['hundredth', 100],
  ['twenty-first', 21],
  ['4th', 4],
  ['-11th', -11],
  ['1,234.50', 1234.5],
  ['.5', 0.5],
  ['negative point oh five', -0.05],
  ['1.1 million', 1_100_000],
  ['two point five billion', 2.5e9],
  ['one thousand point five', 1000.5],
  ['3 million 200 thousand', 3_200_000],
  ['minus zero', 0],
  ['9007199254740993', 9007199254740993n],
])('wordsToNumber(%j)', (text, value) => expect(wordsToNumber(text)).toBe(value));

test.each(
  `|and|a|minus|point|banana|five apples|one two|nineteen eighty four|twenty ten|twenty zero|twenty, one|one hundred and
|one thousand,|one thousand two thousand|one thousand one million|one thousand twelve hundred|one hundred hundred|one thousand zero
|million million|first hundred|twentieth one|one third|a hundredth|one point|one point ten|one point fifth|1st thousand|4st|1,5|1 000
|5-6|1.2.3|1e3|--5|five-|one thousand 2.5 million|constructor|thousandth one|.`
    .replaceAll('\n', '')
    .split('|'),
)('%j is no number', (text) => {
  expect(() => wordsToNumber(text)).toThrow(expect.objectContaining({ code: 'INVALID_FORMAT' }));
  expect(tryWordsToNumber(text)).toBeUndefined();
});

test('no digit is lost to the type of the result', () => {
  expect(wordsToNumber('two', { as: 'bigint' })).toBe(2n);
  expect(wordsToNumber('two point five zero', { as: 'string' })).toBe('2.50');
  expect(() => wordsToNumber('two point five', { as: 'bigint' })).toThrow('not a whole number');
  expect(() => wordsToNumber('9007199254740993', { as: 'number' })).toThrow('lose some of its digits');
  expect(() => wordsToNumber('0.12345678901234567891')).toThrow('lose some of its digits');
  expect(() => wordsToNumber('one '.repeat(6000))).toThrow('over 20000 characters');
});

const style = fc.record({ commas: fc.boolean(), hyphens: fc.boolean(), and: fc.boolean() });

test('every double round-trips', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), style, (n, options) => {
      expect(wordsToNumber(numberToWords(n, options), { as: 'number' })).toBe(n || 0);
    }),
    { numRuns: 1000 },
  );
});

test('whole numbers round-trip as words, ordinal words and ordinal figures', () => {
  const most = 10n ** 309n - 1n;
  const whole = fc.oneof(fc.bigInt(-2000n, 2_000_000n), fc.bigInt(-most, most));
  fc.assert(
    fc.property(whole, style, (n, options) => {
      const forms = [numberToWords(n, options), numberToWords(n, { ...options, ordinal: true }), ordinal(n)];
      expect(forms.map((text) => wordsToNumber(text, { as: 'bigint' }))).toEqual([n, n, n]);
    }),
    { numRuns: 500 },
  );
});

test('any run of number words is read or refused, never a crash', () => {
  const word = fc.constantFrom(
    ...'zero one ten forty hundred thousand million third a and point oh - , 7 2.5 .'.split(' '),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 6 }), (words) => {
      expect(tryWordsToNumber(words.join(' '), { as: 'string' }) ?? '0').toMatch(/^-?\d+(\.\d+)?$/);
    }),
    { numRuns: 3000 },
  );
});
