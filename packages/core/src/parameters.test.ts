import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatParameters, parseParameters, tryParseParameters } from './parameters.js';

test.each([
  ['', {}],
  [' HOW=PERCENT\n amount=50 ', { HOW: 'PERCENT', amount: '50' }],
  [`a="x y" b='say "hi"' c= d=""`, { a: 'x y', b: 'say "hi"', c: '', d: '' }],
  [String.raw`a="C:\My Files" b="\"\\" c=x=O'Neil`, { a: 'C:\\My Files', b: '"\\', c: "x=O'Neil" }],
])('reads %j', (text, expected) => {
  expect(Object.fromEntries(parseParameters(text))).toEqual(expected);
});

test.each([
  ['a=1 secret', 'expected at character 5'],
  ['=secret', 'expected at character 1'],
  ['a="secret', 'no closing quote'],
  ['a="secret"b=1', 'text follows'],
  ['a=secret a=secret', 'given twice'],
])('refuses %j without showing a value', (text, reason) => {
  expect(() => parseParameters(text)).toThrow(reason);
  expect(() => parseParameters(text)).not.toThrow('secret');
  expect(tryParseParameters(text)).toBeUndefined();
});

test('refuses text past the limit, and a name that could not be read back', () => {
  expect(() => parseParameters('a'.repeat(1_000_001))).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
  expect(() => formatParameters({ 'a b': 1 })).toThrow('one word');
});

test('formats an object', () => {
  expect(formatParameters({ x: 400, on: true, off: undefined, s: '' })).toBe('x=400 on=true s=""');
});

const awkward = fc.string({ unit: fc.constantFrom(...'a="\'\\ \né') });

test('round-trips any values', () => {
  fc.assert(
    fc.property(fc.array(awkward), (values) => {
      const parameters = new Map(values.map((value, i) => [`p${i}`, value]));
      expect(parseParameters(formatParameters(parameters))).toEqual(parameters);
    }),
  );
});

test('whatever it reads prints back to the same', () => {
  fc.assert(
    fc.property(awkward, (text) => {
      const parameters = tryParseParameters(`a=${text}`);
      if (parameters) expect(parseParameters(formatParameters(parameters))).toEqual(parameters);
    }),
  );
});
