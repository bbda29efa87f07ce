import { ZError } from '@zdir/core';
import { requireText } from '../arguments.js';
import { ChunkDecoder } from '../decode/chunk-decoder.js';
import { joinBytes } from '../decode/codec.js';
import { plainBytes } from '../decode/decode-text.js';
import { encodingName } from '../decode/encoding-name.js';
import { encodeNarrow } from './encode-narrow.js';

export interface StringBytesOptions {
  /** UTF-8 by default, or a code page such as `macintosh`. Those of several bytes a character can only be read. */
  readonly encoding?: string | undefined;
}

function narrowEncoding(options: StringBytesOptions | undefined): string {
  const encoding = encodingName(options?.encoding ?? 'utf-8');
  if (!/^utf-(?:16|32)/.test(encoding)) return encoding;
  throw new ZError('UNSUPPORTED', `Cannot use ${encoding} for a C or Pascal string: its units are wider than a byte`);
}

function decode(bytes: Uint8Array, options: StringBytesOptions | undefined): string {
  const decoder = new ChunkDecoder(narrowEncoding(options));
  const text = decoder.write(bytes, true);
  const failure = decoder.failure();
  if (failure) throw failure;
  return text;
}

/**
 * The text's bytes and a zero. A NUL in the text is an error, since a reader would stop there.
 *
 * ```ts
 * import { toCString } from '@zdir/strings';
 *
 * [...toCString('Hi')]; // => [72, 105, 0]
 * ```
 *
 * @throws `INVALID_VALUE` for a NUL in the text.
 */
export function toCString(text: string, options?: StringBytesOptions): Uint8Array {
  requireText(text, 'write a C string');
  const nul = text.indexOf('\0');
  if (nul >= 0) throw new ZError('INVALID_VALUE', `Cannot write a C string: the text has a NUL at index ${nul}`);
  return joinBytes(encodeNarrow(text, narrowEncoding(options)), Uint8Array.of(0));
}

/**
 * The text before the first zero byte, which must be there.
 *
 * ```ts
 * import { fromCString } from '@zdir/strings';
 *
 * fromCString(Uint8Array.of(72, 105, 0, 33)); // => 'Hi'
 * ```
 *
 * @throws `TRUNCATED` if no byte is zero.
 */
export function fromCString(bytes: Uint8Array, options?: StringBytesOptions): string {
  const plain = plainBytes(bytes);
  const end = plain.indexOf(0);
  if (end < 0)
    throw new ZError('TRUNCATED', `Cannot read a C string: none of its ${plain.length} bytes is the closing zero`);
  return decode(plain.subarray(0, end), options);
}

/**
 * A length byte and the text's bytes. More than 255 of them is an error.
 *
 * ```ts
 * import { toPascalString } from '@zdir/strings';
 *
 * [...toPascalString('Hi')]; // => [2, 72, 105]
 * ```
 *
 * @throws `OUT_OF_RANGE` for more than 255 bytes.
 */
export function toPascalString(text: string, options?: StringBytesOptions): Uint8Array {
  requireText(text, 'write a Pascal string');
  const bytes = encodeNarrow(text, narrowEncoding(options));
  if (bytes.length > 255) {
    throw new ZError('OUT_OF_RANGE', `Cannot write a Pascal string: the text takes ${bytes.length} bytes, and 255 fit`);
  }
  return joinBytes(Uint8Array.of(bytes.length), bytes);
}

/**
 * The text that the first byte gives the length of. Bytes after it are left alone.
 *
 * ```ts
 * import { fromPascalString } from '@zdir/strings';
 *
 * fromPascalString(Uint8Array.of(2, 72, 105, 33)); // => 'Hi'
 * fromPascalString(Uint8Array.of(2, 72)); // throws TRUNCATED
 * ```
 *
 * @throws `TRUNCATED` if there are fewer bytes than the first one says.
 */
export function fromPascalString(bytes: Uint8Array, options?: StringBytesOptions): string {
  const plain = plainBytes(bytes);
  const end = (plain[0] ?? 0) + 1;
  if (plain.length < end) {
    throw new ZError('TRUNCATED', `Cannot read a Pascal string: it needs ${end} bytes, and there are ${plain.length}`);
  }
  return decode(plain.subarray(1, end), options);
}
