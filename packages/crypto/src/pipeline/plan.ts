import { ZError } from '@zdir/core';
import type { Cipher } from '../ciphers/cipher.js';
import { ageKeys, pemKeys } from '../ciphers/key-texts.js';
import { findCiphers, isOpenssl, isRegistered } from '../ciphers/registry.js';
import { type CryptOptions, type Encoding, keysOf } from './options.js';

const isKeyless = (ciphers: readonly Cipher[]): boolean =>
  ciphers.every(({ name }) => name === 'none' || name === 'rot13');

const refuse = (reason: string): ZError => new ZError('INVALID_ARGUMENT', `Cannot encrypt: ${reason}`);

/** A recipient who was silently left out could never open the result. A registered cipher may take any keys. */
function checkKeys(ciphers: readonly Cipher[], { recipients = [], derivation }: CryptOptions): void {
  if (ciphers.some(isRegistered)) return;
  const uses = (name: string): boolean => ciphers.some((cipher) => cipher.name === name);
  const pems = pemKeys(recipients).length;
  if (pems > 0 && !uses('rsa')) throw refuse('an RSA recipient needs the cipher rsa');
  if (recipients.length > pems && !uses('age')) throw refuse('an age recipient needs the cipher age');
  const empty = recipients.findIndex((text) => pemKeys([text]).length + ageKeys([text]).length === 0);
  if (empty >= 0)
    throw refuse(`recipient ${empty + 1} holds no key; it must be an age public key, or an SSH or RSA one`);
  if (derivation !== undefined && !ciphers.some(isOpenssl)) throw refuse("a derivation is only for openssl's ciphers");
}

/** The chain and encoding that some options come to. Throws if they do not go together. */
export function planEncryption(options: CryptOptions): { ciphers: Cipher[]; encoding: Encoding } {
  const { lines, format } = options;
  const hasPem = pemKeys(keysOf(options).recipients).length > 0;
  const ciphers = findCiphers(options.cipher ?? (hasPem ? 'rsa' : 'age'));
  const encoding = options.encoding ?? ((lines || format !== undefined) && !isKeyless(ciphers) ? 'base64' : 'binary');
  if (encoding === 'armor' && ciphers.at(-1)?.name !== 'age') throw refuse('armor is only for age; use base64');
  if (lines && encoding !== 'base64' && encoding !== 'hex' && !(encoding === 'binary' && isKeyless(ciphers))) {
    throw refuse('line by line, the encoding must be base64 or hex');
  }
  checkKeys(ciphers, options);
  return { ciphers, encoding };
}
