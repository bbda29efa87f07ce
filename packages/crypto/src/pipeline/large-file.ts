import { type FileHandle, open, stat } from 'node:fs/promises';
import { ZError } from '@zdir/core';
import { ByteReader } from '../bytes/byte-reader.js';
import { type ChunkedCipher, type ChunkStep, isChunked, opening, sealing } from '../ciphers/chunked-aead.js';
import { findCiphers, recognize } from '../ciphers/registry.js';
import { type Direction, type FileCryptOptions, keysOf, warnIfEncrypted } from './options.js';
import { planEncryption } from './plan.js';

// The common case, made fast: a large file and one cipher, with no encoding. The bytes are those of the general
// pipeline. But whole chunks are read into two buffers that are used in turn, so nothing is joined or left to collect.

/** Below this, the general pipeline is as quick. */
const LARGE_BYTES = 2 * 1024 * 1024;
const BATCH_BYTES = 1024 * 1024;
const HEAP_RESERVE_BYTES = 16 * 1024 * 1024;
const HEAD_BYTES = 4096;
/**
 * glibc starts a large block 16 bytes into a page, and AMD's processors copy from the start of a page to just that
 * place several times slower than to any other. Skipping these bytes gives the start of a cache line instead.
 */
const SKIPPED_BYTES = 48;

const readBuffer = (bytes: number): Buffer => Buffer.allocUnsafeSlow(SKIPPED_BYTES + bytes).subarray(SKIPPED_BYTES);

/** Reads at a position until the buffer is full or the file ends. */
type ReadAt = (buffer: Buffer, position: number) => Promise<Buffer>;

function readerOf(handle: FileHandle, path: string): ReadAt {
  return async (buffer, position) => {
    let filled = 0;
    try {
      for (let got = -1; got !== 0 && filled < buffer.length; filled += got) {
        got = (await handle.read(buffer, filled, buffer.length - filled, position + filled)).bytesRead;
      }
    } catch (cause) {
      throw new ZError('IO_FAILED', `Cannot read "${path}": ${(cause as Error).message}`, { cause });
    }
    return buffer.subarray(0, filled);
  };
}

/**
 * Node's ciphers give a new buffer for each chunk. Left to the garbage collector, those cost as much as the cipher
 * itself. Sending a buffer through a closed port frees it at once.
 */
function bufferFreer(): (batch: readonly Uint8Array[]) => void {
  const { port1 } = new MessageChannel();
  port1.close();
  return (batch) => {
    const whole = batch.filter(({ length, buffer }) => length > HEAD_BYTES && length === buffer.byteLength);
    try {
      port1.postMessage(
        null,
        whole.map(({ buffer }) => buffer as ArrayBuffer),
      );
    } catch {
      // A runtime that will not transfer them collects them later.
    }
  };
}

/** Converts the chunks from `start` on. The next batch is read, and the one before written, while one is converted. */
async function* convertChunks(
  readAt: ReadAt,
  { size, convert }: ChunkStep,
  { start, onRead }: { readonly start: number; readonly onRead: (position: number) => void },
): AsyncGenerator<Buffer[]> {
  const batchBytes = size * Math.ceil(BATCH_BYTES / size);
  // One byte more shows whether a batch is the last.
  const buffers = [readBuffer(batchBytes + 1), readBuffer(batchBytes + 1)];
  let position = start;
  let index = 0;
  const readNext = (): Promise<Buffer> => readAt(buffers.reverse()[0] as Buffer, position);
  let ahead: Promise<Buffer> | undefined = readNext();

  async function nextBatch(): Promise<Buffer[]> {
    if (!ahead) return [];
    const bytes = await ahead;
    const isLast = bytes.length <= batchBytes;
    const end = Math.min(bytes.length, batchBytes);
    position += end;
    ahead = isLast ? undefined : readNext();
    ahead?.catch(() => {});
    const batch: Buffer[] = [];
    for (let at = 0; at < end || index === 0; at += size) {
      batch.push(...convert(bytes.subarray(at, Math.min(at + size, end)), index++, isLast && at + size >= end));
    }
    onRead(position);
    return batch;
  }

  const free = bufferFreer();
  // glibc hands freed memory back to the system, only to fault it in again for the next batch, which doubles the time.
  // Once it has seen a large block freed, it keeps up to twice that much. The block is never touched, so it costs nothing.
  free([Buffer.allocUnsafeSlow(HEAP_RESERVE_BYTES)]);
  for (let batch = await nextBatch(); batch.length > 0; ) {
    // By the event loop's next turn, the write of this batch is under way.
    const next = new Promise(setImmediate).then(nextBatch);
    next.catch(() => {});
    yield batch;
    free(batch);
    batch = await next;
  }
}

