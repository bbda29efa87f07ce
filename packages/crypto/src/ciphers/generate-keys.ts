import { generateKeyPair } from 'node:crypto';
import { promisify } from 'node:util';
import { ZError } from '@zdir/core';

export interface GenerateKeysOptions {
  /** The default is age. */
  readonly cipher?: 'age' | 'rsa';
  /** For rsa, 2,048 to 16,384. The default is 3,072. */
  readonly bits?: number;
}

/**
 * A new private key, as the text of a key file, and the public key to hand out.
 *
 * ```ts
 * import { generateKeys } from '@zdir/crypto';
 *
 * (await generateKeys()).recipient.startsWith('age1'); // => true
 * ```
 *
 * @throws `INVALID_ARGUMENT` for another cipher, or a size out of range.
 */
export async function generateKeys(
  options: GenerateKeysOptions = {},
): Promise<{ identity: string; recipient: string }> {
  ZError.checkOptions(options, ['cipher', 'bits']);
  const { cipher = 'age', bits } = options;
  if (cipher === 'age' && bits === undefined) {
    const { generateX25519Identity, identityToRecipient } = await import('age-encryption');
    const key = await generateX25519Identity();
    const recipient = await identityToRecipient(key);
    return { identity: `# public key: ${recipient}\n${key}\n`, recipient };
  }
  const modulusLength = bits ?? 3072;
  if (cipher !== 'rsa' || !Number.isInteger(modulusLength) || modulusLength < 2048 || modulusLength > 16_384) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot make keys: they are for age, or for rsa with 2,048 to 16,384 bits');
  }
  const { privateKey, publicKey } = await promisify(generateKeyPair)('rsa', {
    modulusLength,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
  return { identity: privateKey, recipient: publicKey };
}
