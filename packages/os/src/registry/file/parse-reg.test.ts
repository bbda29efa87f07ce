import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRaw, toRaw } from '../value.js';
import { formatReg } from './format-reg.js';
import { KeyTree } from './key-tree.js';
import { parseReg } from './parse-reg.js';
import { RegText } from './reg-text.js';

const HEAD = 'Windows Registry Editor Version 5.00\n\n[HKEY_USERS\\a]\n';
const parse = (text, encoding = 'utf8') => parseReg(new RegText(Buffer.from(text, encoding)).text, { source: 'it' });
const dataOf = ({ statements }) => statements.flatMap(({ raw }) => (raw ? [fromRaw(raw).data] : []));

test('reads a file however it was edited and saved', () => {
  const text = `${HEAD} "a" = "é\\\\" ; note\n"b"=DWORD:1f\n"c"=hex(2):41,00,\\ \n  00,00\n@="two\nlines"`;
  for (const file of [parse(text), parse(`\ufeff${text}`, 'utf16le'), parse(text, 'utf16le'), parse(text, 'latin1')]) {
    expect(dataOf(file)).toEqual(['é\\', 31, 'A', 'two\nlines']);
  }
});

test('later statements win', () => {
  const { statements } = parse(`${HEAD}"x"="1"\n[HKU\\a\\b]\n[-HKU\\A]\n[HKU\\a\\c]\n"y"="1"\n"Y"=-`);
  const tree = new KeyTree(statements);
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
  ['REGEDIT4\n@=""', 'line 2 has a value that belongs to no key'],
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
      const bytes = formatReg(
        [
          { kind: 'key', path },
          { kind: 'value', path, name, raw: toRaw(value) },
        ],
        version,
      );
      const file = parseReg(new RegText(bytes).text, { source: 'it', isExport: true });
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

test.each([
  ['[HKEY_USERS\\b] ; see [1]', 'b'],
  ['[HKEY_USERS\\b];[1] and more', 'b'],
  ['[HKEY_USERS\\b[1]] ; note', 'b[1]'],
  ['[HKEY_USERS\\b];c]', 'b];c'],
])('the key of %s', (line, name) => expect(parse(HEAD + line).statements[1].path).toEqual(['HKEY_USERS', name]));

test.each([
  [String.raw`C:\new\readme.txt`, String.raw`C:\new\readme.txt`],
  [String.raw`%TEMP%\new`, String.raw`%TEMP%\new`],
  [String.raw`docs\new\Plan`, String.raw`docs\new\Plan`],
  [String.raw`C:\\new\r\nnext`, 'C:\\new\r\nnext'],
])('the backslashes of %s', (written, text) => expect(dataOf(parse(`${HEAD}"p"="${written}"`))).toEqual([text]));

test.each(['\x1a', '\r\n\0\0', `\n\x1a${HEAD}`, '\n[-HKU\\b]\n"y"="ignored"'])('as regedit, passes over %j', (tail) => {
  for (const encoding of ['utf8', 'utf16le']) expect(dataOf(parse(`${HEAD}"x"="1"${tail}`, encoding))).toEqual(['1']);
});
