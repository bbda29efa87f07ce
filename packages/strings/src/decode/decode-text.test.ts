import { execFileSync, spawnSync } from 'node:child_process';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeStream, decodeText, detectEncoding } from './decode-text.js';

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf32le = (text) => Buffer.from(Uint32Array.from([...text], (c) => c.codePointAt(0)).buffer);
const ENCODE = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
  'utf-32le': utf32le,
  'utf-32be': (text) => utf32le(text).swap32(),
};

/** Cuts the bytes into chunks that all share one buffer, as a reading loop does. */
function* chunked(all, sizes) {
  const buffer = Buffer.alloc(Math.max(...sizes));
  for (let start = 0, i = 0; start < all.length; i++) {
    const count = all.copy(buffer, 0, start, start + sizes[i % sizes.length]);
    yield buffer.subarray(0, count);
    buffer.fill(0xff);
    start += count;
  }
}

async function streamed(chunks, options?) {
  const stream = decodeStream(chunks, options);
  let text = '';
  try {
    for await (const piece of stream) text += piece;
  } catch (error) {
    return { text, encoding: stream.encoding, error: `${error.code} ${error.message}` };
  }
  return { text, encoding: stream.encoding };
}

function whole(all, options?) {
  const encoding = detectEncoding(all, options);
  try {
    return { text: decodeText(all, options), encoding };
  } catch (error) {
    return { text: expect.any(String), encoding, error: `${error.code} ${error.message.replace(/ \(line \d+\)/, '')}` };
  }
}

describe.each(Object.keys(ENCODE))('%s', (encoding) => {
  test.each([
    'name,city\r\nAnn,Oslo\r\n',
    'Zoë’s café 😀',
    'Привет',
    'Καλημέρα κόσμε',
    'שלום עולם',
    'مرحبا',
    'नमस्ते दुनिया',
    'สวัสดีครับ',
    'Nguyễn Thị Hương',
    '姓名,城市\n王伟,上海\n',
    '上海\n',
    '김민준 서울특별시',
    '吾輩は猫である。名前はまだ無い。どこで生れたかとんと見当がつかぬ。',
  ])('%j with and without a mark', (text) => {
    expect(whole(ENCODE[encoding](text))).toEqual({ text, encoding });
    expect(whole(ENCODE[encoding](`\ufeff${text}`))).toEqual({ text, encoding });
  });

  test('any text round-trips, marked or named', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (rest) => {
        const text = `a${rest}`;
        expect(decodeText(ENCODE[encoding](`\ufeff${text}`))).toBe(text);
        expect(decodeText(ENCODE[encoding](text), { encoding })).toBe(text);
      }),
    );
  });

  test('a cut inside a character is an error', () => {
    expect(whole(ENCODE[encoding]('déjà vu 😀').subarray(0, -1)).error).toMatch(/^TRUNCATED .* byte offset \d+$/);
  });
});

test.each([
  ['caf\xe9', 'café'],
  ['\x93\x805\x94 \x96 it\x92s', '“€5” – it’s'],
  ['IRM\xc3', 'IRMÃ'],
  ['JOS\xc9\x92S caf\xe9', 'JOSÉ’S café'],
  ['\x84gro\xdf\x93', '„groß“'],
  ['voil\xe0\xa0\xbb, \xe9t\xe9', 'voilà\xa0», été'],
  ['Ren\xe9e\0\0\0M\xfcller\0\0', 'Renée\0\0\0Müller\0\0'],
  ['Donaudampfschifffahrtskapit\xe4nsm\xfctzen', 'Donaudampfschifffahrtskapitänsmützen'],
])('Windows-1252 %j', (raw, text) => {
  expect(whole(latin1(raw))).toEqual({ text, encoding: 'windows-1252' });
});

test.each(['', 'a', 'a\0b', 'one.txt\0two.txt\0', '1\t2\t3\t4\t', '\0\0\0\0', 'end\r\n\x1a', 'ș', 'a\ufffd\ufeff'])(
  'UTF-8 %j is not mistaken',
  (text) => expect(whole(bytes(text))).toEqual({ text, encoding: 'utf-8' }),
);

test.each([
  [bytes('a\né\n', [0xe9], ' x'), undefined, /^Cannot decode text as utf-8: invalid bytes at byte offset 5 \(line 3\)/],
  [bytes([0xe9], ' Zoë Müller'), undefined, /utf-8: invalid bytes at byte offset 0/],
  [bytes('Привет ', [0xff]), undefined, /byte offset 13/],
  [bytes('\ufeffab', [0xe9], 'c'), undefined, /byte offset 5 .*byte-order mark/],
  [bytes('caf', [0xc3]), undefined, /middle of a character, at byte offset 3/],
  [bytes('it', [0xe2, 0x80]), undefined, /middle of a character/],
  [bytes([0xed, 0xa0, 0x80]), 'utf8', /byte offset 0/],
  [ENCODE['utf-16le']('\ufeffa\ud800b'), undefined, /utf-16le: invalid bytes at byte offset 4/],
  [bytes([0xff, 0xfe, 0, 0, 0, 0, 0x11, 0]), undefined, /utf-32le: invalid bytes at byte offset 4/],
  [bytes('aé'), 'ascii', /us-ascii: invalid bytes at byte offset 1/],
  [bytes('a\n', [0x82, 0x20]), 'sjis', /shift_jis: invalid bytes at character 3 \(line 2\)/],
  [bytes('a', [0x82]), 'cp932', /middle of a character/],
  [bytes('a'), 'klingon', /"klingon" is not known/],
  ['text', undefined, /was given String/],
])('error %#', (all, encoding, message) => {
  expect(() => decodeText(all, { encoding })).toThrow(message);
});

