import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NamedString, StringDictionary } from '../index.js';

const named = (body) => NamedString.parse(`<Z name=t>${body}</Z>`);

test.each(['<Z name=a/b>x<\\Z>', ' <z NAME = "a/b" >x</z>\n', "<Z name='a/b'>x<Z>"])('%j', (source) => {
  const string = NamedString.parse(source);
  expect([string.name, string.format()]).toEqual(['a/b', 'x']);
});

test.each([
  ['&ldquo&eacutet&eacute;&rdquo&hellip', '“été”…'],
  ['&nbsp&iquest&Agrave&times&szlig&divide&yuml&pi&pound&para&micro', '\xa0¿À×ß÷ÿπ£¶µ'],
  ['&amp;lt; &amp;replace00 &lt;br&gt;', '&lt; &replace00 <br>'],
  ['a<br>b<BR/>c\r\nd', 'a\nb\nc\nd'],
  ['&#233;&#x1F600; & <b> <Zed>', 'é😀 & <b> <Zed>'],
])('body %j', (body, text) => expect(named(body).format()).toBe(text));

test.each([
  ['plain', 'expected <Z name=…>'],
  ['<Z>x</Z>', 'expected <Z name=…>'],
  ['<Z name=a>x', '"a" has no closing'],
  ['<Z name=a>x<Z name=b>y</Z>', '"a" has no closing'],
  ['<Z name=a>x</Z> y', '"y" is outside'],
  ['<Z name=a>\nAT&T</Z>', 'line 2: "&T" is not a known entity'],
  ['<Z name=a>&#xD800;</Z>', 'not a known entity'],
  ['<Z name=a>&replace1</Z>', 'two digits'],
])('%j is refused', (source, message) => {
  expect(() => NamedString.parse(source)).toThrow(message);
  expect(NamedString.tryParse(source)).toBeUndefined();
});

test('parameters', () => {
  const string = named('&replace01;0 &replace001 &replace01');
  expect(string.parameters).toEqual([0, 1]);
  expect(string.format(0, 'b', 'spare')).toBe('b0 01 b');
  expect(String(string.with({ 1: '' }))).toBe('0 &replace001 ');
  expect(() => string.format('a')).toThrow('&replace01 has no value');
});

const hostile = fc.string({
  unit: fc.constantFrom(
    '&replace01',
    '&amp',
    ';',
    '$&',
    '<br>',
    '</Z>',
    '<Z name=a>',
    '&',
    '#',
    '\r',
    '\n',
    'é',
    '<',
    '"',
  ),
});

test('a value is never expanded, in steps or after a trip through markup', () => {
  fc.assert(
    fc.property(hostile, hostile, (first, second) => {
      const half = named('&replace00;&replace01;;').with({ 0: first });
      const stored = NamedString.parse(JSON.parse(JSON.stringify(half)));
      expect(stored.equals(half)).toBe(true);
      for (const string of [half, stored]) expect(string.format('unused', second)).toBe(`${first}${second};`);
    }),
  );
});

test('any markup is refused, or read and written back', () => {
  fc.assert(
    fc.property(hostile, (body) => {
      const written = String(StringDictionary.tryParse(`<Z name="x y">${body}</Z>`) ?? '');
      expect(String(StringDictionary.parse(written))).toBe(written);
    }),
    { numRuns: 500 },
  );
});

test('overrides make a new dictionary', () => {
  const english = StringDictionary.parse('# Greetings\n<Z name=hi>Hello &replace00</Z>\n<Z name=__proto__>Bye</Z>');
  const french = english.withOverrides(StringDictionary.parse('<Z name=hi>Salut &replace00</Z>'));
  expect([english, french].map((strings) => strings.get('hi').format('Zoë'))).toEqual(['Hello Zoë', 'Salut Zoë']);
  expect([french.size, french.has('__proto__'), french.has('toString')]).toEqual([2, true, false]);
  expect(french.resolve('<Z name=hi>Hi &replace00</Z>').format(1)).toBe('Salut 1');
  expect(french.resolve('<Z name=new>New</Z>').format()).toBe('New');
  expect(() => french.get('new')).toThrow('Cannot find named string "new"');
});

test.each([
  ['<Z name=a>x</Z>\n<Z name=a>x</Z>\n<Z name=a>y</Z>', 'line 3: "a" already has another text'],
  ['<Z name=a>x</Z>\nZ name=b>y</Z>', 'line 2: expected <Z name=…>'],
  ['{"a": "x"}', 'has no <Z name=…> tag'],
])('dictionary %j is refused', (source, message) => expect(() => StringDictionary.parse(source)).toThrow(message));

test('a whole name with its semicolon outranks a shorter one that it starts with', () => {
  const read = (body) => NamedString.parse(`<Z name=a>${body}</Z>`).format();
  expect(['&notin;', '&notin', '&centerdot;', 'caf&eacutes;'].map(read)).toEqual(['∉', '¬in', '·', 'cafés;']);
});
