import { randomBytes } from 'node:crypto';
import type { ZError } from '@zdir/core';
import { type ByteReader, reading } from '../../bytes/byte-reader.js';
import { type Cipher, cannotDecrypt, type Keys, passwordOf, startsWith } from '../cipher.js';
import type { BlockCipher } from './block-ciphers.js';
import { checkDerivation, derive } from './derive.js';
import { type Fit, findFit, paddingOf, TAIL_BYTES } from './find-fit.js';

const MAGIC = 'Salted__';
const SALT_BYTES = 8;
/** Padding of this length comes about by chance once in four billion tries. */
const SURE_PADDING = 4;

export const isSalted = (head: Uint8Array): boolean => startsWith(head, MAGIC);

async function prepare({ name, keyBytes, blockBytes, load }: BlockCipher, keys: Keys, salt: Buffer) {
  const derivation = checkDerivation(keys);
  const secret = { password: await passwordOf(keys, name), salt, iterations: keys.iterations };
  const bytes = await derive(secret, derivation, keyBytes + blockBytes);
  return { ...(await load(bytes.subarray(0, keyBytes))), secret, iv: bytes.subarray(keyBytes, keyBytes + blockBytes) };
}

function doesNotOpen({ name }: BlockCipher, { derivation = 'pbkdf2' }: Keys, fit: Fit | undefined): ZError {
  const settings = fit && `the cipher ${fit.cipher} and the derivation ${fit.derivation}`;
  if (fit && fit.padding >= SURE_PADDING)
    return cannotDecrypt(`the password is right, but it was made with ${settings}`);
  const causes = 'openssl records no cipher, derivation or iterations, so one of those or the password differs';
  const advice = fit ? `; ${settings} may fit` : ', or it is cut off';
  return cannotDecrypt(`it does not open as ${name} with the derivation ${derivation}: ${causes}${advice}`);
}

async function* encryptMessage(reader: ByteReader, block: BlockCipher, keys: Keys): AsyncGenerator<Buffer> {
  const { blockBytes } = block;
  const salt = randomBytes(SALT_BYTES);
  let { encrypt, iv } = await prepare(block, keys, salt);
  yield Buffer.concat([Buffer.from(MAGIC), salt]);
  while (await reader.fill(blockBytes)) {
    const sealed = encrypt(reader.take(reader.available - (reader.available % blockBytes)), iv);
    iv = sealed.subarray(-blockBytes);
    yield sealed;
  }
  const padding = blockBytes - reader.available;
  yield encrypt(Buffer.concat([reader.take(blockBytes), Buffer.alloc(padding, padding)]), iv);
}

async function* decryptMessage(reader: ByteReader, block: BlockCipher, keys: Keys): AsyncGenerator<Buffer> {
  const { blockBytes } = block;
  const header = await reader.read(MAGIC.length + SALT_BYTES);
  if (!isSalted(header)) {
    throw cannotDecrypt(`it does not start with ${MAGIC}, so it is not from openssl enc, or was made without a salt`);
  }
  let { decrypt, iv, secret } = await prepare(block, keys, header.subarray(MAGIC.length));
  let length = 0;
  // The end is held back until its padding is checked.
  while (await reader.fill(TAIL_BYTES + blockBytes)) {
    const blocks = reader.take(reader.available - (reader.available % blockBytes) - TAIL_BYTES);
    yield decrypt(blocks, iv);
    iv = blocks.subarray(-blockBytes);
    length += blocks.length;
  }
  const tail = reader.take(reader.available);
  length += tail.length;
  const plain = length > 0 && length % blockBytes === 0 ? decrypt(tail, iv) : Buffer.alloc(0);
  const padding = paddingOf(plain.subarray(-blockBytes));
  // A wrong key gives one byte of padding once in 256 tries. Other settings that surely fit show up that chance.
  const isDoubted = padding === 1 && !keys.iterations;
  const fit = padding === 0 || isDoubted ? await findFit(secret, tail.subarray(-TAIL_BYTES), length) : undefined;
  if (padding === 0 || (fit && fit.padding > SURE_PADDING)) throw doesNotOpen(block, keys, fit);
  yield plain.subarray(0, -padding);
}

/** The format of `openssl enc`. Its IV comes from the salt, so each message must derive its key anew. */
export function saltedCipher(block: BlockCipher): Cipher {
  const fault = block.name.startsWith('aes') ? 'does not detect tampering' : 'is weak and does not detect tampering';
  return {
    name: block.name,
    weakness: `${block.name} ${fault}. Use it only to exchange data with old systems.`,
    recognizes: isSalted,
    start: (keys) => ({
      encrypt: (plain) => reading(plain, (reader) => encryptMessage(reader, block, keys)),
      decrypt: (sealed) => reading(sealed, (reader) => decryptMessage(reader, block, keys)),
    }),
  };
}