test('a mark outranks a name, and a name may leave the byte order open', () => {
  expect(decodeText(bytes('\ufeffé'), { encoding: 'latin1' })).toBe('é');
  expect(decodeText(bytes('é'), { encoding: 'latin1' })).toBe('Ã©');
  for (const [name, encode] of Object.entries(ENCODE)) {
    expect(decodeText(encode('Zoë'), { encoding: name.replace(/[lb]e$/, '') })).toBe('Zoë');
  }
});

describe.skipIf(spawnSync('iconv', ['--version']).error)('beside iconv', () => {
  const high = Buffer.from(Array.from({ length: 128 }, (_, i) => i + 128));
  test.each(['CP1252', 'CP437', 'CP850', 'CP866', 'CP1250', 'ISO-8859-16'])('every character of %s', (encoding) => {
    const text = spawnSync('iconv', ['-c', '-f', encoding, '-t', 'UTF-8'], { input: high }).stdout.toString();
    expect(decodeText(high, { encoding }).replace(/[\x80-\x9f]/g, '')).toBe(text.replace(/[\x80-\x9f]/g, ''));
  });

  test.each([
    ['CP932', '髙橋 さん'],
    ['CP949', '똠방각하'],
    ['GB18030', '王伟 😀'],
    ['BIG5', '臺北市'],
    ['ISO-2022-JP', 'a東京b'],
  ])('%s, a byte at a time', async (encoding, text) => {
    const all = execFileSync('iconv', ['-f', 'UTF-8', '-t', encoding], { input: text });
    expect(await streamed(chunked(all, [1]), { encoding })).toMatchObject({ text });
  });
});

describe('decodeStream', () => {
  const ascii = 'plain line\n'.repeat(30_000);

  test.each([
    ['utf-8', bytes('é’')],
    ['windows-1252', bytes([0xe9, 0x92])],
  ])('a late first accent in %s', async (encoding, tail) => {
    const source = Readable.from([bytes(ascii), tail.subarray(0, 1), tail.subarray(1)]);
    expect(await streamed(source)).toEqual({ text: `${ascii}é’`, encoding });
  });

  test('yields the text before a late fault', async () => {
    const { text, error } = await streamed(chunked(bytes('é', ascii, [0xe9], ascii), [65_536]));
    expect(text).toBe(`é${ascii}`);
    expect(error).toContain(`byte offset ${ascii.length + 2};`);
  });

  test('holds back little of an endless source, and closes it', async () => {
    let [given, taken, closed] = [0, 0, false];
    function* endless() {
      try {
        for (; ; given += 1000) yield latin1('caf\xe9 '.repeat(200));
      } finally {
        closed = true;
      }
    }
    for await (const piece of decodeStream(endless())) {
      expect(given - taken).toBeLessThan(70_000);
      taken += piece.length;
      if (taken > 300_000) break;
    }
    expect(closed).toBe(true);
  });

  test('a named encoding yields a short line at once', async () => {
    async function* typed() {
      yield bytes('y\n');
      await new Promise(() => {});
    }
    const pieces = decodeStream(typed(), { encoding: 'utf-8' })[Symbol.asyncIterator]();
    expect((await pieces.next()).value).toBe('y\n');
  });

  test('agrees with decodeText for any bytes in any chunks', async () => {
    const part = fc.oneof(
      fc.uint8Array({ maxLength: 4 }),
      fc.constantFrom([0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [0, 0], [0xc3], [0xc9, 0x92], 'é', '😀', 'abc'),
      fc.constantFrom(1020, 1024, 65_531, 65_534).map((count) => 'x'.repeat(count)),
      fc.tuple(fc.constantFrom(...Object.values(ENCODE)), fc.string()).map(([encode, text]) => encode(text)),
    );
    const sizes = fc.array(fc.oneof(fc.nat(4), fc.nat(3000)), { maxLength: 6 });
    const names = fc.constantFrom(undefined, undefined, undefined, 'utf-8', 'utf-16', 'utf-32', 'gbk', 'cp850');
    await fc.assert(
      fc.asyncProperty(fc.array(part, { maxLength: 6 }), sizes, names, async (parts, cuts, encoding) => {
        const all = bytes(...parts);
        const chunks = chunked(all, [...cuts, all.length > 5000 ? 997 : 1]);
        expect(await streamed(chunks, { encoding })).toEqual(whole(all, { encoding }));
      }),
      { numRuns: 1500 },
    );
  });
});
