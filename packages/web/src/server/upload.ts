import type { IncomingMessage } from 'node:http';
import { ZError } from '@zdir/core';

/** Node takes no more of a body than its stated length, so checking that is enough. */
function requireSize({ headers }: IncomingMessage, limit: number): number {
  const size = Number(headers['content-length']);
  if (Number.isNaN(size)) throw new ZError('INVALID_ARGUMENT', 'Cannot take the file: the request states no length');
  if (size <= limit) return size;
  throw new ZError('LIMIT_EXCEEDED', `Cannot take the file: it has ${size} bytes, and the limit is ${limit}`);
}

/** A browser reads no answer until it has sent the whole file. */
async function discardRest(pieces: AsyncIterator<Uint8Array>): Promise<void> {
  let step = await pieces.next();
  while (!step.done) step = await pieces.next();
}

/** Hands a request's body to `read` as it arrives. None of it touches the disk. */
export async function withUpload(
  request: IncomingMessage,
  limit: number,
  read: (upload: AsyncIterator<Uint8Array>, size: number) => Promise<unknown>,
): Promise<unknown> {
  const size = requireSize(request, limit);
  const pieces = request[Symbol.asyncIterator]();
  try {
    return await read(pieces, size);
  } finally {
    // This fails only if the page has gone, and then nobody waits for an answer.
    await discardRest(pieces).catch(() => {});
  }
}
