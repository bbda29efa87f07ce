import { randomBytes } from 'node:crypto';
import type { ZError } from '@zdir/core';
import type { Keys } from '../cipher.js';
import { ageKeys, badKey } from '../key-texts.js';
import { decodeBech32 } from './bech32.js';
import { checkHeaderSize, FILE_KEY_BYTES, formatHeader, type Wrap } from './header.js';
import { wrapWithPassword } from './passphrase.js';
import { AGE_AGREEMENT, wrapperFor, X25519_BYTES } from './x25519.js';

/** Gives a message's header, and the file key inside it. */
export type HeaderWriter = () => Promise<{ header: Uint8Array; fileKey: Uint8Array }>;

/** What age-encryption writes after the header of an empty file: a nonce and one tag. */
const EMPTY_PAYLOAD_BYTES = 32;

const badRecipient = (): ZError =>
  badKey(
    'recipient',
    'an age public key, which starts with age1, or an SSH one; an RSA key in PEM needs the cipher rsa',
  );

/** Undefined for a kind of key that is left to age-encryption, such as a post-quantum one. */
async function wrapperOf(recipient: string): Promise<Wrap | undefined> {
  if (/^(ssh|ecdsa|sk)-/.test(recipient)) return (await import('./ssh/ssh.js')).sshRecipient(recipient);
  const point = decodeBech32(recipient, 'age');
  if (point?.length !== X25519_BYTES) return undefined;
  try {
    return wrapperFor(point, AGE_AGREEMENT);
  } catch {
    throw badRecipient();
  }
}

async function writerWithLibrary(wraps: readonly Wrap[], others: readonly string[]): Promise<HeaderWriter> {
  const { Encrypter, Stanza } = await import('age-encryption');
  return async () => {
    const encrypter = new Encrypter();
    try {
      for (const recipient of others) encrypter.addRecipient(recipient);
    } catch {
      throw badRecipient();
    }
    let fileKey: Uint8Array = new Uint8Array();
    encrypter.addRecipient({
      wrapFileKey(key) {
        fileKey = key;
        return wraps.map((wrap) => wrap(key)).map(({ args, body }) => new Stanza([...args], body));
      },
    });
    const header = (await encrypter.encrypt('')).subarray(0, -EMPTY_PAYLOAD_BYTES);
    return { header: checkHeaderSize(header, wraps.length + others.length), fileKey };
  };
}

/** With recipients, each header has a new file key. With a password all share one, since scrypt takes a second each time. */
export async function headerWriter(keys: Keys): Promise<HeaderWriter> {
  if (!keys.recipients?.length) {
    const fileKey = randomBytes(FILE_KEY_BYTES);
    const header = formatHeader([await wrapWithPassword(fileKey, keys)], fileKey);
    return async () => ({ header, fileKey });
  }
  const wraps: Wrap[] = [];
  const others: string[] = [];
  for (const recipient of ageKeys(keys.recipients)) {
    const wrap = await wrapperOf(recipient);
    if (wrap) wraps.push(wrap);
    else others.push(recipient);
  }
  if (others.length > 0) return writerWithLibrary(wraps, others);
  if (wraps.length === 0) throw badRecipient();
  return async () => {
    const fileKey = randomBytes(FILE_KEY_BYTES);
    const stanzas = wraps.map((wrap) => wrap(fileKey));
    return { header: formatHeader(stanzas, fileKey), fileKey };
  };
}
