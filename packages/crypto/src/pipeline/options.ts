import { ZError } from '@zdir/core';
import type { ByteSource, Keys } from '../ciphers/cipher.js';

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

export const warn = ({ onWarning }: CryptOptions, message: string): void => (onWarning ?? process.emitWarning)(message);

/** The keys, with a password that is asked for only once in a chain. */
export function keysOf({ password, recipients, identities, workFactor, iterations }: CryptOptions): Keys {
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
