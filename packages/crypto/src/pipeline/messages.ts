import { ZError } from '@zdir/core';
import { collect, reading } from '../bytes/byte-reader.js';
import { MAX_LINE_BYTES, splitLines } from '../bytes/split-lines.js';
import type { ByteSource } from '../ciphers/cipher.js';
import { applyFormat } from './decoration.js';

export type Transform = (message: ByteSource) => AsyncIterable<Uint8Array>;

/** The whole source as one message. A format needs it all at once. */
export function asWhole(
  source: ByteSource,
  transform: Transform,
  format: string | undefined,
): AsyncIterable<Uint8Array> {
  if (format === undefined) return transform(source);
  return reading(source, async function* (reader) {
    const input = await reader.read(MAX_LINE_BYTES + 1);
    if (input.length > MAX_LINE_BYTES)
      throw new ZError('LIMIT_EXCEEDED', `Cannot apply a format: the input is over ${MAX_LINE_BYTES} bytes`);
    yield applyFormat(format, input, await collect(transform([input])));
  });
}

interface LineOptions {
  readonly format: string | undefined;
  /** Whether the lines are encrypted ones, which are longer and never empty. */
  readonly sealed: boolean;
}

/** Each line as a message. It keeps its line end, unless a format ends the line itself. */
export async function* byLines(
  source: ByteSource,
  transform: Transform,
  { format, sealed }: LineOptions,
): AsyncGenerator<Uint8Array> {
  let number = 0;
  for await (const lines of splitLines(source, MAX_LINE_BYTES * (sealed ? 3 : 1))) {
    const output: Buffer[] = [];
    for (const { bytes, end } of lines) {
      if (number++ === 0 && /^(fffe|feff)/.test(bytes.toString('hex', 0, 2))) {
        throw new ZError(
          'INVALID_FORMAT',
          'Cannot read by lines: the text is UTF-16; save it as UTF-8, or take it whole',
        );
      }
      const result =
        sealed && bytes.length === 0
          ? bytes
          : await collect(transform([bytes])).catch((error: unknown) => {
              throw sealed && error instanceof ZError
                ? new ZError(error.code, `${error.message} (line ${number})`, { cause: error })
                : error;
            });
      output.push(
        format === undefined ? result : applyFormat(format, bytes, result),
        Buffer.from(format?.endsWith('\n') ? '' : end),
      );
    }
    yield Buffer.concat(output);
  }
}
