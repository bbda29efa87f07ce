import { createSecretKey, randomBytes } from 'node:crypto';
import { ZError } from '@zdir/core';
import type { Identity, Stanza } from 'age-encryption';
import type { ByteReader } from '../../bytes/byte-reader.js';
import { type Aead, nonceOf, open, seal } from '../chunked-aead.js';
import { decryptionFailed, type Keys, passwordOf } from '../cipher.js';
import { ageKeys, badKey } from '../key-texts.js';
import { checkCost, costToWrite, deriveKey, type ScryptCost } from '../scrypt.js';

/** Room for over a thousand recipients, and a bound on the work of trying them. */
const MAX_HEADER_BYTES = 128 * 1024;
/** What the library writes after the header of an empty file: a nonce and one tag. */
const EMPTY_PAYLOAD_BYTES = 32;

/** The library's scrypt is JavaScript and blocks, so the passphrase stanza is made with Node's. */
async function wrappingKey(keys: Keys, salt: Buffer, cost: ScryptCost): Promise<Aead> {
  const labelled = Buffer.concat([Buffer.from('age-encryption.org/v1/scrypt'), salt]);
  return {
    algorithm: 'chacha20-poly1305',
    key: createSecretKey(await deriveKey(await passwordOf(keys, 'age'), labelled, cost)),
  };
}

/** A header for the recipients or, with none, for the password; and the file key inside it. */
export async function writeHeader(keys: Keys): Promise<{ header: Uint8Array; fileKey: Uint8Array }> {
  const { Encrypter, Stanza } = await import('age-encryption');
  const encrypter = new Encrypter();
  const recipients = ageKeys(keys.recipients);
  const wanted = 'an age public key, which starts with age1; an RSA key needs the cipher rsa';
  if (recipients.length === 0 && keys.recipients?.length) throw badKey('recipient', wanted);
  try {
    for (const recipient of recipients) encrypter.addRecipient(recipient);
  } catch {
    throw badKey('recipient', wanted);
  }
  let fileKey: Uint8Array = new Uint8Array();
  encrypter.addRecipient({
    async wrapFileKey(key) {
      fileKey = key;
      if (recipients.length > 0) return [];
      const [salt, cost] = [randomBytes(16), costToWrite(keys, 18)];
      const body = Buffer.concat(seal(await wrappingKey(keys, salt, cost), nonceOf(0, false), key));
      return [new Stanza(['scrypt', salt.toString('base64').replace(/=+$/, ''), String(cost.logN)], body)];
    },
  });
  const header = (await encrypter.encrypt('')).subarray(0, -EMPTY_PAYLOAD_BYTES);
  if (header.length > MAX_HEADER_BYTES)
    throw new ZError('LIMIT_EXCEEDED', `Cannot encrypt: ${recipients.length} recipients are too many`);
  return { header, fileKey };
}

/** The header's bytes, which end with the line of its MAC. */
export async function readHeader(reader: ByteReader): Promise<Buffer> {
  for (let length = 256; length <= MAX_HEADER_BYTES; length *= 2) {
    const head = await reader.peek(length);
    const mac = head.indexOf('\n--- ');
    const end = mac < 0 ? -1 : head.indexOf('\n', mac + 1);
    if (end > 0) return reader.take(end + 1);
    if (head.length < length) break;
  }
  throw decryptionFailed();
}

async function unwrapWithPassword(stanzas: Stanza[], keys: Keys): Promise<Uint8Array | null> {
  const stanza = stanzas.find(({ args }) => args[0] === 'scrypt');
  if (!stanza) {
    if (ageKeys(keys.identities).length > 0 || !stanzas.some(({ args }) => args[0] === 'X25519')) return null;
    throw new ZError('DECRYPTION_FAILED', 'Cannot decrypt: it was encrypted to a public key, so it needs an identity');
  }
  const [, salt = '', logN = ''] = stanza.args;
  const wellFormed = stanzas.length === 1 && stanza.args.length === 3 && stanza.body.length === 32;
  if (!wellFormed || !/^[A-Za-z\d+/]{21}[AQgw]$/.test(salt) || !/^[1-9]\d*$/.test(logN)) return null;
  const cost = { logN: Number(logN), r: 8, p: 1 };
  checkCost(cost);
  return open(await wrappingKey(keys, Buffer.from(salt, 'base64'), cost), nonceOf(0, false), stanza.body);
}

/** The file key, once the header's MAC is proven. */
export async function openHeader(header: Buffer, keys: Keys): Promise<Uint8Array> {
  const { Decrypter } = await import('age-encryption');
  const decrypter = new Decrypter();
  try {
    for (const identity of ageKeys(keys.identities)) decrypter.addIdentity(identity);
  } catch {
    throw badKey('identity', 'an age private key, which starts with AGE-SECRET-KEY-1');
  }
  let ownError: unknown;
  const byPassword: Identity = {
    unwrapFileKey: (stanzas) =>
      unwrapWithPassword(stanzas, keys).catch((error: unknown) => {
        ownError = error;
        return null;
      }),
  };
  decrypter.addIdentity(byPassword);
  return decrypter.decryptHeader(header).catch((cause: unknown) => {
    throw ownError ?? decryptionFailed(cause);
  });
}
