// A file goes from one thread to the other in pieces, each only when it is asked for, so that memory stays flat.
import { once } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import { type Failure, toError, toFailure } from './failure.js';

interface Delivery {
  /** There is none at the end of the file. */
  readonly piece?: Uint8Array;
  readonly failure?: Failure;
}

async function nextDelivery(pieces: AsyncIterator<string | Uint8Array>): Promise<Delivery> {
  try {
    const { done, value } = await pieces.next();
    if (done) return {};
    // Bytes are copied, as a view would take the whole of its buffer along.
    return { piece: typeof value === 'string' ? new TextEncoder().encode(value) : new Uint8Array(value) };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

/** Answers each request with the next piece, and resolves when the port closes. */
export async function sendPieces(port: MessagePort, pieces: AsyncIterator<string | Uint8Array>): Promise<void> {
  port.on('message', async () => port.postMessage(await nextDelivery(pieces)));
  await once(port, 'close');
}

export async function* receivePieces(port: MessagePort, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  try {
    for (;;) {
      port.postMessage('next');
      const [{ piece, failure }] = (await once(port, 'message', { signal })) as [Delivery];
      if (failure) throw toError(failure);
      if (!piece) return;
      yield piece;
    }
  } finally {
    port.close();
  }
}
