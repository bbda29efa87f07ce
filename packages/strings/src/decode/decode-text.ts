import { ZError } from '@zdir/core';
import { ChunkDecoder } from './chunk-decoder.js';
import { type EncodingGuess, guessCodePage } from './guess-code-page.js';

export interface DecodeOptions {
  /**
   * A label of the WHATWG Encoding Standard (`windows-1250`, `shift_jis`, `macintosh`), `utf-32`, or a DOS or Mac
   * code page such as `cp852`. By default the bytes decide. A byte-order mark outranks this option.
   */
  readonly encoding?: string | undefined;
}

/** Text in pieces, none empty and none ending inside a character. It can be read once. */
export interface DecodedStream extends AsyncIterable<string> {
  /** Undefined while the bytes so far are ASCII or in doubt; always known once the stream has ended. */
  readonly encoding: string | undefined;
  /** Whether that encoding is a code page that was chosen on thin evidence. */
  readonly doubtful: boolean;
}

/** Just under the longest string that V8 can make. */
const WHOLE_LIMIT = 500 * 1024 * 1024;

/** Accepts the arrays of any realm, and gives a plain one: a Buffer's methods are slower. */
export function plainBytes(bytes: Uint8Array): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const given = Object.prototype.toString.call(bytes).slice(8, -1);
  throw new ZError('INVALID_ARGUMENT', `Cannot decode text: expected bytes in a Uint8Array, but was given ${given}`);
}

function lineAtEnd(text: string): number {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  while (lineEnd.test(text)) line++;
  return line;
}

function decodeWhole(bytes: Uint8Array, options: DecodeOptions | undefined) {
  const plain = plainBytes(bytes);
  if (plain.length > WHOLE_LIMIT) {
    throw new ZError('LIMIT_EXCEEDED', 'Cannot decode text: more than 500 MiB does not fit a string; use decodeStream');
  }
  const decoder = new ChunkDecoder(options?.encoding, guessCodePage);
  return { decoder, text: decoder.write(plain, true) };
}

/**
 * Reads the bytes of a text file: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, else the code page that
 * they look like. The mark is dropped and line ends are kept. No byte is ever replaced by U+FFFD.
 *
 * ```ts
 * import { decodeText } from '@zdir/strings';
 *
 * decodeText(Uint8Array.of(0x80, 0x35)); // => '€5'
 * decodeText(Uint8Array.of(0x80, 0x35), { encoding: 'utf-8' }); // throws INVALID_FORMAT
 * ```
 *
 * @throws `INVALID_FORMAT` with the position of invalid bytes, `TRUNCATED` if the text ends inside a character,
 * `UNSUPPORTED` for an unknown encoding, and `LIMIT_EXCEEDED` above 500 MiB.
 */
export function decodeText(bytes: Uint8Array, options?: DecodeOptions): string {
  const { decoder, text } = decodeWhole(bytes, options);
  const failure = decoder.failure(() => lineAtEnd(text));
  if (failure) throw failure;
  return text;
}

/**
 * The encoding that `decodeText` chooses for these bytes, even if some are invalid in it. ASCII is `'utf-8'`.
 *
 * ```ts
 * import { detectEncoding } from '@zdir/strings';
 *
 * detectEncoding(Uint8Array.of(0x4a, 0x6f, 0x73, 0xe9)); // => 'windows-1252'
 * ```
 */
export function detectEncoding(bytes: Uint8Array, options?: DecodeOptions): string {
  return decodeWhole(bytes, options).decoder.encoding as string;
}

/**
 * As `detectEncoding`, and tells too whether the choice was doubtful, so that a program can ask its user to check.
 *
 * ```ts
 * import { guessEncoding } from '@zdir/strings';
 *
 * guessEncoding(Uint8Array.of(0x4a, 0x6f, 0x73, 0xe9)); // => { encoding: 'windows-1252', doubtful: true }
 * ```
 *
 * @throws `UNSUPPORTED` for an unknown encoding, and `LIMIT_EXCEEDED` above 500 MiB.
 */
export function guessEncoding(bytes: Uint8Array, options?: DecodeOptions): EncodingGuess {
  const { encoding, doubtful } = decodeWhole(bytes, options).decoder;
  return { encoding: encoding as string, doubtful };
}

/**
 * `decodeText` for a stream of any length, with the same result however the bytes are cut into chunks. All the text
 * before invalid bytes is yielded before the error is thrown. Leaving the loop early closes the source.
 *
 * ```ts
 * import { decodeStream } from '@zdir/strings';
 *
 * let text = '';
 * for await (const piece of decodeStream([Uint8Array.of(0xc3), Uint8Array.of(0xa9)])) text += piece;
 * text; // => 'é'
 * ```
 *
 * @throws What `decodeText` throws, but for the limit on the length.
 */
export function decodeStream(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options?: DecodeOptions,
): DecodedStream {
  const decoder = new ChunkDecoder(options?.encoding, guessCodePage);
  function* step(bytes: Uint8Array, last: boolean): Generator<string> {
    const text = decoder.write(bytes, last);
    if (text) yield text;
    const failure = decoder.failure();
    if (failure) throw failure;
  }
  async function* read(): AsyncGenerator<string> {
    for await (const chunk of chunks) for (const text of step(plainBytes(chunk), false)) yield text;
    yield* step(new Uint8Array(), true);
  }
  const pieces = read();
  return {
    get encoding() {
      return decoder.encoding;
    },
    get doubtful() {
      return decoder.doubtful;
    },
    [Symbol.asyncIterator]: () => pieces,
  };
}
