import { ZError } from '@zdir/core';
import type { PathLike } from '@zdir/fs';
import type { ByteSource, Keys } from '../ciphers/cipher.js';
import { recognize } from '../ciphers/registry.js';

/** `armor` is age's own text form. */
export type Encoding = 'binary' | 'base64' | 'hex' | 'uuencode' | 'armor';

/** To decrypt, give the options that encrypted. The outermost cipher, the encoding and `lines` can usually be left out. */
export interface CryptOptions extends Keys {
  /** One name, or several joined by `+` in the order of encrypting. The default is age. */
  readonly cipher?: string;
  /** Of the encrypted data. The default is binary; with `lines` or `format`, base64. */
  readonly encoding?: Encoding;
  /** Make each line a message of its own. */
  readonly lines?: boolean;
  /** Text before each encrypted message, which is then not wrapped. */
  readonly left?: string;
  /** Text after it. */
  readonly right?: string;
  /** Follow each encrypted message with its size as written, such as ` (48 bytes)`. */
  readonly showSize?: boolean;
  /** End the encrypted output with one more line feed. */
  readonly newline?: boolean;
  /** Print each message by a pattern, in which `%I` is the input and `%R` the result. `%9I` pads on the left, `%-9I` on the right. */
  readonly format?: string;
  readonly signal?: AbortSignal;
  /** Told of a weak cipher, and of a result that is still encrypted. The default is `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}

export interface FileCryptOptions extends CryptOptions {
  /** The default is the source's path with the extension added or removed. */
  readonly to?: PathLike;
  /** The default is `e`. Decrypting then also removes `.age`. */
  readonly extension?: string;
  readonly overwrite?: boolean;
  /** In bytes of the source. */
  readonly onProgress?: (progress: { done: number; total: number }) => void;
}

export type Direction = 'encrypt' | 'decrypt';

/** One object may serve every function, so each takes them all. */
const OPTIONS: readonly (keyof FileCryptOptions)[] = [
  'password',
  'recipients',
  'identities',
  'workFactor',
  'iterations',
  'derivation',
  'cipher',
  'encoding',
  'lines',
  'left',
  'right',
  'showSize',
  'newline',
  'format',
  'signal',
  'onWarning',
  'to',
  'extension',
  'overwrite',
  'onProgress',
];

export const warn = ({ onWarning }: CryptOptions, message: string): void => (onWarning ?? process.emitWarning)(message);

/** Warns, and gives true, if a result starts as an encrypted message does. */
export function warnIfEncrypted(head: Uint8Array, options: CryptOptions): boolean {
  if (recognize(head).length === 0) return false;
  warn(options, 'The result is itself encrypted. Decrypt it again, or name the whole chain of ciphers.');
  return true;
}

/** The keys, with a password that is asked for only once in a chain. */
export function keysOf(options: CryptOptions): Keys {
  ZError.checkOptions(options, OPTIONS);
  const { password, recipients, identities, workFactor, iterations, derivation } = options;
  if (
    ![recipients ?? [], identities ?? []].every(
      (list) => Array.isArray(list) && list.every((key) => typeof key === 'string'),
    )
  ) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot use the keys: recipients and identities are lists of text');
  }
  let asked: string | Promise<string> | undefined;
  return {
    password: typeof password === 'function' ? () => (asked ??= password()) : password,
    recipients,
    identities,
    workFactor,
    iterations,
    derivation,
  };
}

/** A caller's data as bytes, which stop when the signal aborts. */
export async function* bytesOf(
  source: ByteSource | AsyncIterable<string> | string | Uint8Array,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array> {
  const isWhole = typeof source !== 'object' || source === null || ArrayBuffer.isView(source);
  signal?.throwIfAborted();
  for await (const chunk of isWhole ? [source] : source) {
    if (typeof chunk !== 'string' && !ArrayBuffer.isView(chunk))
      throw new ZError('INVALID_ARGUMENT', 'Cannot read the data: it must be text or bytes');
    signal?.throwIfAborted();
    yield typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
  }
  signal?.throwIfAborted();
}
