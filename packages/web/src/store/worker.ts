// The thread that holds the database. SQLite's calls are synchronous, and here they do not hold up the server.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { ZError } from '@zdir/core';
import { openDatabase } from '@zdir/sql';
import { type Failure, toFailure } from './failure.js';
import { type Call, OPERATIONS, type OperationName, type Progress } from './operations.js';

export interface Request {
  /** `open` only waits for the database. */
  readonly name: OperationName | 'open' | 'close';
  readonly input: unknown;
  /** Replies go out here, and any message that comes in cancels the call. */
  readonly port: MessagePort;
  readonly pieces: MessagePort;
  /** Set to 1 to cancel. A busy thread reads no messages, but it does see shared memory. */
  readonly cancelled: Int32Array;
}

export type Reply = { readonly progress: Progress } | { readonly failure: Failure } | { readonly result: unknown };

const opening = openDatabase(workerData as string);
// Each request is told of a failure to open.
opening.catch(() => {});

async function perform({ name, input, port, pieces, cancelled }: Request): Promise<unknown> {
  const db = await opening;
  if (name === 'open') return undefined;
  if (name === 'close') return db.close();
  const controller = new AbortController();
  const { signal } = controller;
  function checkCancelled(): void {
    if (Atomics.load(cancelled, 0) === 0) return;
    controller.abort(new ZError('INVALID_STATE', 'Cancelled. Nothing was changed'));
  }
  function onProgress(progress: Progress): void {
    port.postMessage({ progress } satisfies Reply);
    checkCancelled();
  }
  port.on('message', checkCancelled);
  checkCancelled();
  signal.throwIfAborted();
  const operation = OPERATIONS[name] as (call: Call, input: unknown) => Promise<unknown>;
  try {
    return await operation({ db, signal, pieces, onProgress }, input);
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  }
}

async function answer(request: Request): Promise<void> {
  try {
    request.port.postMessage({ result: await perform(request) } satisfies Reply);
  } catch (error) {
    request.port.postMessage({ failure: toFailure(error) } satisfies Reply);
  }
}

// Requests take turns, so that no tab's change falls between another's check and its change. A preview needs no turn.
let queue = Promise.resolve();
parentPort?.on('message', (request: Request) => {
  if (request.name === 'preview') void answer(request);
  else queue = queue.then(() => answer(request));
});
