import { ZError } from '@zdir/core';
import type { ByteSource } from '../../ciphers/cipher.js';
import { recognize } from '../../ciphers/registry.js';
import type { Encoding } from '../options.js';
import type { Codec } from './codec.js';
import { ARMOR_BEGIN, armor, UU_BEGIN, uuencode } from './framed.js';
import { base64, hex } from './radix.js';

async function* unchanged(bytes: ByteSource): AsyncGenerator<Uint8Array> {
  yield* bytes;
}

const CODECS: Readonly<Record<Encoding, Codec>> = {
  binary: { encode: unchanged, decode: unchanged },
  base64,
  hex,
  uuencode,
  armor,
};

export function findCodec(encoding: Encoding): Codec {
  if (Object.hasOwn(CODECS, encoding)) return CODECS[encoding];
  throw new ZError(
    'INVALID_ARGUMENT',
    `Cannot use the encoding "${encoding}": there are ${Object.keys(CODECS).join(', ')}`,
  );
}

/** The encoding of an encrypted message that starts so, if a frame or a cipher's first bytes show it. */
export function detectEncoding(head: Buffer): Encoding | undefined {
  if (recognize(head).length > 0) return 'binary';
  const text = head.toString('latin1', 0, 1024).trimStart();
  if (text.startsWith(ARMOR_BEGIN)) return 'armor';
  if (UU_BEGIN.test(text)) return 'uuencode';
  const digits = /^[\w+/\s]*/.exec(text)?.[0].replace(/\s/g, '') ?? '';
  return (['hex', 'base64'] as const).find((encoding) => recognize(Buffer.from(digits, encoding)).length > 0);
}
