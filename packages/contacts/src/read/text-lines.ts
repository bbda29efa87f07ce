import { ZError } from '@zdir/core';
import { MAX_ENTRY_LENGTH } from './entry.js';

/** The lines of a text, as many at a time as each piece completes, with the number of the first. */
export async function* textLines(pieces: AsyncIterable<string>): AsyncGenerator<{ first: number; lines: string[] }> {
  let rest = '';
  let first = 1;
  for await (const piece of pieces) {
    rest += piece;
    if (rest.length > MAX_ENTRY_LENGTH) {
      throw new ZError(
        'LIMIT_EXCEEDED',
        `Cannot read contacts: line ${first} is longer than ${MAX_ENTRY_LENGTH} characters; check that it is a contact file`,
      );
    }
    if (!/[\r\n]/.test(piece)) continue;
    // A final CR may be half of a CRLF. Some programs double the CR.
    const lines = rest.split(/\r{0,2}\n|\r(?!\r?$)/);
    rest = lines.pop() as string;
    yield { first, lines };
    first += lines.length;
  }
  yield { first, lines: [rest.replace(/\r+$/, '')] };
}
