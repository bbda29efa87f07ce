import { pbkdf2, randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import { ZError } from '@zdir/core';
import { reading } from '../../bytes/byte-reader.js';
import { type Cipher, decryptionFailed, type Keys, passwordOf, rememberLast, startsWith } from '../cipher.js';
import type { BlockCipher } from './block-ciphers.js';

const MAGIC = 'Salted__';
const BLOCK = 8;
/** What `openssl enc -pbkdf2` uses. Files do not record it, so it can never change. */
const ITERATIONS = 10_000;

async function derive({ name, keyBytes, load }: BlockCipher, keys: Keys, salt: Buffer) {
  const { iterations = ITERATIONS } = keys;
  if (!Number.isInteger(iterations) || iterations < 1 || iterations >= 2 ** 31) {
    throw new ZError('OUT_OF_RANGE', `Cannot use ${iterations} iterations: it must be a whole number from 1`);
  }
  const bytes = await promisify(pbkdf2)(await passwordOf(keys, name), salt, iterations, keyBytes + BLOCK, 'sha256');
  return { ...(await load(bytes.subarray(0, keyBytes))), iv: bytes.subarray(keyBytes) as Buffer };
}

/** The format of `openssl enc -pbkdf2`. Its IV comes from the salt, so each message must derive its key anew. */
export function saltedCipher(block: BlockCipher): Cipher {
  return {
    name: block.name,
    weakness: `${block.name} is weak and does not detect tampering. Use it only to exchange data with old systems.`,
    recognizes: (head) => startsWith(head, MAGIC),
    start(keys) {
      const keyFor = rememberLast((salt) => derive(block, keys, salt));
      return {
        encrypt: (plain) =>
          reading(plain, async function* (reader) {
            const salt = randomBytes(BLOCK);
            let { encrypt, iv } = await keyFor(salt);
            yield Buffer.concat([Buffer.from(MAGIC), salt]);
            while (await reader.fill(BLOCK)) {
              const sealed = encrypt(reader.take(reader.available - (reader.available % BLOCK)), iv);
              iv = sealed.subarray(-BLOCK);
              yield sealed;
            }
            const padding = BLOCK - reader.available;
            yield encrypt(Buffer.concat([reader.take(BLOCK), Buffer.alloc(padding, padding)]), iv);
          }),
        decrypt: (sealed) =>
          reading(sealed, async function* (reader) {
            const header = await reader.read(2 * BLOCK);
            if (!startsWith(header, MAGIC)) throw decryptionFailed();
            let { decrypt, iv } = await keyFor(header.subarray(BLOCK));
            // The last block, with the padding, is held back.
            while (await reader.fill(2 * BLOCK)) {
              const blocks = reader.take(reader.available - (reader.available % BLOCK) - BLOCK);
              yield decrypt(blocks, iv);
              iv = blocks.subarray(-BLOCK);
            }
            const last = reader.available === BLOCK ? decrypt(reader.take(BLOCK), iv) : Buffer.alloc(0);
            const padding = last.at(-1) ?? 0;
            if (padding < 1 || padding > BLOCK || last.subarray(-padding).some((byte) => byte !== padding))
              throw decryptionFailed();
            yield last.subarray(0, -padding);
          }),
      };
    },
  };
}
