import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countWords, extractMatches, fieldAt, removeMatches, squishLines, stripLeading } from '../index.js';

test.each([
  ['Look, the parcel came!', 4],
  ["don't over-think 3.14 & co.", 4],
  ['wait—no--stop...now', 4],
  [' \t\n - ', 0],
  ['Привет,\u00a0мир', 2],
  ['東京へ go', 4],
])('countWords(%j)', (text, count) => expect(countWords(text)).toBe(count));

describe('stripLeading', () => {
  test('takes up to a count from each line, and leaves other lines alone', () => {
    expect(stripLeading('a\n\tb\r\n\t\tc\r', '\t')).toBe('a\nb\r\n\tc\r');
    expect(stripLeading('XXXa\nXb\n', 'X', { count: 2 })).toBe('Xa\nb\n');
    expect(stripLeading('..a.\nb', '.', { count: Infinity })).toBe('a.\nb');
  });

  test('anchors a pattern at each line, and never crosses one', () => {
    expect(stripLeading('1. a 2. b\n22. c', /\d+\. /g)).toBe('a 2. b\nc');
    expect(stripLeading(' \n a', /\s*/, { count: Infinity })).toBe('\na');
    expect(stripLeading('> > a', /^> /, { count: 2 })).toBe('a');
  });

  test('strict names the line', () => {
    expect(() => stripLeading('XXa\n\nXb', 'X', { count: 2, strict: true })).toThrow('line 3: it starts with 1, not 2');
    expect(() => stripLeading('a', 'a', { count: -1 })).toThrow('whole number from 0');
  });
});

test('matches ignore the flags and state of a pattern, and a string is literal', () => {
  const sticky = Object.assign(/\d*/y, { lastIndex: 3 });
  expect(extractMatches('a1b22', sticky)).toEqual(['1', '22']);
  expect(removeMatches('a1b22', sticky)).toBe('ab');
  expect(sticky.lastIndex).toBe(3);
  expect(removeMatches('a.b(c', '.b(')).toBe('ac');
  expect(extractMatches('abc', /x/)).toEqual([]);
  expect(() => removeMatches('undefined', undefined)).toThrow('must be a string or a RegExp');
});

describe('squishLines', () => {
  const text = ' a  \nb\n\n \n\nc\r\n\r\n\r\nd';
  test.each([
    [{}, ' a  \nb\n\nc\r\n\r\nd'],
    [{ removeAll: true }, ' a  \nb\nc\r\nd'],
    [{ carriageReturns: false, trimEnd: true }, ' a\nb\n\nc\r\n\r\n\r\nd'],
    [{ trimEnd: true }, ' a\nb\n\nc\r\n\r\nd'],
    [{ trimStart: true }, 'a  \nb\n\nc\r\n\r\nd'],
  ])('%j', (options, expected) => expect(squishLines(text, options)).toBe(expected));

  test('loses only white space, and once is enough', () => {
    const lines = fc.string({ unit: fc.constantFrom('a', ' ', '\t', '\n', '\r\n') });
    const options = fc.record({ removeAll: fc.boolean(), trimEnd: fc.boolean(), trimStart: fc.boolean() });
    fc.assert(
      fc.property(lines, options, (before, chosen) => {
        const after = squishLines(before, chosen);
        expect(after.match(/a+/g)).toEqual(before.match(/a+/g));
        expect(squishLines(after, chosen)).toBe(after);
      }),
    );
  });
});

test('fieldAt', () => {
  expect([0, 1, 2, -1, 2 ** 32].map((i) => fieldAt('  a \t b ', i))).toEqual(['a', 'b', undefined, 'b', undefined]);
  expect([1, 2, 3].map((i) => fieldAt('a||c', i, { separator: '|' }))).toEqual(['', 'c', undefined]);
  expect(fieldAt(' ', 0)).toBeUndefined();
  expect(() => fieldAt('a', 0.5)).toThrow('whole number');
  expect(() => fieldAt(null, 0)).toThrow('was given null');
});
