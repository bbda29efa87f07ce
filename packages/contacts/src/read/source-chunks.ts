import { fileURLToPath } from 'node:url';
import { fileProperties, type PathLike, readChunks } from '@zdir/fs';

/** A path, the bytes of a file, or a stream of them. */
export type ContactSource = PathLike | Uint8Array | AsyncIterable<Uint8Array>;

/** A file that is about to be read. */
export interface OpenSource {
  /** Its path as it was given, if it has one. */
  readonly name: string | undefined;
  /** In bytes. A stream's is not known. */
  readonly size: number | undefined;
  /** Nothing is opened until the first is asked for. */
  readonly chunks: AsyncGenerator<Uint8Array>;
}

const PIECE_BYTES = 64 * 1024;

async function* inSmallPieces(
  open: () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for await (const given of open()) {
    const chunk = typeof given === 'string' ? Buffer.from(given) : given;
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) yield chunk.subarray(start, start + PIECE_BYTES);
  }
}

/** A path that leads to no file fails here. */
export async function openSource(source: ContactSource): Promise<OpenSource> {
  if (ArrayBuffer.isView(source))
    return { name: undefined, size: source.length, chunks: inSmallPieces(() => [source]) };
  if (typeof source === 'object' && Symbol.asyncIterator in source) {
    return { name: undefined, size: undefined, chunks: inSmallPieces(() => source) };
  }
  const { size } = await fileProperties(source);
  const name = source instanceof URL ? fileURLToPath(source) : String(source);
  return { name, size: size || undefined, chunks: inSmallPieces(() => readChunks(source)) };
}
