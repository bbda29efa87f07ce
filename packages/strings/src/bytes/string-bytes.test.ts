import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromCString, fromPascalString, toCString, toPascalString } from './string-bytes.js';

test('known bytes', () => {
  expect([...toCString('é')]).toEqual([0xc3, 0xa9, 0]);
  expect([...toCString('€', { encoding: 'cp1252' })]).toEqual([0x80, 0]);
  expect([...toPascalString('é', { encoding: 'macintosh' })]).toEqual([1, 0x8e]);
  expect(fromCString(Uint8Array.of(65, 0, 0xff))).toBe('A');
  expect(fromPascalString(Uint8Array.of(2, 0x93, 0xfa, 0xff), { encoding: 'shift_jis' })).toBe('日');
});

test('text round-trips, even after what looks like a byte-order mark', () => {
  fc.assert(
    fc.property(fc.constantFrom('', '\ufeff'), fc.string({ unit: 'binary', maxLength: 60 }), (mark, rest) => {
      const text = mark + rest.replaceAll('\0', '');
      expect(fromCString(toCString(text))).toBe(text);
      expect(fromPascalString(toPascalString(`${text}\0`))).toBe(`${text}\0`);
    }),
  );
});

test.each([
  [() => toCString('a\0b'), 'INVALID_VALUE'],
  [() => toCString('\ud800'), 'INVALID_VALUE'],
  [() => toCString('é', { encoding: 'ascii' }), 'INVALID_VALUE'],
  [() => toCString('a', { encoding: 'utf-16' }), 'UNSUPPORTED'],
  [() => toCString('a', { encoding: 'gbk' }), 'UNSUPPORTED'],
  [() => toPascalString('é'.repeat(128)), 'OUT_OF_RANGE'],
  [() => fromCString(Uint8Array.of(65)), 'TRUNCATED'],
  [() => fromCString(Uint8Array.of(0xff, 0)), 'INVALID_FORMAT'],
  [() => fromPascalString(Uint8Array.of(2, 65)), 'TRUNCATED'],
  [() => fromPascalString(Uint8Array.of()), 'TRUNCATED'],
])('nothing is cut or replaced: %#', (action, code) => expect(action).toThrow(expect.objectContaining({ code })));
