import { randomBytes } from 'node:crypto';
import { reading } from '../../bytes/byte-reader.js';
import { type Aead, expandKey, openChunks, sealChunks } from '../chunked-aead.js';
import { type Cipher, rememberLast, startsWith } from '../cipher.js';
import { openHeader, readHeader, writeHeader } from './header.js';

const CHUNK_BYTES = 64 * 1024;
const NONCE_BYTES = 16;

const payloadKey = (fileKey: Uint8Array, nonce: Uint8Array): Aead => ({
  algorithm: 'chacha20-poly1305',
  key: expandKey(fileKey, nonce, 'payload'),
});

/** The age v1 format. The messages of a session share a header; each has its own nonce, and so its own payload key. */
export const age: Cipher = {
  name: 'age',
  recognizes: (head) => startsWith(head, 'age-encryption.org/'),
  start(keys) {
    let written: ReturnType<typeof writeHeader> | undefined;
    const fileKeyOf = rememberLast((header) => openHeader(header, keys));
    return {
      encrypt: (plain) =>
        reading(plain, async function* (reader) {
          written ??= writeHeader(keys);
          const [{ header, fileKey }, nonce] = [await written, randomBytes(NONCE_BYTES)];
          yield Buffer.concat([header, nonce]);
          yield* sealChunks(reader, payloadKey(fileKey, nonce), CHUNK_BYTES);
        }),
      decrypt: (sealed) =>
        reading(sealed, async function* (reader) {
          const fileKey = await fileKeyOf(await readHeader(reader));
          yield* openChunks(reader, payloadKey(fileKey, await reader.read(NONCE_BYTES)), CHUNK_BYTES);
        }),
    };
  },
};
