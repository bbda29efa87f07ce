import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldText, foldWords } from './fold-text.js';

test.each([
  ['José  García-López', 'josegarcialopez'],
  ['STRASSE', 'strasse'],
  ['Straße', 'strasse'],
  ['Łódź', 'lodz'],
  ['İzmir', 'izmir'],
  ['Ｎｏ．５', 'no5'],
  ['Οδός', foldText('ΟΔΟΣ')],
  ['-- ', ''],
])('%s folds to %s', (text, key) => {
  expect(foldText(text)).toBe(key);
});

test('a mark that is a vowel tells two words apart', () => {
  expect(foldText('किम')).not.toBe(foldText('कम'));
});

test('the words of a text make up its key', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: 'grapheme' })), (text) => {
      expect(foldWords(text).join('')).toBe(foldText(text));
    }),
  );
});
