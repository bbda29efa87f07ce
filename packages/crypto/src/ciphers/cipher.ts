import { ZError } from '@zdir/core';

/** Bytes in chunks of any size: a stream, a generator or an array. A chunk must not change once it is handed over. */
export type ByteSource = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export const DERIVATIONS = ['pbkdf2', 'md5', 'sha256', 'sha1', 'sha512', 'pbkdf2-sha1', 'pbkdf2-sha512'] as const;

/**
 * How `openssl enc` made a key from the password. `pbkdf2` is its `-pbkdf2`, with SHA-256 unless another hash follows.
 * Without that flag it uses `sha256` since OpenSSL 1.1.0, `md5` before, or the hash that `-md` names.
 */
export type Derivation = (typeof DERIVATIONS)[number];

export interface Keys {
  /** A function is called at most once, and only if a password is needed. */
  readonly password?: string | (() => string | Promise<string>);
  /** Public keys to encrypt to: `age1…` or SSH keys, the text of a file of them, or RSA keys in PEM. */
  readonly recipients?: readonly string[];
  /** Private keys to decrypt with: the text of an age or SSH key file, or an RSA key in PEM. `password` unlocks a locked one. */
  readonly identities?: readonly string[];
  /** For age and aes, the base 2 logarithm of scrypt's cost, 10 to 20. The defaults are 18 and 17. */
  readonly workFactor?: number;
  /** For openssl's ciphers, the rounds of PBKDF2, which their files do not record. The default is openssl's 10,000. */
  readonly iterations?: number;
  /** For openssl's ciphers, whose files do not record it. The default is `pbkdf2`. */
  readonly derivation?: Derivation;
}

/** A cipher with its keys. It may take many messages, and does slow work on the keys only once. */
export interface CipherSession {
  encrypt(plain: ByteSource): AsyncIterable<Uint8Array>;
  decrypt(sealed: ByteSource): AsyncIterable<Uint8Array>;
}

export interface Cipher {
  /** Lower-case letters, digits and hyphens. */
  readonly name: string;
  /** A warning for whoever encrypts with it. */
  readonly weakness?: string;
  /** Whether a message that starts with these bytes, at least 32 unless it is shorter, is this cipher's. */
  recognizes?(head: Uint8Array): boolean;
  start(keys: Keys): CipherSession;
}

export async function passwordOf({ password }: Keys, cipher: string): Promise<string> {
  const text = typeof password === 'function' ? await password() : password;
  if (typeof text === 'string' && text !== '') return text;
  throw new ZError(
    'INVALID_ARGUMENT',
    `Cannot use ${cipher}: it needs a password, and ${text === '' ? 'that is empty' : 'none was given'}`,
  );
}

export const cannotDecrypt = (reason: string, cause?: unknown): ZError =>
  new ZError('DECRYPTION_FAILED', `Cannot decrypt: ${reason}`, { cause });

/** One error for every such cause, where a cipher cannot tell them apart. */
export const decryptionFailed = (cause?: unknown): ZError =>
  cannotDecrypt('the password or key is wrong, or the data was changed or cut off', cause);

/** Remembers the last result, so that the messages of one session derive their key once. */
export function rememberLast<T>(derive: (input: Buffer) => Promise<T>): (input: Buffer) => Promise<T> {
  let last: { input: Buffer; result: Promise<T> } | undefined;
  return (input) => {
    if (!last?.input.equals(input)) last = { input, result: derive(input) };
    return last.result;
  };
}

export const startsWith = (head: Uint8Array, magic: string): boolean =>
  Buffer.from(head.subarray(0, magic.length)).toString('latin1') === magic;
