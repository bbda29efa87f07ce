import { lengthOf, type Sink } from '../safety/sink.js';
import { Refusal } from '../system-error.js';
import type { Encoder } from './encode-text.js';

/** Text or bytes; or several arrays of bytes, which are written in one system call. */
export type FilePiece = string | Uint8Array | readonly Uint8Array[];

/** One piece, or many from any iterable or stream. */
export type FileData = FilePiece | Iterable<FilePiece> | AsyncIterable<FilePiece>;

/** Small pieces of text are gathered up to this length, to save system calls. */
export const GATHER_LENGTH = 65_536;

export function checkPiece(piece: unknown): string | Uint8Array {
  if (typeof piece === 'string' || ArrayBuffer.isView(piece)) return piece as string | Uint8Array;
  throw new Refusal('INVALID_ARGUMENT', `the data must be text or bytes, not ${piece === null ? null : typeof piece}`);
}

/** Half a surrogate pair must wait for the other half. */
export const endsInsidePair = (text: string): boolean => /[\ud800-\udbff]/.test(text.slice(-1));

function piecesOf(data: FileData): Iterable<unknown> | AsyncIterable<unknown> {
  if (typeof data !== 'object' || data === null || ArrayBuffer.isView(data)) return [data];
  return Symbol.iterator in data || Symbol.asyncIterator in data ? data : [data];
}

/** Writes each piece before it asks for the next, so a source may use one buffer again and again. */
export async function writePieces(
  data: FileData,
  write: Sink,
  { encode, signal }: { readonly encode: Encoder; readonly signal: AbortSignal | undefined },
): Promise<void> {
  let text = '';
  for await (const given of piecesOf(data)) {
    signal?.throwIfAborted();
    const piece = Array.isArray(given) && given.every(ArrayBuffer.isView) ? (given as Uint8Array[]) : checkPiece(given);
    if (typeof piece === 'string') {
      text += piece;
      if (text.length < GATHER_LENGTH || endsInsidePair(piece)) continue;
    }
    const arrays = typeof piece === 'string' ? [] : [piece].flat();
    if (text) arrays.unshift(encode(text));
    text = '';
    if (lengthOf(arrays) > 0) await write(arrays);
  }
  if (text) await write([encode(text)]);
  signal?.throwIfAborted();
}
