import { ZError } from '@zdir/core';
import type { ByteSource } from '../ciphers/cipher.js';
import { asBuffer } from './byte-reader.js';

export const MAX_LINE_BYTES = 16 * 1024 * 1024;

export interface Line {
  readonly bytes: Buffer;
  /** LF, CRLF, or nothing after a last line that has no end. */
  readonly end: string;
}

/** The lines of a source, as many at a time as each chunk completes. */
export async function* splitLines(source: ByteSource, limit = MAX_LINE_BYTES): AsyncGenerator<Line[]> {
  let pieces: Buffer[] = [];
  let held = 0;
  const hold = (piece: Buffer): void => {
    pieces.push(piece);
    held += piece.length;
    if (held > limit) throw new ZError('LIMIT_EXCEEDED', `Cannot read by lines: one is longer than ${limit} bytes`);
  };
  for await (const given of source) {
    const chunk = asBuffer(given);
    const lines: Line[] = [];
    let start = 0;
    for (let end = chunk.indexOf(10); end >= 0; start = end + 1, end = chunk.indexOf(10, start)) {
      hold(chunk.subarray(start, end));
      const bytes = pieces.length > 1 ? Buffer.concat(pieces) : (pieces[0] as Buffer);
      lines.push(bytes.at(-1) === 13 ? { bytes: bytes.subarray(0, -1), end: '\r\n' } : { bytes, end: '\n' });
      pieces = [];
      held = 0;
    }
    if (start < chunk.length) hold(chunk.subarray(start));
    yield lines;
  }
  if (held > 0) yield [{ bytes: Buffer.concat(pieces), end: '' }];
}
