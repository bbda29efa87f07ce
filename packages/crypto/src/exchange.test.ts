import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createTemporaryDirectory } from '@zdir/fs';
import { generateHybridIdentity, identityToRecipient } from 'age-encryption';
import { afterAll, describe, expect, test } from 'vitest';
import { decrypt, decryptFile, encrypt, encryptFile, generateKeys, registerCipher } from './index.js';

const folder = await createTemporaryDirectory();
afterAll(folder.remove);
const at = (name) => `${folder.path}/${name}`;
const text = (name) => fs.readFileSync(at(name), 'utf8');
const has = (...tools) => tools.every((tool) => spawnSync('sh', ['-c', `command -v ${tool}`]).status === 0);
const run = (line, input) =>
  execFileSync('sh', ['-c', line], { cwd: folder.path, input, stdio: 'pipe', maxBuffer: 2 ** 26 });
const ZIPHER = `'${process.execPath}' '${fileURLToPath(new URL('../dist/zipher.js', import.meta.url))}'`;
const { identity, recipient } = await generateKeys();
const pair = { recipients: [recipient], identities: [identity] };
const quick = { password: 'pässword', workFactor: 10, onWarning() {} };
fs.writeFileSync(at('key'), identity);

describe.skipIf(!has('age', 'ssh-keygen'))('SSH keys', () => {
  test.each([
    ['ed', "-t ed25519 -N ''"],
    ['ed-locked', '-t ed25519 -a 2 -N pässword'],
    ['ed-gcm', '-t ed25519 -a 2 -Z aes256-gcm@openssh.com -N pässword'],
    ['rsa', "-t rsa -b 2048 -N ''"],
    ['rsa-pem', '-t rsa -b 2048 -m PEM -N pässword'],
  ])('%s is exchanged with age', async (name, flags) => {
    run(`ssh-keygen -q ${flags} -f ${name}`);
    const sealed = run(`age -R ${name}.pub`, 'hello');
    const identities = [identity, text(name)];
    expect(String(await decrypt(sealed, { ...quick, identities }))).toBe('hello');
    await expect(decrypt(sealed, { ...quick, identities: [identity] })).rejects.toThrow('encrypted to an SSH key');
    if (flags.endsWith("''"))
      expect(String(run(`age -d -i ${name}`, await encrypt('hi', { recipients: [text(`${name}.pub`)] })))).toBe('hi');
    else await expect(decrypt(sealed, { identities, password: 'wrong' })).rejects.toThrow('not its passphrase');
  });
});

test('an identity under a passphrase opens, as binary or armor', async () => {
  fs.writeFileSync(at('sealed'), await encrypt('hello', pair));
  fs.writeFileSync(at('locked'), await encrypt(identity, quick));
  expect(String(run(`ZIPHER_PASSWORD=pässword ${ZIPHER} decrypt sealed -i locked -o -`))).toBe('hello');
  const identities = [String(await encrypt(identity, { ...quick, encoding: 'armor' }))];
  await expect(decrypt(await encrypt('', pair), { identities, password: 'x' })).rejects.toThrow('identity is locked');
});

test('post-quantum keys work', async () => {
  const key = await generateHybridIdentity();
  const sealed = await encrypt('hello', { recipients: [await identityToRecipient(key)] });
  expect(String(await decrypt(sealed, { identities: [identity, key] }))).toBe('hello');
});

test('no recipient or option is passed over', async () => {
  await expect(encrypt('', { recipients: [recipient, '# a comment\n'] })).rejects.toThrow('recipient 2 holds no key');
  await expect(
    encrypt('', { recipients: [recipient.replace(/.$/, (last) => (last === 'q' ? 'p' : 'q'))] }),
  ).rejects.toThrow('must be an age');
  await expect(encrypt('', { ...quick, recipient })).rejects.toThrow('option "recipient"');
  fs.writeFileSync(at('comments'), '# none\n');
  expect(() => run(`${ZIPHER} encrypt -r ${recipient} -r comments`, '')).toThrow('"comments": it holds no key');
});

test('with keys, each line has a header of its own', async () => {
  const sealed = await encrypt('a\nb\n', { ...pair, lines: true });
  const [first, second] = String(sealed)
    .split('\n')
    .map((line) => Buffer.from(line, 'base64').toString('latin1', 0, 100));
  expect(first).not.toBe(second);
  expect(String(await decrypt(sealed, pair))).toBe('a\nb\n');
});

test('damage is not blamed on the key', async () => {
  const sealed = await encrypt('hello', pair);
  await expect(decrypt(sealed.subarray(0, -1), pair)).rejects.toThrow('decrypt: the data was changed');
  await expect(
    decrypt(Buffer.from(sealed.toString('latin1').replaceAll('\n', '\r\n'), 'latin1'), pair),
  ).rejects.toThrow('CRLF');
  await expect(decrypt(sealed, { identities: [recipient] })).rejects.toThrow('it is a public key');
});

