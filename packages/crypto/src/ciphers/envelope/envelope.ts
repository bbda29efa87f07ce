import { createHash, randomBytes } from 'node:crypto';
import { ZError } from '@zdir/core';
import { reading } from '../../bytes/byte-reader.js';
import { type Aead, expandKey, openChunks, sealChunks } from '../chunked-aead.js';
import { type Cipher, decryptionFailed, type Keys, rememberLast, startsWith } from '../cipher.js';

// The format of the ciphers aes and rsa, specified in docs/encrypted-files.md.

/** How a secret is kept in, and found from, the key block of a header. */
export interface KeyMethod {
  readonly name: string;
  readonly id: number;
  write(keys: Keys): Promise<{ block: Buffer; secret: Buffer }>;
  read(block: Buffer, keys: Keys): Promise<Buffer>;
}

const MAGIC = 'ZDIRENC';
const VERSION = 1;
const AES_256_GCM_WITH_HKDF_SHA_256 = 1;
const CHUNK_BITS = { written: 16, least: 10, most: 24 };
const FIXED_BYTES = 13;
const NONCE_BYTES = 32;

/** Every byte of the header goes into the key, so no change to it can go unnoticed. */
const payloadKey = (secret: Buffer, header: Buffer): Aead => ({
  algorithm: 'aes-256-gcm',
  key: expandKey(secret, createHash('sha256').update(header).digest(), 'zdir payload'),
});

export function envelopeCipher(method: KeyMethod): Cipher {
  return {
    name: method.name,
    recognizes: (head) => startsWith(head, MAGIC) && head[8] === method.id,
    start(keys) {
      let written: ReturnType<KeyMethod['write']> | undefined;
      const secretOf = rememberLast((block) => method.read(block, keys));
      return {
        encrypt: (plain) =>
          reading(plain, async function* (reader) {
            written ??= method.write(keys);
            const { block, secret } = await written;
            const fields = [
              VERSION,
              method.id,
              AES_256_GCM_WITH_HKDF_SHA_256,
              CHUNK_BITS.written,
              block.length >> 8,
              block.length & 255,
            ];
            const header = Buffer.concat([Buffer.from(MAGIC), Buffer.from(fields), block, randomBytes(NONCE_BYTES)]);
            yield header;
            yield* sealChunks(reader, payloadKey(secret, header), 2 ** CHUNK_BITS.written);
          }),
        decrypt: (sealed) =>
          reading(sealed, async function* (reader) {
            const fixed = await reader.peek(FIXED_BYTES);
            if (fixed.length < FIXED_BYTES || !startsWith(fixed, MAGIC)) throw decryptionFailed();
            const [version, id, algorithm, chunkBits = 0] = fixed.subarray(MAGIC.length);
            if (version !== VERSION || algorithm !== AES_256_GCM_WITH_HKDF_SHA_256) {
              throw new ZError(
                'UNSUPPORTED_VERSION',
                'Cannot decrypt: its header is damaged, or comes from a newer release',
              );
            }
            const length = FIXED_BYTES + fixed.readUInt16BE(11) + NONCE_BYTES;
            const header = await reader.read(length);
            if (
              header.length < length ||
              id !== method.id ||
              chunkBits < CHUNK_BITS.least ||
              chunkBits > CHUNK_BITS.most
            )
              throw decryptionFailed();
            const secret = await secretOf(header.subarray(FIXED_BYTES, -NONCE_BYTES));
            yield* openChunks(reader, payloadKey(secret, header), 2 ** chunkBits);
          }),
      };
    },
  };
}
