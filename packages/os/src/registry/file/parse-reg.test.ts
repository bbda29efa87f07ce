import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRaw, toRaw } from '../value.js';
import { formatReg } from './format-reg.js';
import { KeyTree } from './key-tree.js';
import { parseReg } from './parse-reg.js';

const HEAD = 'Windows Registry Editor Version 5.00\n\n[HKEY_USERS\\a]\n';
const parse = (text, encoding = 'utf8') => parseReg(Buffer.from(text, encoding), 'it');
const dataOf = ({ statements }) => statements.flatMap(({ raw }) => (raw ? [fromRaw(raw).data] : []));

test('reads a file however it was edited and saved', () => {
  const text = `${HEAD} "a" = "é\\\\" ; note\n"b"=DWORD:1f\n"c"=hex(2):41,00,\\ \n  00,00\n@="two\nlines"`;
  for (const file of [parse(text), parse(`\ufeff${text}`, 'utf16le'), parse(text, 'utf16le'), parse(text, 'latin1')]) {
    expect(dataOf(file)).toEqual(['é\\', 31, 'A', 'two\nlines']);
  }
});

test('later statements win', () => {
  const { statements } = parse(`${HEAD}"x"="1"\n[HKU\\a\\b]\n[-HKU\\A]\n[HKU\\a\\c]\n"y"="1"\n"Y"=-`);
  const tree = new KeyTree(new KeyTree(statements).statements());
  expect(tree.read(['HKEY_USERS', 'a'])).toEqual({ keys: ['c'], values: new Map() });
  expect(tree.read(['HKEY_USERS', 'a', 'c']).values.size).toBe(0);
});

test.each([
  ['[HKEY_USERS]', 'line 1 must be'],
  [`${HEAD}"a"="open\n\n`, 'line 4 has a quote that is never closed'],
  [`${HEAD}"a"=dword:123456789`, 'line 4 has more after its end'],
  [`${HEAD}"a"=hex:123`, 'not pairs'],
  [`${HEAD}a=1`, 'line 4 is no [key]'],
  [`${HEAD}[Software]`, 'names no key'],
  [`${HEAD}[-HKU\\a]\n@=""`, 'line 5 has a value that belongs to no key'],
])('refuses bad text with its line (%#)', (text, message) => expect(() => parse(text)).toThrow(message));

const piece = fc.constantFrom(
  '"',
  '\\',
  '=',
  '@',
  ';',
  '[',
  ']',
  '-',
  ' ',
  'é',
  'n',
  '\n',
  '\r',
  'hex:',
  '0a',
  ',',
  'dword:',
);

test('any values round-trip, in both versions', () => {
  const text = fc.string({ unit: piece });
  const data = fc.oneof(
    text,
    fc.array(text),
    fc.uint8Array({ maxLength: 99 }),
    fc.nat(),
    fc.bigInt(0n, 2n ** 64n - 1n),
  );
  fc.assert(
    fc.property(text, data, fc.constantFrom(4, 5), (words, value, version) => {
      const [path, name] = [['HKEY_USERS', `k${words.replace(/[\\\r\n]/g, '')}`], words.replace(/[\r\n]/g, '')];
      const file = parseReg(
        formatReg({
          version,
          statements: [
            { kind: 'key', path },
            { kind: 'value', path, name, raw: toRaw(value) },
          ],
        }),
        'it',
      );
      expect([file.statements[1].path, file.statements[1].name, dataOf(file)]).toEqual([path, name, [value]]);
    }),
    { numRuns: 500 },
  );
});

test('no text crashes it', () => {
  fc.assert(
    fc.property(fc.string({ unit: piece }), (tail) => {
      try {
        expect(parse(HEAD + tail).statements.length).toBeGreaterThan(0);
      } catch (error) {
        expect(error.code).toBe('INVALID_FORMAT');
      }
    }),
    { numRuns: 2000 },
  );
});
