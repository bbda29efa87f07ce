/// <reference path="./bcrypt-pbkdf.d.ts" />
import { createDecipheriv, createPrivateKey, type DecipherGCM, type KeyObject } from 'node:crypto';
import { ZError } from '@zdir/core';
import { cannotDecrypt, type Keys, passwordOf } from '../../cipher.js';
import { damagedKey, fromJwkNumber, toJwkNumber, toWire, WireReader } from './wire.js';

export interface SshPrivateKey {
  /** The public key in SSH's own form, where the file shows it without its passphrase. */
  readonly publicKey: Buffer | undefined;
  unlock(): Promise<KeyObject>;
}

const MAGIC = 'openssh-key-v1\0';
const SEED_BYTES = 32;
const GCM = { ivBytes: 12, tagBytes: 16 };
const AES_BLOCK_BYTES = 16;
/** ssh-keygen makes 16 to 24 rounds, and careful people 100. This many take a minute or so. */
const MAX_ROUNDS = 2048;

const wrongPassphrase = (): ZError => cannotDecrypt('the identity is locked, and the password is not its passphrase');

interface Lock {
  readonly cipher: string;
  /** The salt and the rounds of bcrypt. */
  readonly settings: WireReader;
  /** What follows the private part: for GCM, its tag. */
  readonly trailer: WireReader;
}

async function unlockSection(sealed: Buffer, { cipher, settings, trailer }: Lock, keys: Keys): Promise<Buffer> {
  const [, bits, mode] = /^aes(128|192|256)-(ctr|cbc|gcm)(?:@openssh\.com)?$/.exec(cipher) ?? [];
  if (!bits) {
    const remedy = 'lock it again with ssh-keygen -p -Z aes256-ctr';
    throw new ZError('UNSUPPORTED', `Cannot use the SSH key: it is locked with ${ZError.quote(cipher)}; ${remedy}`);
  }
  const salt = settings.bytes();
  const rounds = settings.uint32();
  if (rounds > MAX_ROUNDS) {
    throw new ZError('LIMIT_EXCEEDED', `Cannot use the SSH key: its lock has over ${MAX_ROUNDS} rounds`);
  }
  const password = Buffer.from(await passwordOf(keys, 'a locked SSH key'));
  const keyBytes = Number(bits) / 8;
  const secret = Buffer.alloc(keyBytes + (mode === 'gcm' ? GCM.ivBytes : AES_BLOCK_BYTES));
  const { pbkdf } = (await import('bcrypt-pbkdf')).default;
  if (pbkdf(password, password.length, salt, salt.length, secret, secret.length, rounds) !== 0) throw damagedKey();
  const decipher = createDecipheriv(`aes-${bits}-${mode}`, secret.subarray(0, keyBytes), secret.subarray(keyBytes));
  if (mode === 'gcm') (decipher as DecipherGCM).setAuthTag(trailer.take(GCM.tagBytes));
  try {
    return Buffer.concat([decipher.setAutoPadding(false).update(sealed), decipher.final()]);
  } catch {
    throw wrongPassphrase();
  }
}

function readRsa(section: WireReader): KeyObject {
  const n = section.integer();
  const e = section.integer();
  const d = section.integer();
  const qi = section.integer();
  const p = section.integer();
  const q = section.integer();
  const numbers = Object.entries({ n, e, d, qi, p, q, dp: d % (p - 1n), dq: d % (q - 1n) });
  const parts = Object.fromEntries(numbers.map(([name, number]) => [name, toJwkNumber(number)]));
  return createPrivateKey({ format: 'jwk', key: { kty: 'RSA', ...parts } });
}

function readEd25519(section: WireReader): KeyObject {
  const x = section.bytes().toString('base64url');
  const d = section.bytes().toString('base64url', 0, SEED_BYTES);
  return createPrivateKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x, d } });
}

/** The format that PROTOCOL.key of OpenSSH describes. */
function parseOpenSsh(text: string, keys: Keys): SshPrivateKey {
  const file = new WireReader(Buffer.from(text.split('-----')[2] ?? '', 'base64'));
  if (file.take(MAGIC.length).toString('latin1') !== MAGIC) throw damagedKey();
  const cipher = file.text();
  file.text(); // The key derivation, which is bcrypt wherever there is a cipher.
  const settings = new WireReader(file.bytes());
  if (file.uint32() !== 1) throw damagedKey();
  const publicKey = file.bytes();
  const sealed = file.bytes();
  async function unlock(): Promise<KeyObject> {
    const isLocked = cipher !== 'none';
    const section = new WireReader(
      isLocked ? await unlockSection(sealed, { cipher, settings, trailer: file }, keys) : sealed,
    );
    // The section starts with one random number, twice.
    const check = section.uint32();
    if (section.uint32() !== check) throw isLocked ? wrongPassphrase() : damagedKey();
    try {
      return section.text() === 'ssh-rsa' ? readRsa(section) : readEd25519(section);
    } catch {
      throw damagedKey();
    }
  }
  return { publicKey, unlock };
}

function parsePem(key: string, keys: Keys): SshPrivateKey {
  async function unlock(): Promise<KeyObject> {
    const passphrase = key.includes('ENCRYPTED') ? await passwordOf(keys, 'a locked SSH key') : undefined;
    try {
      return createPrivateKey({ key, passphrase });
    } catch {
      throw passphrase ? wrongPassphrase() : damagedKey();
    }
  }
  return { publicKey: undefined, unlock };
}

/** Reads a private key as ssh-keygen writes it, in its own format or in PEM. */
export const parsePrivateKey = (text: string, keys: Keys): SshPrivateKey =>
  text.includes('BEGIN OPENSSH') ? parseOpenSsh(text, keys) : parsePem(text, keys);

/** The public half in SSH's own form. Undefined for a type that age does not use. */
export function publicKeyOf(key: KeyObject): Buffer | undefined {
  if (key.asymmetricKeyType !== 'rsa' && key.asymmetricKeyType !== 'ed25519') return undefined;
  const { e = '', n = '', x } = key.export({ format: 'jwk' });
  if (x) return toWire([Buffer.from('ssh-ed25519'), Buffer.from(x, 'base64url')]);
  return toWire([Buffer.from('ssh-rsa'), fromJwkNumber(e), fromJwkNumber(n)]);
}
