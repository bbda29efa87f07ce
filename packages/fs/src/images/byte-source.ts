import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import { Refusal } from '../system-error.js';

/** Gives the bytes from an offset on: at least `length` of them, unless the data ends first. */
export type Peek = (offset: number, length: number) => Buffer | Promise<Buffer>;

const WINDOW_BYTES = 8192;

export const cutShort = (): Refusal => new Refusal('TRUNCATED', 'it ends before its header does');
export const damaged = (what: string): Refusal => new Refusal('INVALID_FORMAT', `it is damaged: ${what}`);

/** As `peek`, but too few bytes are an error. */
export async function need(peek: Peek, offset: number, length: number): Promise<Buffer> {
  const bytes = await peek(offset, length);
  if (bytes.length < length) throw cutShort();
  return bytes;
}

export function peekInto(bytes: Uint8Array): Peek {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return (offset) => buffer.subarray(offset);
}

/** Reads a file through a small window that jumps to wherever the reader looks. */
export async function peekingFile<T>(path: string, reader: (peek: Peek) => Promise<T>): Promise<T> {
  // Without O_NONBLOCK, opening a pipe would wait for a writer.
  const handle = await open(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  let window: Buffer = Buffer.alloc(0);
  let start = 0;
  async function load(offset: number, length: number): Promise<Buffer> {
    if (!Number.isSafeInteger(offset + length + WINDOW_BYTES)) return Buffer.alloc(0);
    const buffer = Buffer.allocUnsafe(Math.max(length, WINDOW_BYTES));
    window = buffer.subarray(0, (await handle.read(buffer, 0, buffer.length, offset)).bytesRead);
    start = offset;
    return window;
  }
  try {
    return await reader((offset, length) =>
      offset >= start && offset + length <= start + window.length
        ? window.subarray(offset - start)
        : load(offset, length),
    );
  } finally {
    await handle.close();
  }
}