describe.skipIf(!has('openssl'))('openssl enc', () => {
  const enc = (flags, pass = 'pass:pässword') =>
    `openssl enc ${flags} -provider legacy -provider default -pass ${pass}`;

  test.each([
    ['des', 'md5', '-des-cbc -md md5'],
    ['blowfish', 'sha256', '-bf-cbc'],
    ['des3', 'sha1', '-des3 -md sha1'],
    ['aes-128-cbc', 'md5', '-aes-128-cbc -md md5 -a'],
    ['aes-192-cbc', 'pbkdf2-sha512', '-aes-192-cbc -pbkdf2 -md sha512'],
    ['aes-256-cbc', 'sha256', '-aes-256-cbc -a'],
    ['aes-256-cbc', 'pbkdf2', '-aes-256-cbc -pbkdf2'],
  ])('exchanges %s with %s', async (cipher, derivation, flags) => {
    const options = { ...quick, cipher, derivation };
    for (const plain of [0, 15, 16, 70_001].map((length) => randomBytes(length))) {
      expect((await decrypt(run(enc(flags), plain), options)).equals(plain)).toBe(true);
      const ours = await encrypt(plain, { ...options, encoding: flags.endsWith('-a') ? 'base64' : 'binary' });
      expect(run(enc(`${flags} -d`), ours).equals(plain)).toBe(true);
    }
  });

  test('wrong settings are named, and the password is not blamed', async () => {
    const sealed = run(enc('-aes-256-cbc -md md5'), 'hello');
    const cause = 'the password is right, but it was made with the cipher aes-256-cbc and the derivation md5';
    await expect(decrypt(sealed, { ...quick, cipher: 'des', derivation: 'sha1' })).rejects.toThrow(cause);
    for (const cipher of [undefined, 'aes'])
      await expect(decrypt(sealed, { ...quick, cipher })).rejects.toThrow('openssl enc');
  });

  test.each(['pw\r\n', 'pw\nsecond line\n'])('the password file %j is read as openssl read it', (password) => {
    fs.writeFileSync(at('pw'), password);
    const sealed = run(enc('-aes-256-cbc -pbkdf2', 'file:pw'), 'hello');
    expect(String(run(`${ZIPHER} decrypt -c aes-256-cbc --password-file pw`, sealed))).toBe('hello');
  });
});

describe('large files', () => {
  const MIB = 2 ** 20;
  const convert = async (how, bytes, options) => {
    fs.writeFileSync(at('in'), bytes);
    return fs.readFileSync(await how(at('in'), { ...options, to: at('out'), overwrite: true }));
  };

  test.each([2 * MIB, 2 * MIB + 1, 3 * MIB - 1, 3 * MIB + 65_536])(
    'of %i bytes agree with the general pipeline',
    async (length) => {
      const plain = randomBytes(length);
      for (const options of [pair, { ...quick, cipher: 'aes' }]) {
        expect((await decrypt(await convert(encryptFile, plain, options), options)).equals(plain)).toBe(true);
        expect((await convert(decryptFile, await encrypt(plain, options), options)).equals(plain)).toBe(true);
      }
    },
  );

  test('show every cut and addition, and let the event loop run', async () => {
    const sealed = await encrypt(Buffer.alloc(3 * MIB), pair);
    const cuts = [1, 65_552, 16 * 65_552].map((length) => sealed.subarray(0, -length));
    for (const bytes of [...cuts, Buffer.concat([sealed, Buffer.of(0)])]) {
      await expect(convert(decryptFile, bytes, pair)).rejects.toMatchObject({ code: 'DECRYPTION_FAILED' });
    }
    const stop = new AbortController();
    const onProgress = () => setImmediate(() => stop.abort());
    await expect(convert(decryptFile, sealed, { ...pair, signal: stop.signal, onProgress })).rejects.toThrow('abort');
  });
});

test.skipIf(!has('script'))('with piped data, the password is asked for on the terminal', async () => {
  const line = `echo hello | ${ZIPHER} encrypt --work-factor 10 -o piped`;
  const child = spawn('script', ['-qec', line, '/dev/null'], { cwd: folder.path });
  let screen = '';
  child.stdout.on('data', (chunk) => {
    screen += chunk;
    if (screen.endsWith(': ')) child.stdin.write('pässword\r');
  });
  expect([(await once(child, 'close'))[0], screen.includes('pässword')]).toEqual([0, false]);
  expect(String(await decrypt(fs.readFileSync(at('piped')), quick))).toBe('hello\n');
});

test('a program may still register a name that a later release took', async () => {
  registerCipher({ name: 'des3', start: () => ({ encrypt: (bytes) => bytes, decrypt: (bytes) => bytes }) });
  expect(String(await encrypt('own', { cipher: 'des3' }))).toBe('own');
});
