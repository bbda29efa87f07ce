import { type FileHandle, open, readFile } from 'node:fs/promises';
import { ZError } from '@zdir/core';
import { type PathLike, toPath } from '../address/path-like.js';
import { withEncodingName } from '../encoding-name-option.js';
import { attempt, explain, Refusal } from '../system-error.js';
import { lineBatches, oneByOne } from './split-lines.js';

export interface ReadOptions {
  /** For text. By default the bytes decide: UTF-8, UTF-16, else Windows-1252. */
  readonly encoding?: string;
  readonly signal?: AbortSignal;
}

type Signal = Pick<ReadOptions, 'signal'>;

export interface ReadChunksOptions {
  /** The most bytes in a chunk. The default is 65,536. */
  readonly chunkSize?: number;
  readonly signal?: AbortSignal;
}

const CHUNK_BYTES = 64 * 1024;

/** Up to `length` bytes from the current position: fewer only at the end of the file. */
export async function readUpTo(handle: FileHandle, length: number): Promise<Buffer> {
  const buffer = Buffer.allocUnsafeSlow(length);
  let filled = 0;
  for (let got = -1; got !== 0 && filled < length; filled += got) {
    got = (await handle.read(buffer, filled, length - filled, null)).bytesRead;
  }
  return buffer.subarray(0, filled);
}

/** Reads one chunk ahead, so that the disk works while the caller does. */
export async function* chunksOf(
  handle: FileHandle,
  { signal, chunkSize = CHUNK_BYTES }: ReadChunksOptions = {},
): AsyncGenerator<Buffer> {
  if (!(Number.isInteger(chunkSize) && chunkSize > 0))
    throw new Refusal('OUT_OF_RANGE', `${chunkSize} is no size for a chunk`);
  const read = () => handle.read(Buffer.allocUnsafeSlow(chunkSize), 0, chunkSize, null);
  // On a pipe, a read ahead might never end, and closing would wait for it.
  const readsAhead = (await handle.stat()).isFile();
  let ahead: ReturnType<typeof read> | undefined;
  for (;;) {
    signal?.throwIfAborted();
    const { buffer, bytesRead } = await (ahead ?? read());
    if (bytesRead === 0) return;
    ahead = readsAhead ? read() : undefined;
    ahead?.catch(() => {});
    yield buffer.subarray(0, bytesRead);
  }
}

/** The decoder's errors tell the position but not the file. */
function naming(file: string, error: unknown): unknown {
  if (!(error instanceof ZError) || error.message.includes(`"${file}"`)) return explain(`read "${file}"`, error);
  return new ZError(
    error.code,
    error.message.replace(/^[^:]*/, () => `Cannot read "${file}"`),
    { cause: error },
  );
}

export async function* linesOf(
  file: string,
  chunks: AsyncIterable<Uint8Array>,
  encoding?: string,
): AsyncGenerator<string[]> {
  try {
    const { decodeStream } = await import('@zdir/strings');
    yield* lineBatches(decodeStream(chunks, { encoding }));
  } catch (error) {
    throw naming(file, error);
  }
}

/**
 * All the bytes of a file.
 *
 * ```ts
 * import { readBytes, writeFile } from '@zdir/fs';
 *
 * await writeFile('a.txt', 'one');
 * (await readBytes('a.txt')).length; // => 3
 * ```
 *
 * @throws `NOT_FOUND`, or `LIMIT_EXCEEDED` if it does not fit in memory.
 */
export async function readBytes(path: PathLike, options: Signal = {}): Promise<Uint8Array> {
  ZError.checkOptions(options, ['signal']);
  const { signal } = options;
  const file = toPath(path);
  return attempt(`read "${file}"`, () => readFile(file, { signal }));
}

/**
 * The whole text, less any byte-order mark. Invalid bytes are an error.
 *
 * ```ts
 * import { readText, writeFile } from '@zdir/fs';
 *
 * await writeFile('a.txt', 'one');
 * await readText('a.txt'); // => 'one'
 * ```
 *
 * @throws `NOT_FOUND`, or `INVALID_FORMAT` for bytes that the encoding does not have.
 */
export async function readText(path: PathLike, options: ReadOptions = {}): Promise<string> {
  const settings = withEncodingName(options);
  ZError.checkOptions(settings, ['encoding', 'signal']);
  const bytes = await readBytes(path, { signal: settings.signal });
  const { decodeText } = await import('@zdir/strings');
  try {
    return decodeText(bytes, { encoding: settings.encoding });
  } catch (error) {
    throw naming(toPath(path), error);
  }
}

/**
 * The bytes in pieces, in flat memory. Leaving the loop closes the file.
 *
 * ```ts
 * import { readChunks, writeFile } from '@zdir/fs';
 *
 * await writeFile('a.txt', 'one');
 * for await (const chunk of readChunks('a.txt')) console.log(chunk.length);
 * ```
 *
 * @throws `NOT_FOUND` or `IS_DIRECTORY`, at the first chunk.
 */
export async function* readChunks(path: PathLike, options: ReadChunksOptions = {}): AsyncIterableIterator<Uint8Array> {
  ZError.checkOptions(options, ['chunkSize', 'signal']);
  const file = toPath(path);
  let handle: FileHandle | undefined;
  try {
    handle = await open(file, 'r');
    yield* chunksOf(handle, options);
  } catch (error) {
    throw explain(`read "${file}"`, error);
  } finally {
    await handle?.close();
  }
}

/**
 * The lines without their ends, in flat memory. Leaving the loop closes the file.
 *
 * ```ts
 * import { readLines, writeFile } from '@zdir/fs';
 *
 * await writeFile('a.txt', 'one');
 * for await (const line of readLines('a.txt')) console.log(line);
 * ```
 *
 * @throws `NOT_FOUND`, or `INVALID_FORMAT` for bytes that the encoding does not have.
 */
export function readLines(path: PathLike, options: ReadOptions = {}): AsyncIterableIterator<string> {
  const settings = withEncodingName(options);
  ZError.checkOptions(settings, ['encoding', 'chunkSize', 'signal']);
  const { encoding, ...chunkOptions } = settings;
  return oneByOne(linesOf(toPath(path), readChunks(path, chunkOptions), encoding));
}
