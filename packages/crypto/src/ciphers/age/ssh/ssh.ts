import { constants, createHash, createPublicKey, type KeyObject, privateDecrypt, publicEncrypt } from 'node:crypto';
import { ZError } from '@zdir/core';
import { expandKey } from '../../chunked-aead.js';
import type { Keys } from '../../cipher.js';
import { badKey } from '../../key-texts.js';
import { damagedHeader, toBase64, type Unwrap, type Wrap } from '../header.js';
import { type Agreement, scalarOf, unwrapperFor, wrapperFor, X25519_BYTES } from '../x25519.js';
import { parsePrivateKey, publicKeyOf } from './private-key.js';
import { damagedKey, toJwkNumber, WireReader } from './wire.js';

// The stanzas ssh-ed25519 and ssh-rsa of the age command.

const ED25519_LABEL = 'age-encryption.org/v1/ssh-ed25519';
const RSA_LABEL = 'age-encryption.org/v1/ssh-rsa';
const TAG_BYTES = 4;
const MIN_RSA_BITS = 2048;

const oaep = (key: KeyObject) => ({
  key,
  padding: constants.RSA_PKCS1_OAEP_PADDING,
  oaepHash: 'sha256',
  oaepLabel: Buffer.from(RSA_LABEL),
});

/** A stanza names its key by this short hash. */
const tagOf = (publicKey: Buffer): string =>
  toBase64(createHash('sha256').update(publicKey).digest().subarray(0, TAG_BYTES));

const agreementOf = (publicKey: Buffer): Agreement => ({
  lead: ['ssh-ed25519', tagOf(publicKey)],
  label: ED25519_LABEL,
  tweak: scalarOf(expandKey(Buffer.alloc(0), publicKey, ED25519_LABEL).export()),
});

function rsaWrapper(fields: WireReader, tag: string): Wrap {
  const e = toJwkNumber(fields.integer());
  const n = toJwkNumber(fields.integer());
  const key = createPublicKey({ format: 'jwk', key: { kty: 'RSA', e, n } });
  if ((key.asymmetricKeyDetails?.modulusLength ?? 0) < MIN_RSA_BITS) {
    throw badKey('recipient', 'an SSH key of at least 2,048 bits');
  }
  return (fileKey) => ({ args: ['ssh-rsa', tag], body: publicEncrypt(oaep(key), fileKey) });
}

/** Takes a line of a `.pub` file. */
export async function sshRecipient(line: string): Promise<Wrap> {
  const [type, base64 = ''] = line.split(/\s+/);
  if (type !== 'ssh-ed25519' && type !== 'ssh-rsa') {
    throw new ZError('UNSUPPORTED', 'Cannot use the recipient: of SSH keys, age takes only ssh-ed25519 and ssh-rsa');
  }
  const publicKey = Buffer.from(base64, 'base64');
  const fields = new WireReader(publicKey);
  if (fields.text() !== type) throw damagedKey();
  if (type === 'ssh-rsa') return rsaWrapper(fields, tagOf(publicKey));
  const { ed25519 } = await import('@noble/curves/ed25519.js');
  try {
    return wrapperFor(ed25519.utils.toMontgomery(fields.bytes()), agreementOf(publicKey));
  } catch {
    throw damagedKey();
  }
}

function unwrapperOf(key: KeyObject): Unwrap {
  const publicKey = publicKeyOf(key);
  if (!publicKey) return () => undefined;
  if (key.asymmetricKeyType === 'ed25519') {
    const seed = Buffer.from(key.export({ format: 'jwk' }).d as string, 'base64url');
    return unwrapperFor(createHash('sha512').update(seed).digest().subarray(0, X25519_BYTES), agreementOf(publicKey));
  }
  return ({ args, body }) => {
    if (args[0] !== 'ssh-rsa' || args[1] !== tagOf(publicKey)) return undefined;
    try {
      return privateDecrypt(oaep(key), body);
    } catch {
      throw damagedHeader();
    }
  };
}

/** Takes the text of a private key. Its passphrase is asked for only if a stanza may be meant for it. */
export function sshIdentity(text: string, keys: Keys): Unwrap {
  const { publicKey, unlock } = parsePrivateKey(text, keys);
  let unwrap: Promise<Unwrap> | undefined;
  return async (stanza) => {
    if (publicKey && stanza.args[1] !== tagOf(publicKey)) return undefined;
    unwrap ??= unlock().then(unwrapperOf);
    return (await unwrap)(stanza);
  };
}
