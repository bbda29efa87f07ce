import { createPrivateKey, createPublicKey, diffieHellman, type KeyObject, randomBytes } from 'node:crypto';
import { type Aead, expandKey } from '../chunked-aead.js';
import { damagedHeader, fromBase64, openFileKey, sealFileKey, toBase64, type Unwrap, type Wrap } from './header.js';

export const X25519_BYTES = 32;

/** How a type of stanza uses the key agreement. age's own keys and Ed25519 SSH keys differ only in this. */
export interface Agreement {
  /** The arguments that come before the sender's share. */
  readonly lead: readonly string[];
  readonly label: string;
  /** A second scalar, by which the shared secret is multiplied. */
  readonly tweak?: KeyObject;
}

export const AGE_AGREEMENT: Agreement = { lead: ['X25519'], label: 'age-encryption.org/v1/X25519' };

/** What stands before the 32 bytes of an X25519 private key in PKCS#8 (RFC 8410). A JWK would need the public part too. */
const PKCS8_PREFIX = Buffer.from('302e020100300506032b656e04220420', 'hex');

export const scalarOf = (bytes: Uint8Array): KeyObject =>
  createPrivateKey({ format: 'der', type: 'pkcs8', key: Buffer.concat([PKCS8_PREFIX, bytes]) });

const base64Url = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64url');

const pointOf = (scalar: KeyObject): Buffer =>
  Buffer.from(createPublicKey(scalar).export({ format: 'jwk' }).x as string, 'base64url');

/** Throws for a point of low order, whose product is zero. */
function multiply(privateKey: KeyObject, point: Uint8Array): Buffer {
  const publicKey = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'X25519', x: base64Url(point) } });
  return diffieHellman({ privateKey, publicKey });
}

function keyFrom(shared: Buffer, points: readonly Uint8Array[], { label, tweak }: Agreement): Aead {
  const secret = tweak ? multiply(tweak, shared) : shared;
  return { algorithm: 'chacha20-poly1305', key: expandKey(secret, Buffer.concat(points), label) };
}

/** Throws at once if the point is no usable public key. */
export function wrapperFor(recipient: Uint8Array, agreement: Agreement): Wrap {
  multiply(scalarOf(randomBytes(X25519_BYTES)), recipient);
  return (fileKey) => {
    const ephemeral = scalarOf(randomBytes(X25519_BYTES));
    const share = pointOf(ephemeral);
    const key = keyFrom(multiply(ephemeral, recipient), [share, recipient], agreement);
    return { args: [...agreement.lead, toBase64(share)], body: sealFileKey(key, fileKey) };
  };
}

export function unwrapperFor(secret: Uint8Array, agreement: Agreement): Unwrap {
  const { lead } = agreement;
  const scalar = scalarOf(secret);
  const ownPoint = pointOf(scalar);
  return ({ args, body }) => {
    if (!lead.every((arg, i) => args[i] === arg)) return undefined;
    if (args.length !== lead.length + 1) throw damagedHeader();
    const share = fromBase64(args.at(-1), X25519_BYTES);
    try {
      return openFileKey(keyFrom(multiply(scalar, share), [share, ownPoint], agreement), body);
    } catch {
      throw damagedHeader();
    }
  };
}
