import { execFileSync, spawnSync } from 'node:child_process';
import { createDecipheriv, createHash, hkdfSync, randomBytes, scryptSync } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTemporaryDirectory } from '@zdir/fs';
import { afterAll, describe, expect, test } from 'vitest';
import { collect } from '../bytes/byte-reader.js';
import { decrypt, decryptStream, encrypt, encryptStream, generateKeys, registerCipher } from '../index.js';

const CHUNK = 65_536;
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const [agePair, rsaPair] = [await generateKeys(), await generateKeys({ cipher: 'rsa', bits: 2048 })];
const quick = { password: 'pässword', workFactor: 10, onWarning() {} };
const withPair = ({ identity, recipient }) => ({ recipients: [recipient], identities: [identity] });
const SEALED = {
  'age with a password': quick,
  'age with a key': withPair(agePair),
  aes: { ...quick, cipher: 'aes' },
  rsa: withPair(rsaPair),
};
const OTHERS = Object.fromEntries(
  ['des', 'blowfish', 'rot13', 'none', 'rot13+aes+aes+des+age'].map((cipher) => [cipher, { ...quick, cipher }]),
);
const cut = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));

const folder = await createTemporaryDirectory();
afterAll(folder.remove);
const has = (tool) => !spawnSync(tool, ['--version']).error;
const run = (line, input) => execFileSync('sh', ['-c', line], { cwd: folder.path, input, stdio: 'pipe' });

test.each(Object.entries({ ...SEALED, ...OTHERS }))(
  '%s round-trips every length around the chunk size',
  async (_, options) => {
    for (const length of [
      0,
      1,
      7,
      8,
      9,
      CHUNK - 17,
      CHUNK - 16,
      CHUNK - 1,
      CHUNK,
      CHUNK + 1,
      2 * CHUNK - 1,
      2 * CHUNK,
      9 * CHUNK + 1,
    ]) {
      const plain = randomBytes(length);
      const sealed = await collect(encryptStream(cut(plain, 10_007), options));
      expect((await decrypt(sealed, options)).equals(plain)).toBe(true);
      expect((await collect(decryptStream(cut(sealed, length < 10 ? 1 : 4099), options))).equals(plain)).toBe(true);
    }
  },
);

describe.each(Object.entries(SEALED))('%s', (_, options) => {
  const fails = (bytes, keys = options) =>
    expect(decrypt(bytes, keys)).rejects.toMatchObject({
      name: 'ZError',
      message: expect.stringMatching(/^Cannot decrypt/),
    });

  test('notices every flipped byte and every cut', async () => {
    const sealed = await encrypt('hello', options);
    for (let at = 0; at < sealed.length; at++) {
      await fails(Object.assign(Buffer.from(sealed), { [at]: sealed[at] ^ 1 }));
      await fails(sealed.subarray(0, at));
    }
  });

  test('notices chunks that are reordered, dropped or added to', async () => {
    const sealed = await encrypt(randomBytes(3 * CHUNK), options);
    const [header, [a, b, c]] = [
      sealed.subarray(0, -3 * (CHUNK + 16)),
      cut(sealed.subarray(-3 * (CHUNK + 16)), CHUNK + 16),
    ];
    for (const chunks of [[b, a, c], [a, c], [a, b], [], [a, b, c, Buffer.of(0)]])
      await fails(Buffer.concat([header, ...chunks]));
  });

  test('refuses a wrong key', async () => {
    const identities = [(await generateKeys()).identity, String(fixture('rsa-test-key.pem'))];
    await expect(decrypt(await encrypt('hello', options), { password: 'wrong', identities })).rejects.toMatchObject({
      code: 'DECRYPTION_FAILED',
    });
  });
});

