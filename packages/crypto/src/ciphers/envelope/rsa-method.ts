import {
  constants,
  createPrivateKey,
  createPublicKey,
  type KeyObject,
  privateDecrypt,
  publicEncrypt,
  randomBytes,
} from 'node:crypto';
import { ZError } from '@zdir/core';
import { decryptionFailed, type Keys, passwordOf } from '../cipher.js';
import { badKey, pemKeys } from '../key-texts.js';
import type { KeyMethod } from './envelope.js';

const OAEP_SHA_256 = 1;
const OAEP = { padding: constants.RSA_PKCS1_OAEP_PADDING, oaepHash: 'sha256' };
const SECRET_BYTES = 32;
const MAX_RECIPIENTS = 30;

/** `bits` bounds new keys only: old data opens with whatever key it has. */
function rsaKey(create: () => KeyObject, refusal: ZError, [least, most] = [0, Number.POSITIVE_INFINITY]): KeyObject {
  try {
    const key = create();
    const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
    if (key.asymmetricKeyType === 'rsa' && bits >= least && bits <= most) return key;
  } catch {
    // Refused below.
  }
  throw refusal;
}

async function privateKeys(keys: Keys): Promise<KeyObject[]> {
  const pems = pemKeys(keys.identities).filter((pem) => !pem.includes('BEGIN OPENSSH'));
  if (pems.length === 0)
    throw new ZError('DECRYPTION_FAILED', 'Cannot decrypt: it was encrypted to an RSA key, so it needs that identity');
  const passphrase = pems.some((pem) => pem.includes('ENCRYPTED'))
    ? await passwordOf(keys, 'a locked RSA key')
    : undefined;
  const refusal = badKey('identity', `an RSA private key in PEM${passphrase ? ', with its right password' : ''}`);
  return pems.map((key) => rsaKey(() => createPrivateKey({ key, passphrase }), refusal));
}

/** The key block is the padding's number, then the secret wrapped for each recipient, each after its length. */
export const rsaMethod: KeyMethod = {
  name: 'rsa',
  id: 2,
  async write({ recipients }) {
    const pems = pemKeys(recipients);
    const refusal = badKey('recipients', `1 to ${MAX_RECIPIENTS} RSA public keys in PEM, of 2,048 to 16,384 bits`);
    if (pems.length === 0 || pems.length > MAX_RECIPIENTS) throw refusal;
    const secret = randomBytes(SECRET_BYTES);
    const wraps = pems.map((pem) =>
      publicEncrypt({ key: rsaKey(() => createPublicKey(pem), refusal, [2048, 16_384]), ...OAEP }, secret),
    );
    const parts = wraps.flatMap((wrap) => [Buffer.of(wrap.length >> 8, wrap.length & 255), wrap]);
    return { block: Buffer.concat([Buffer.of(OAEP_SHA_256), ...parts]), secret };
  },
  async read(block, keys) {
    const candidates = await privateKeys(keys);
    for (let at = 1, count = 0; block[0] === OAEP_SHA_256 && at + 2 < block.length && count < MAX_RECIPIENTS; count++) {
      const wrap = block.subarray(at + 2, at + 2 + block.readUInt16BE(at));
      at += 2 + wrap.length;
      for (const key of candidates) {
        try {
          return privateDecrypt({ key, ...OAEP }, wrap);
        } catch {
          // It is another recipient's.
        }
      }
    }
    throw decryptionFailed();
  },
};
