import {
  type CipherGCM,
  createCipheriv,
  createDecipheriv,
  createSecretKey,
  type DecipherGCM,
  hkdfSync,
  type KeyObject,
} from 'node:crypto';
import { type ByteReader, reading } from '../bytes/byte-reader.js';
import { type Cipher, cannotDecrypt, decryptionFailed, type Keys } from './cipher.js';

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

/** How the chunks of one message are sealed. */
export interface Payload {
  readonly aead: Aead;
  readonly chunkBytes: number;
  /** Whether the header has shown the key to be right, so that a chunk that fails must be damaged. */
  readonly isKeyProven: boolean;
}

/** What comes before the chunks, which is all that such formats differ in. */
export interface Framing {
  writeHeader(): Promise<{ header: Buffer; payload: Payload }>;
  readHeader(reader: ByteReader): Promise<Payload>;
}

export interface ChunkedCipher extends Cipher {
  framing(keys: Keys): Framing;
}

/** Converts chunks of `size` bytes, of which only the last may be shorter. */
export interface ChunkStep {
  readonly size: number;
  convert(chunk: Buffer, index: number, last: boolean): Buffer[];
}

export const sealing = ({ aead, chunkBytes }: Payload): ChunkStep => ({
  size: chunkBytes,
  convert: (chunk, index, last) => seal(aead, nonceOf(index, last), chunk),
});

/** Gives only chunks that are proven. Just the one chunk of an empty message may be empty. */
export const opening = ({ aead, chunkBytes, isKeyProven }: Payload): ChunkStep => ({
  size: chunkBytes + TAG_BYTES,
  convert(chunk, index, last) {
    try {
      if (index > 0 && chunk.length === TAG_BYTES) throw decryptionFailed();
      return [open(aead, nonceOf(index, last), chunk)];
    } catch (error) {
      throw isKeyProven || index > 0 ? cannotDecrypt('the data was changed or cut off', error) : error;
    }
  },
});

async function* mapChunks(reader: ByteReader, { size, convert }: ChunkStep): AsyncGenerator<Buffer> {
  for (let index = 0, last = false; !last; ) {
    // One byte more shows whether a full chunk is the last.
    last = !(await reader.fill(size + 1));
    for (const piece of convert(reader.take(size), index++, last)) yield piece;
  }
}

export const isChunked = (cipher: Cipher | undefined): cipher is ChunkedCipher =>
  cipher !== undefined && 'framing' in cipher;

export function chunkedCipher(format: Omit<ChunkedCipher, 'start'>): ChunkedCipher {
  return {
    ...format,
    start(keys) {
      const { writeHeader, readHeader } = format.framing(keys);
      return {
        encrypt: (plain) =>
          reading(plain, async function* (reader) {
            const { header, payload } = await writeHeader();
            yield header;
            yield* mapChunks(reader, sealing(payload));
          }),
        decrypt: (sealed) =>
          reading(sealed, async function* (reader) {
            yield* mapChunks(reader, opening(await readHeader(reader)));
          }),
      };
    },
  };
}
