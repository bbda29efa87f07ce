import {
  type CipherGCM,
  createCipheriv,
  createDecipheriv,
  createSecretKey,
  type DecipherGCM,
  hkdfSync,
  type KeyObject,
} from 'node:crypto';
import type { ByteReader } from '../bytes/byte-reader.js';
import { decryptionFailed } from './cipher.js';

// The STREAM construction of Hoang, Reyhanitabar, Rogaway and Vizár: each chunk is sealed under a nonce that holds
// its number and whether it is the last, so that none can be moved, dropped or cut off unnoticed.

export interface Aead {
  readonly algorithm: 'chacha20-poly1305' | 'aes-256-gcm';
  readonly key: KeyObject;
}

const TAG_BYTES = 16;

export const expandKey = (secret: Uint8Array, salt: Uint8Array, info: string): KeyObject =>
  createSecretKey(new Uint8Array(hkdfSync('sha256', secret, salt, info, 32)));

export function nonceOf(index: number, last: boolean): Buffer {
  const nonce = Buffer.alloc(12);
  nonce.writeUIntBE(index, 5, 6);
  nonce[11] = last ? 1 : 0;
  return nonce;
}

export function seal({ algorithm, key }: Aead, nonce: Buffer, plain: Uint8Array): Buffer[] {
  const cipher = createCipheriv(algorithm as 'aes-256-gcm', key, nonce, { authTagLength: TAG_BYTES }) as CipherGCM;
  const body = cipher.update(plain);
  cipher.final();
  return [body, cipher.getAuthTag()];
}

export function open({ algorithm, key }: Aead, nonce: Buffer, sealed: Uint8Array): Buffer {
  try {
    const decipher = createDecipheriv(algorithm as 'aes-256-gcm', key, nonce, {
      authTagLength: TAG_BYTES,
    }) as DecipherGCM;
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    const plain = decipher.update(sealed.subarray(0, -TAG_BYTES));
    decipher.final();
    return plain;
  } catch (cause) {
    throw decryptionFailed(cause);
  }
}

async function* mapChunks(
  reader: ByteReader,
  size: number,
  convert: (chunk: Buffer, index: number, last: boolean) => Buffer[],
): AsyncGenerator<Buffer> {
  for (let index = 0, last = false; !last; ) {
    // One byte more shows whether a full chunk is the last.
    last = !(await reader.fill(size + 1));
    for (const piece of convert(reader.take(size), index++, last)) yield piece;
  }
}

export function sealChunks(reader: ByteReader, aead: Aead, size: number): AsyncGenerator<Buffer> {
  return mapChunks(reader, size, (chunk, index, last) => seal(aead, nonceOf(index, last), chunk));
}

/** Gives only chunks that are proven. Just the one chunk of an empty message may be empty. */
export function openChunks(reader: ByteReader, aead: Aead, size: number): AsyncGenerator<Buffer> {
  return mapChunks(reader, size + TAG_BYTES, (chunk, index, last) => {
    if (index > 0 && chunk.length === TAG_BYTES) throw decryptionFailed();
    return [open(aead, nonceOf(index, last), chunk)];
  });
}