test('a header cannot demand unbounded work', async () => {
  const [age, aes] = [await encrypt('', quick), await encrypt('', SEALED.aes)];
  const greedy = [
    Buffer.from(age.toString('latin1').replace(' 10\n', ' 21\n'), 'latin1'),
    ...[{ 13: 21 }, { 13: 20, 15: 255 }].map((change) => Object.assign(Buffer.from(aes), change)),
  ];
  for (const bytes of greedy) await expect(decrypt(bytes, quick)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  await expect(decrypt(Object.assign(Buffer.from(aes), { 10: 40 }), quick)).rejects.toMatchObject({
    code: 'DECRYPTION_FAILED',
  });
  await expect(decrypt(Object.assign(Buffer.from(aes), { 7: 2 }), quick)).rejects.toMatchObject({
    code: 'UNSUPPORTED_VERSION',
  });
  function* endless() {
    for (yield age.subarray(0, 30); ; ) yield Buffer.alloc(9999, 'a');
  }
  await expect(collect(decryptStream(endless(), quick))).rejects.toMatchObject({ code: 'DECRYPTION_FAILED' });
});

test('an aes file can be opened from docs/encrypted-files.md alone', () => {
  const file = fixture('aes.e');
  const header = file.subarray(0, 13 + file.readUInt16BE(11) + 32);
  const secret = scryptSync('open sesame', file.subarray(16, 32), 32, {
    N: 2 ** file[13],
    r: file[14],
    p: file[15],
    maxmem: 2 ** 30,
  });
  const key = Buffer.from(hkdfSync('sha256', secret, createHash('sha256').update(header).digest(), 'zdir payload', 32));
  const decipher = createDecipheriv('aes-256-gcm', key, Buffer.from('000000000000000000000001', 'hex')).setAuthTag(
    file.subarray(-16),
  );
  expect(Buffer.concat([decipher.update(file.subarray(header.length, -16)), decipher.final()])).toEqual(
    fixture('plain.txt'),
  );
});

// These files were made by the first release. They must open in every later one, so never make them again.
test.each(readdirSync(new URL('../fixtures', import.meta.url)).filter((name) => name.endsWith('.e')))(
  'the fixture %s opens',
  async (name) => {
    const identities = ['age-test-key.txt', 'rsa-test-key.pem'].map((key) => String(fixture(key)));
    expect(
      await decrypt(fixture(name), { cipher: name.split(/[.-]/)[0], password: 'open sesame', identities }),
    ).toEqual(fixture('plain.txt'));
  },
);

describe.skipIf(!has('age') || !has('script'))('the age command', () => {
  const plain = randomBytes(CHUNK * 2);

  test.each(['binary', 'armor'])('exchanges %s files with a key, both ways', async (encoding) => {
    const identity = String(run('age-keygen'));
    writeFileSync(join(folder.path, 'theirs'), identity);
    const recipients = [String(run('age-keygen -y theirs')), agePair.recipient];
    expect(run('age -d -i theirs', await encrypt(plain, { recipients, encoding })).equals(plain)).toBe(true);
    const sealed = run(`age ${encoding === 'armor' ? '-a' : ''} -r ${agePair.recipient}`, plain);
    expect((await decrypt(sealed, { identities: [identity, agePair.identity] })).equals(plain)).toBe(true);
  });

  test('exchanges files with a passphrase, both ways', async () => {
    // age reads a passphrase only from a terminal, which script gives it.
    writeFileSync(join(folder.path, 'ours.age'), await encrypt(plain, quick));
    run("script -qec 'age -d -o opened ours.age && age -p -o theirs.age opened' /dev/null", 'pässword\n'.repeat(3));
    expect((await decrypt(readFileSync(join(folder.path, 'theirs.age')), quick)).equals(plain)).toBe(true);
  });
});

describe.skipIf(!has('openssl'))('openssl', () => {
  test.each([
    ['des', '-des-cbc', {}],
    ['blowfish', '-bf-cbc', {}],
    ['blowfish', '-bf-cbc -a -iter 7', { encoding: 'base64', iterations: 7 }],
  ])('exchanges %s (%s) both ways', async (cipher, flags, more) => {
    const enc = `openssl enc ${flags} -pbkdf2 -provider legacy -provider default -pass pass:pässword`;
    const options = { ...quick, cipher, ...more };
    for (const plain of [Buffer.alloc(0), Buffer.alloc(16, 8), Buffer.alloc(8), randomBytes(100_003)]) {
      expect(run(`${enc} -d`, await encrypt(plain, options)).equals(plain)).toBe(true);
      expect((await decrypt(run(enc, plain), options)).equals(plain)).toBe(true);
    }
  });

  test('its locked RSA key works, and a short one is refused', async () => {
    const identity = run('openssl genrsa -aes128 -passout pass:pässword 2048');
    const recipients = [rsaPair.recipient, String(run('openssl rsa -pubout -passin pass:pässword', identity))];
    expect(
      String(await decrypt(await encrypt('hi', { recipients }), { ...quick, identities: [String(identity)] })),
    ).toBe('hi');
    await expect(encrypt('hi', { recipients: [String(run('openssl genrsa 1024'))] })).rejects.toThrow('2,048');
  });
});

test('old ciphers warn, and are never guessed', async () => {
  const warnings = [];
  const sealed = await encrypt('a', { ...OTHERS.des, onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining('weak and does not detect tampering')]);
  await expect(decrypt(sealed, quick)).rejects.toMatchObject({ code: 'AMBIGUOUS' });
});

test('an unpublished cipher says so, until its owner registers it', async () => {
  for (const cipher of ['nile', 'coolhash', 'vettra', 'chambers'])
    await expect(encrypt('', { cipher })).rejects.toThrow('no description or test vector');
  async function* invert(source) {
    for await (const chunk of source) yield chunk.map((byte) => ~byte);
  }
  const nile = { name: 'nile', start: () => ({ encrypt: invert, decrypt: invert }) };
  registerCipher(nile);
  expect(await encrypt('Az!', { cipher: 'rot13+nile' })).toEqual(Buffer.from('Nm!').map((byte) => ~byte));
  expect(() => registerCipher({ ...nile, name: 'age' })).toThrow('the name is taken');
});

test.each([
  [{}, 'it needs a password'],
  [{ password: '' }, 'that is empty'],
  [{ recipients: [agePair.identity] }, 'an age public key'],
  [{ recipients: ['# only a comment'], password: 'x' }, 'an age public key'],
  [{ ...SEALED.aes, recipients: [agePair.recipient] }, 'needs the cipher age'],
  [{ cipher: 'aes', encoding: 'armor' }, 'only for age'],
  [{ cipher: 'aes256' }, 'there are age, aes'],
])('refuses wrong options, and shows no key (%#)', async (options, message) => {
  const error = await encrypt('', options).catch((error) => error);
  expect(error.message).toContain(message);
  expect(`${error.stack}${error.cause}`).not.toContain('AGE-SECRET');
});
