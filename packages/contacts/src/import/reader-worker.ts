// The thread that parses a large file while the other stores it. See read-events.ts.
import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { ZError } from '@zdir/core';
import { buffersOf } from './batch-builder.js';
import { prepareFile } from './prepare-batch.js';
import type { WorkerMessage } from './read-events.js';

const port = parentPort as MessagePort;
const post = (message: WorkerMessage): void =>
  port.postMessage(message, message.kind === 'batch' ? buffersOf(message) : []);

async function* chunks(): AsyncGenerator<Uint8Array> {
  for await (const [chunk] of on(port, 'message')) {
    if (chunk === null) return;
    yield chunk;
    post({ kind: 'took' });
  }
}

async function work(): Promise<void> {
  try {
    for await (const event of prepareFile(chunks(), workerData)) post(event);
    post({ kind: 'done' });
  } catch (error) {
    if (!(error instanceof ZError)) throw error;
    post({ kind: 'refused', code: error.code, message: error.message });
  }
}

void work();
