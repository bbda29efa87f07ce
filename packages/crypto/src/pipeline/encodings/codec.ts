import { ZError } from '@zdir/core';
import type { ByteSource } from '../../ciphers/cipher.js';

export interface Codec {
  /** With `wrap`, in lines of the usual width; else, if the encoding allows it, on one line with no end. */
  encode(bytes: ByteSource, wrap: boolean): AsyncIterable<Uint8Array>;
  decode(text: ByteSource): AsyncIterable<Uint8Array>;
}

export const notEncoded = (name: string): ZError =>
  new ZError('INVALID_FORMAT', `Cannot decrypt: the ${name} text is damaged or cut off`);
