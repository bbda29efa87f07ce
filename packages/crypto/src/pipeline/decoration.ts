import { ZError } from '@zdir/core';
import { reading } from '../bytes/byte-reader.js';
import type { ByteSource } from '../ciphers/cipher.js';
import type { CryptOptions } from './options.js';

/** The longest size note, with a line end or two. */
const NOTE_BYTES = 32;

export const isDecorated = ({ left, right, showSize }: CryptOptions): boolean => Boolean(left || right || showSize);

/** Puts a message between its borders, and its size after them. */
export async function* decorate(
  message: ByteSource,
  { left, right, showSize }: CryptOptions,
): AsyncGenerator<Uint8Array> {
  let size = 0;
  let lead = left;
  // The border waits for the message, so that a missing key leaves no output.
  for await (const chunk of message) {
    if (lead) yield Buffer.from(lead);
    lead = undefined;
    size += chunk.length;
    yield chunk;
  }
  if (lead || right || showSize) yield Buffer.from(`${lead ?? ''}${right ?? ''}${showSize ? ` (${size} bytes)` : ''}`);
}

/** Takes off what `decorate` and `newline` put on. After a border or a size, any white space may follow. */
export function undecorate(
  text: ByteSource,
  { left = '', right = '', showSize, newline }: CryptOptions,
): AsyncIterable<Uint8Array> {
  const before = Buffer.from(left);
  const after = Buffer.from(right).toString('latin1');
  const missing = (what: string): ZError => new ZError('INVALID_FORMAT', `Cannot decrypt: its ${what} is missing`);
  return reading(text, async function* (reader) {
    if (!(await reader.read(before.length)).equals(before)) throw missing('left border');
    const held = after.length + NOTE_BYTES;
    while (await reader.fill(held + 1)) yield reader.take(reader.available - held);
    let tail = reader.take(held).toString('latin1');
    if (showSize && !/ \(\d+ bytes\)\s*$/.test(tail)) throw missing('size note');
    if (showSize) tail = tail.replace(/ \(\d+ bytes\)\s*$/, '');
    else if (newline) tail = tail.replace(/\n$/, '');
    const end = tail.lastIndexOf(after);
    if (end < 0 || /\S/.test(tail.slice(end + after.length))) throw missing('right border');
    yield Buffer.from(tail.slice(0, end), 'latin1');
  });
}

/** Fills a pattern's `%I` and `%R`. A width pads, and never cuts. */
export function applyFormat(format: string, input: Buffer, result: Buffer): Buffer {
  const pieces = format.split(/(%(?:-?\d{1,4})?.?)/s).map((piece, i) => {
    if (i % 2 === 0 || piece === '%%') return [Buffer.from(i % 2 ? '%' : piece)];
    const value = { I: input, R: result }[piece.slice(-1)];
    if (!value)
      throw new ZError('INVALID_ARGUMENT', `Cannot use ${ZError.quote(piece)} in a format: there are %I, %R and %%`);
    const width = Number(piece.slice(1, -1));
    const padding = Buffer.alloc(width && Math.max(0, Math.abs(width) - [...value.toString()].length), ' ');
    return width < 0 ? [value, padding] : [padding, value];
  });
  return Buffer.concat(pieces.flat());
}
