import { createHash, randomBytes } from 'node:crypto';
import { ZError } from '@zdir/core';
import { chunkedCipher, expandKey, type Framing, type Payload } from '../chunked-aead.js';
import { type Cipher, cannotDecrypt, type Keys, rememberLast, startsWith } from '../cipher.js';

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
function payloadOf(secret: Buffer, header: Buffer, chunkBits: number): Payload {
  const key = expandKey(secret, createHash('sha256').update(header).digest(), 'zdir payload');
  return { aead: { algorithm: 'aes-256-gcm', key }, chunkBytes: 2 ** chunkBits, isKeyProven: false };
}

const damagedHeader = (): ZError => cannotDecrypt('its header is damaged or cut off');

function framing(method: KeyMethod, keys: Keys): Framing {
  let written: ReturnType<KeyMethod['write']> | undefined;
  const secretOf = rememberLast((block) => method.read(block, keys));
  return {
    async writeHeader() {
      written ??= method.write(keys);
      const { block, secret } = await written;
      const fields = Buffer.of(VERSION, method.id, AES_256_GCM_WITH_HKDF_SHA_256, CHUNK_BITS.written);
      const length = Buffer.of(block.length >> 8, block.length & 255);
      const header = Buffer.concat([Buffer.from(MAGIC), fields, length, block, randomBytes(NONCE_BYTES)]);
      return { header, payload: payloadOf(secret, header, CHUNK_BITS.written) };
    },
    async readHeader(reader) {
      const fixed = await reader.peek(FIXED_BYTES);
      if (fixed.length < FIXED_BYTES || !startsWith(fixed, MAGIC)) throw damagedHeader();
      const [version, id, algorithm, chunkBits = 0] = fixed.subarray(MAGIC.length);
      if (version !== VERSION || algorithm !== AES_256_GCM_WITH_HKDF_SHA_256) {
        throw new ZError('UNSUPPORTED_VERSION', 'Cannot decrypt: its header is damaged, or comes from a newer release');
      }
      const length = FIXED_BYTES + fixed.readUInt16BE(FIXED_BYTES - 2) + NONCE_BYTES;
      const header = await reader.read(length);
      const hasChunkSize = chunkBits >= CHUNK_BITS.least && chunkBits <= CHUNK_BITS.most;
      if (header.length < length || id !== method.id || !hasChunkSize) throw damagedHeader();
      return payloadOf(await secretOf(header.subarray(FIXED_BYTES, -NONCE_BYTES)), header, chunkBits);
    },
  };
}

export function envelopeCipher(method: KeyMethod): Cipher {
  return chunkedCipher({
    name: method.name,
    recognizes: (head) => startsWith(head, MAGIC) && head[MAGIC.length + 1] === method.id,
    framing: (keys) => framing(method, keys),
  });
}