/** The one cipher that does the whole job, if there is such. */
async function soleCipher(
  direction: Direction,
  readAt: ReadAt,
  options: FileCryptOptions,
): Promise<ChunkedCipher | undefined> {
  const { cipher, encoding = 'binary', lines, left, right, showSize, newline, format } = options;
  if (encoding !== 'binary' || lines || left || right || showSize || newline || format !== undefined) return undefined;
  const ciphers =
    direction === 'encrypt' ? planEncryption(options).ciphers : recognize(await readAt(Buffer.alloc(HEAD_BYTES), 0));
  const named = cipher === undefined ? ciphers : findCiphers(cipher);
  const [sole] = ciphers;
  return ciphers.length === 1 && named.length === 1 && named[0] === sole && isChunked(sole) ? sole : undefined;
}

interface Job {
  readonly cipher: ChunkedCipher;
  readonly readAt: ReadAt;
  readonly options: FileCryptOptions;
  readonly onRead: (position: number) => void;
}

async function* encryptBatches({ cipher, readAt, options, onRead }: Job): AsyncGenerator<Uint8Array[]> {
  const { header, payload } = await cipher.framing(keysOf(options)).writeHeader();
  yield [header];
  yield* convertChunks(readAt, sealing(payload), { start: 0, onRead });
}

async function* decryptBatches({ cipher, readAt, options, onRead }: Job): AsyncGenerator<Uint8Array[]> {
  let position = 0;
  async function* head(): AsyncGenerator<Buffer> {
    for (;;) {
      const bytes = await readAt(Buffer.alloc(HEAD_BYTES), position);
      if (bytes.length === 0) return;
      position += bytes.length;
      yield bytes;
    }
  }
  const reader = new ByteReader(head());
  const payload = await cipher.framing(keysOf(options)).readHeader(reader);
  let checksLayers = options.cipher === undefined;
  for await (const batch of convertChunks(readAt, opening(payload), { start: position - reader.available, onRead })) {
    if (checksLayers) warnIfEncrypted(batch[0] as Buffer, options);
    checksLayers = false;
    yield batch;
  }
}

/**
 * Hands the converted file to `write`, which must be done with each batch before it asks for the next. Gives false,
 * and does nothing, if the job is one for the general pipeline.
 */
export async function convertLargeFile(
  direction: Direction,
  path: string,
  { write, options }: { write(batches: AsyncIterable<Uint8Array[]>): Promise<void>; options: FileCryptOptions },
): Promise<boolean> {
  const stats = await stat(path).catch(() => undefined);
  const handle = stats?.isFile() && stats.size >= LARGE_BYTES ? await open(path).catch(() => undefined) : undefined;
  if (!stats || !handle) return false;
  try {
    const readAt = readerOf(handle, path);
    const cipher = await soleCipher(direction, readAt, options);
    if (!cipher) return false;
    const onRead = (done: number): void => options.onProgress?.({ done, total: Math.max(done, stats.size) });
    await write((direction === 'encrypt' ? encryptBatches : decryptBatches)({ cipher, readAt, options, onRead }));
    return true;
  } finally {
    await handle.close();
  }
}
