import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createTemporaryDirectory } from '@zdir/fs';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { collect } from '../bytes/byte-reader.js';
import { decrypt, decryptFile, decryptStream, encrypt, encryptFile } from '../index.js';

const quick = { password: 'secret', workFactor: 10, onWarning() {} };
const text = async (promise) => String(await promise);

test('any data round-trips under any options, however it is chunked', () => {
  const border = fc.constantFrom('', '"', '<é ', '==', ' (1 bytes)');
  const options = fc.record({
    cipher: fc.constantFrom('none', 'rot13', 'age'),
    encoding: fc.constantFrom('binary', 'base64', 'hex', 'uuencode'),
    left: border,
    right: border,
    showSize: fc.boolean(),
    newline: fc.boolean(),
    lines: fc.boolean(),
  });
  const data = fc.array(fc.oneof(fc.constantFrom(10, 13, 32), fc.nat(250)), { maxLength: 150, size: 'max' });
  return fc.assert(
    fc.asyncProperty(data, options, fc.integer({ min: 1, max: 99 }), async (numbers, chosen, size) => {
      const settings = { ...quick, ...chosen, lines: chosen.lines && /base64|hex/.test(chosen.encoding) };
      const sealed = await encrypt(Buffer.from(numbers), settings);
      const chunks = Array.from({ length: Math.ceil(sealed.length / size) }, (_, i) =>
        sealed.subarray(i * size, (i + 1) * size),
      );
      expect([...(await collect(decryptStream(chunks, settings)))]).toEqual(numbers);
    }),
    { numRuns: 400 },
  );
});

test('damaged text never crashes it, nor opens to anything else', () => {
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom('base64', 'hex', 'uuencode', 'armor'),
      fc.nat(),
      fc.string({ maxLength: 3 }),
      async (encoding, at, junk) => {
        const sealed = await text(encrypt('hello', { ...quick, encoding }));
        const damaged = sealed.slice(0, at % sealed.length) + junk + sealed.slice((at % sealed.length) + 1);
        expect(['hello', 'ZError']).toContain(await decrypt(damaged, quick).then(String, ({ name }) => name));
      },
    ),
  );
});

test.each(['base64', 'hex', 'uuencode', 'armor'])(
  '%s is recognised, also after Windows has saved it',
  async (encoding) => {
    const sealed = await text(encrypt('hello', { ...quick, encoding }));
    const windows = `\ufeff${sealed.replaceAll('\n', '\r\n')}\r\n`;
    for (const saved of [sealed, windows, Buffer.from(windows, 'utf16le')])
      expect(await text(decrypt(saved, quick))).toBe('hello');
  },
);

test.skipIf(spawnSync('perl', ['-v']).error)("uuencoding is Perl's", async () => {
  const bytes = Buffer.from(Array.from({ length: 100 }, (_, i) => (i * i) % 256));
  const body = execFileSync('perl', ['-0777', '-ne', 'print pack("u", $_)'], { input: bytes });
  expect(await text(encrypt(bytes, { cipher: 'none', encoding: 'uuencode' }))).toBe(
    `begin 644 data.e\n${body}\`\nend\n`,
  );
});

test.each(['age', 'aes'])('line by line, %s derives one key and takes a fresh nonce for each line', async (cipher) => {
  let asked = 0;
  const options = { ...quick, cipher, lines: true, password: () => `secret${asked++ || ''}` };
  const lines = (await text(encrypt('same\nsame\r\n\n', options))).trim().split(/\r?\n/);
  expect([asked, new Set(lines).size, new Set(lines.map((line) => line.slice(0, 40))).size]).toEqual([1, 3, 1]);
  expect(await text(decrypt(lines[1], quick))).toBe('same');
  expect(await text(decrypt(`${lines.join('\n')}\n`, quick))).toBe('same\nsame\n\n');
  await expect(decrypt(`${lines[0]}\n${lines[1].slice(0, -8)}`, quick)).rejects.toThrow('(line 2)');
});

test.each([
  [{ left: '<', right: '>', showSize: true, newline: true }, '<no\nç> (5 bytes)\n'],
  [{ lines: true, left: '"', right: '",' }, '"no",\n"ç",'],
  [{ lines: true, format: '[%3I] [%-3R] 9%%\n' }, '[ ab] [no ] 9%\n[  ç] [ç  ] 9%\n'],
  [{ format: '%1R', encoding: 'hex' }, '6e6f0ac3a7'],
])('prints with %j', async (options, expected) =>
  expect(await text(encrypt('ab\nç', { cipher: 'rot13', ...options }))).toBe(expected),
);

test('one layer comes off unasked, with a warning if another is left', async () => {
  const [inner, warnings] = [await encrypt('hello', quick), []];
  expect(
    await decrypt(await encrypt(inner, quick), { ...quick, onWarning: (message) => warnings.push(message) }),
  ).toEqual(inner);
  expect(warnings).toHaveLength(1);
  await expect(decrypt(inner, { ...quick, cipher: 'aes' })).rejects.toThrow('last encrypted with age');
});

test('files get and lose their extension, and are never replaced unasked', async () => {
  const folder = await createTemporaryDirectory();
  onTestFinished(folder.remove);
  const path = `${folder.path}/a.txt`;
  writeFileSync(path, 'hello');
  expect([await encryptFile(path, quick), await encryptFile(path, { ...quick, extension: 'enc' })]).toEqual([
    `${path}.e`,
    `${path}.enc`,
  ]);
  await expect(decryptFile(`${path}.e`, quick)).rejects.toMatchObject({ code: 'ALREADY_EXISTS' });
  await expect(decryptFile(`${path}.enc`, quick)).rejects.toThrow('does not end in .e');
  await expect(encryptFile(path, { ...quick, to: path, overwrite: true })).rejects.toMatchObject({ code: 'SAME_FILE' });
  await expect(decryptFile(`${path}.e`, { password: 'wrong', overwrite: true })).rejects.toMatchObject({
    code: 'DECRYPTION_FAILED',
  });
  expect(await decryptFile(`${path}.enc`, { ...quick, extension: 'enc', overwrite: true })).toBe(path);
  expect([readdirSync(folder.path).length, readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual([
    3,
    'hello',
    0o600,
  ]);
});
