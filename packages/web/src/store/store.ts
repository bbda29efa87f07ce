import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import { ZError } from '@zdir/core';
import { toError } from './failure.js';
import type { Progress } from './operations.js';
import { receivePieces, sendPieces } from './pieces.js';
import type { Reply, Request } from './worker.js';

export interface CallOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** A file for the operation to read. */
  readonly upload?: AsyncIterator<Uint8Array>;
}

interface Started {
  readonly result: Promise<unknown>;
  readonly pieces: MessagePort;
}

/** The server's end of the thread that holds the database. */
export class Store {
  readonly #worker: Worker;
  /** The function that cancels each call that has not ended. */
  readonly #running = new Set<() => void>();
  #stopped: ZError | undefined;

  private constructor(address: string) {
    // The process's own flags, such as --eval, are not meant for the thread.
    this.#worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: address, execArgv: [] });
    this.#worker.on('error', (cause: Error) => {
      this.#stopped = new ZError('CONNECTION_LOST', `Cannot use the database: ${cause.message}`, { cause });
    });
    this.#worker.on('exit', () => {
      this.#stopped ??= connectionLost();
    });
  }

  static async open(address: string): Promise<Store> {
    const store = new Store(address);
    try {
      await store.call('open');
      return store;
    } catch (error) {
      await store.#worker.terminate();
      throw error;
    }
  }

  async call(name: Request['name'], input?: unknown, options: CallOptions = {}): Promise<unknown> {
    const { result, pieces } = this.#start(name, input, options);
    if (options.upload) void sendPieces(pieces, options.upload);
    try {
      return await result;
    } finally {
      pieces.close();
    }
  }

  /** The pieces of an export. The signal ends it even if nobody asks for another piece. */
  async *download(input: unknown, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    const { result, pieces } = this.#start('export', input, { signal });
    const failed = new AbortController();
    result.catch((error) => failed.abort(error));
    function stop(): void {
      failed.abort(signal.reason);
      pieces.close();
    }
    signal.addEventListener('abort', stop);
    try {
      yield* receivePieces(pieces, failed.signal);
    } catch (error) {
      throw failed.signal.aborted ? failed.signal.reason : error;
    }
  }

  /** Cancels what is running, which rolls it back, and closes the database. */
  async close(): Promise<void> {
    for (const cancel of this.#running) cancel();
    try {
      if (!this.#stopped) await this.call('close');
    } finally {
      await this.#worker.terminate();
    }
  }

  #start(name: Request['name'], input: unknown, { signal, onProgress }: CallOptions): Started {
    if (this.#stopped) throw this.#stopped;
    const replies = new MessageChannel();
    const file = new MessageChannel();
    const cancelled = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    function cancel(): void {
      Atomics.store(cancelled, 0, 1);
      replies.port1.postMessage('cancel');
    }
    this.#running.add(cancel);
    signal?.addEventListener('abort', cancel);
    if (signal?.aborted) cancel();
    const request: Request = { name, input, port: replies.port2, pieces: file.port2, cancelled };
    this.#worker.postMessage(request, [replies.port2, file.port2]);
    const result = new Promise((resolve, reject) => {
      replies.port1.on('close', () => reject(this.#stopped ?? connectionLost()));
      replies.port1.on('message', (reply: Reply) => {
        if ('progress' in reply) onProgress?.(reply.progress);
        else if ('failure' in reply) reject(toError(reply.failure));
        else resolve(reply.result);
      });
    }).finally(() => {
      this.#running.delete(cancel);
      replies.port1.close();
    });
    return { result, pieces: file.port1 };
  }
}

const connectionLost = (): ZError =>
  new ZError('CONNECTION_LOST', 'Cannot use the database: its thread has stopped; start the server again');
