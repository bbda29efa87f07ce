import { createHash, pbkdf2 } from 'node:crypto';
import { promisify } from 'node:util';
import { ZError } from '@zdir/core';
import { DERIVATIONS, type Derivation, type Keys } from '../cipher.js';

/** What `openssl enc -pbkdf2` uses. Files do not record it, so it can never change. */
const ITERATIONS = 10_000;

export function checkDerivation({ derivation = 'pbkdf2', iterations }: Keys): Derivation {
  if (!DERIVATIONS.includes(derivation)) {
    const reason = `there are ${DERIVATIONS.join(', ')}`;
    throw new ZError('INVALID_ARGUMENT', `Cannot use the derivation ${ZError.quote(String(derivation))}: ${reason}`);
  }
  if (iterations === undefined) return derivation;
  if (!derivation.startsWith('pbkdf2')) {
    throw new ZError(
      'INVALID_ARGUMENT',
      `Cannot use iterations with the derivation ${derivation}: only pbkdf2 has them`,
    );
  }
  if (Number.isInteger(iterations) && iterations >= 1 && iterations < 2 ** 31) return derivation;
  throw new ZError('OUT_OF_RANGE', `Cannot use ${iterations} iterations: it must be a whole number from 1`);
}

export interface Secret {
  readonly password: string;
  readonly salt: Buffer;
  readonly iterations: number | undefined;
}

/** OpenSSL's EVP_BytesToKey with one round: each digest is of the one before, the password and the salt. */
function bytesToKey({ password, salt }: Secret, hash: string, length: number): Buffer {
  let bytes = Buffer.alloc(0);
  for (let digest = bytes; bytes.length < length; bytes = Buffer.concat([bytes, digest])) {
    digest = Buffer.from(createHash(hash).update(digest).update(password).update(salt).digest());
  }
  return bytes;
}

/** At least `length` bytes for a key and then its IV. A longer result starts with the shorter one. */
export async function derive(secret: Secret, derivation: Derivation, length: number): Promise<Buffer> {
  if (!derivation.startsWith('pbkdf2')) return bytesToKey(secret, derivation, length);
  const hash = derivation.split('-')[1] ?? 'sha256';
  return promisify(pbkdf2)(secret.password, secret.salt, secret.iterations ?? ITERATIONS, length, hash);
}
