import { randomBytes } from 'node:crypto';
import { ZError } from '@zdir/core';
import { collect } from '../../bytes/byte-reader.js';
import { type ChunkedCipher, chunkedCipher, expandKey, type Framing, type Payload } from '../chunked-aead.js';
import { cannotDecrypt, type Keys, rememberLast, startsWith } from '../cipher.js';
import { readHeader } from './header.js';
import { headerOpener } from './identities.js';
import { type HeaderWriter, headerWriter } from './recipients.js';

const CHUNK_BYTES = 64 * 1024;
const NONCE_BYTES = 16;

const payloadOf = (fileKey: Uint8Array, nonce: Uint8Array): Payload => ({
  aead: { algorithm: 'chacha20-poly1305', key: expandKey(fileKey, nonce, 'payload') },
  chunkBytes: CHUNK_BYTES,
  isKeyProven: true,
});

async function unlockIdentity(text: string, { password }: Keys): Promise<string> {
  const { armor } = await import('../../pipeline/encodings/framed.js');
  try {
    return String(await collect(age.start({ password }).decrypt(armor.decode([Buffer.from(text)]))));
  } catch (error) {
    if (!(error instanceof ZError)) throw error;
    if (error.code === 'INVALID_ARGUMENT')
      throw cannotDecrypt('the identity is locked, and needs its passphrase as the password');
    throw cannotDecrypt(
      'the identity is locked, and the password is not its passphrase, or its file is damaged',
      error,
    );
  }
}

function framing(keys: Keys): Framing {
  let writer: Promise<HeaderWriter> | undefined;
  const fileKeyOf = rememberLast(headerOpener(keys, (text) => unlockIdentity(text, keys)));
  return {
    async writeHeader() {
      writer ??= headerWriter(keys);
      const { header, fileKey } = await (await writer)();
      const nonce = randomBytes(NONCE_BYTES);
      return { header: Buffer.concat([header, nonce]), payload: payloadOf(fileKey, nonce) };
    },
    async readHeader(reader) {
      const fileKey = await fileKeyOf(await readHeader(reader));
      return payloadOf(fileKey, await reader.read(NONCE_BYTES));
    },
  };
}

/** The age v1 format. */
export const age: ChunkedCipher = /* @__PURE__ */ chunkedCipher({
  name: 'age',
  recognizes: (head) => startsWith(head, 'age-encryption.org/'),
  framing,
});
