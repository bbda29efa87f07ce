import { ZError } from '@zdir/core';
import { age } from './age/age.js';
import type { Cipher } from './cipher.js';
import { envelopeCipher } from './envelope/envelope.js';
import { passwordMethod } from './envelope/password-method.js';
import { rsaMethod } from './envelope/rsa-method.js';
import { none, rot13 } from './keyless.js';
import { BLOCK_CIPHERS } from './openssl/block-ciphers.js';
import { isSalted, saltedCipher } from './openssl/salted.js';

/** The Z Directory's own ciphers. */
const UNPUBLISHED = ['nile', 'coolhash', 'vettra', 'chambers'];

/** The first release had no ciphers of these names, so a program may register its own in their place. */
const REPLACEABLE = ['des3', 'aes-128-cbc', 'aes-192-cbc', 'aes-256-cbc'];

const registered: Cipher[] = [];
let ciphers: Cipher[] | undefined;

function all(): Cipher[] {
  ciphers ??= [
    age,
    envelopeCipher(passwordMethod),
    envelopeCipher(rsaMethod),
    ...BLOCK_CIPHERS.map(saltedCipher),
    rot13,
    none,
  ];
  return ciphers;
}

export const isRegistered = (cipher: Cipher): boolean => registered.includes(cipher);

export const isOpenssl = (cipher: Cipher): boolean => cipher.recognizes === isSalted;

/**
 * Adds a cipher under a new name, for the rest of this process.
 *
 * ```ts
 * import { encrypt, registerCipher } from '@zdir/crypto';
 *
 * async function* same(source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>) {
 *   yield* source;
 * }
 * registerCipher({ name: 'same', start: () => ({ encrypt: same, decrypt: same }) });
 * String(await encrypt('abc', { cipher: 'same' })); // => 'abc'
 * ```
 *
 * @throws `ALREADY_EXISTS` if the name is taken, and `INVALID_ARGUMENT` if it is not well formed.
 */
export function registerCipher(cipher: Cipher): void {
  const action = `Cannot register the cipher ${ZError.quote(String(cipher?.name))}`;
  if (!/^[a-z][a-z\d-]*$/.test(cipher?.name ?? '') || typeof cipher.start !== 'function') {
    throw new ZError(
      'INVALID_ARGUMENT',
      `${action}: it needs a start function, and a name of lower-case letters, digits and hyphens`,
    );
  }
  const namesake = all().find(({ name }) => name === cipher.name);
  if (namesake && (isRegistered(namesake) || !REPLACEABLE.includes(namesake.name)))
    throw new ZError('ALREADY_EXISTS', `${action}: the name is taken`);
  registered.push(cipher);
  ciphers = [...all().filter((known) => known !== namesake), cipher];
}

/** The ciphers of a chain such as `rot13+aes`, in the order of encrypting. */
export function findCiphers(chain: string): Cipher[] {
  return String(chain)
    .split('+')
    .map((typed) => {
      const name = typed.trim().toLowerCase();
      const cipher = all().find((known) => known.name === name);
      if (cipher) return cipher;
      if (UNPUBLISHED.includes(name)) {
        const reason = 'no description or test vector of it is published; its owner can add it with registerCipher';
        throw new ZError('UNSUPPORTED', `Cannot use the cipher ${name}: ${reason}`);
      }
      throw new ZError(
        'NOT_FOUND',
        `Cannot find the cipher ${ZError.quote(typed)}: there are ${all()
          .map((known) => known.name)
          .join(', ')}`,
      );
    });
}

/** The ciphers whose messages start as this one does. */
export const recognize = (head: Uint8Array): Cipher[] => all().filter((cipher) => cipher.recognizes?.(head));
