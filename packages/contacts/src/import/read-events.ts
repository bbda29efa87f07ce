import { on } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ErrorCode, ZError } from '@zdir/core';
import type { ReadOptions } from '../read/read-file.js';
import { canRunThread, startThread } from '../threads.js';
import { prepareFile, type ReadEvent } from './prepare-batch.js';

export type WorkerMessage =
  | ReadEvent
  /** It has dealt with one more chunk. */
  | { readonly kind: 'took' }
  | { readonly kind: 'done' }
  | { readonly kind: 'refused'; readonly code: ErrorCode; readonly message: string };

/** Below this, starting a thread and loading the parsers twice costs more than it saves. */
const LARGE_FILE_BYTES = 2 * 1024 * 1024;
/** A stream that pauses so long is slower than one thread. */
const PAUSE_MS = 1000;
/** How far the thread may read ahead of the storing. */
const CHUNKS_AHEAD = 32;

async function* inWorker(
  program: URL,
  chunks: AsyncIterator<Uint8Array>,
  options: ReadOptions,
): AsyncGenerator<ReadEvent> {
  const worker = startThread(program, options);
  const failure = new AbortController();
  let feeding = Promise.resolve();
  let isStopped = false;

  /** Does not wait, since a stream may be slow and there may be rows to store meanwhile. */
  function feed(): void {
    const sendNext = async (): Promise<void> => {
      if (isStopped) return;
      const { done, value } = await chunks.next();
      isStopped ||= done === true;
      // A copy, as a view would take the whole of its buffer along.
      worker.postMessage(done ? null : new Uint8Array(value));
    };
    feeding = feeding.then(sendNext).catch((error) => failure.abort(error));
  }

  try {
    const messages = on(worker, 'message', { signal: failure.signal }) as AsyncIterable<[WorkerMessage]>;
    for (let i = 0; i < CHUNKS_AHEAD; i++) feed();
    for await (const [message] of messages) {
      if (message.kind === 'done') return;
      if (message.kind === 'refused') throw new ZError(message.code, message.message);
      if (message.kind === 'took') feed();
      else yield message;
    }
  } catch (error) {
    throw failure.signal.aborted ? failure.signal.reason : error;
  } finally {
    isStopped = true;
    await worker.terminate();
  }
}

/** Reads ahead until the file proves large, ends or pauses. Gives the whole of it again, and whether it is large. */
async function measure(
  chunks: AsyncIterable<Uint8Array>,
): Promise<{ isLarge: boolean; whole: AsyncGenerator<Uint8Array> }> {
  const iterator = chunks[Symbol.asyncIterator]();
  const head: Uint8Array[] = [];
  let size = 0;
  let next = iterator.next();
  for (; size < LARGE_FILE_BYTES; next = iterator.next()) {
    const step = await Promise.race([next, sleep(PAUSE_MS, undefined, { ref: false })]);
    if (!step || step.done) break;
    // A copy, as the source may fill the same buffer again.
    head.push(Buffer.from(step.value));
    size += step.value.length;
  }
  // If it fails, that is thrown where it is read.
  next.catch(() => {});
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield* head.splice(0);
    for (let step = await next; !step.done; step = await iterator.next()) yield step.value;
  }
  return { isLarge: size >= LARGE_FILE_BYTES, whole: whole() };
}

/** Parses a file, on a second thread if it is large. */
export async function* readEvents(chunks: AsyncIterable<Uint8Array>, options: ReadOptions): AsyncGenerator<ReadEvent> {
  const { isLarge, whole } = await measure(chunks);
  const program = new URL('./reader-worker.js', import.meta.url);
  yield* isLarge && canRunThread(program) ? inWorker(program, whole, options) : prepareFile(whole, options);
}
