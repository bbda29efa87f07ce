import { ZError } from '@zdir/core';

const MAX_LINE = 2 ** 27;

/** The lines of a text, as many at a time as each piece completes. A line ends in LF, CRLF or CR. */
export async function* lineBatches(pieces: AsyncIterable<string>): AsyncGenerator<string[]> {
  let unfinished = '';
  let afterReturn = false;
  for await (const piece of pieces) {
    const text: string = afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    afterReturn = text.endsWith('\r');
    const lines = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    if (unfinished.length > MAX_LINE) {
      throw new ZError('LIMIT_EXCEEDED', `Cannot split lines: one is longer than ${MAX_LINE} characters`);
    }
    if (lines.length > 0) yield lines;
  }
  if (unfinished) yield [unfinished];
}

/** Hands out the items of batches singly. A generator would cost several promises for each. */
export function oneByOne<T>(batches: AsyncGenerator<T[]>): AsyncIterableIterator<T> {
  let batch: T[] = [];
  let index = 0;
  let refilling: Promise<boolean> | undefined;
  const refill = async (): Promise<boolean> => {
    const { done = false, value = [] } = await batches.next();
    batch = value;
    index = 0;
    refilling = undefined;
    return done;
  };
  const iterator: AsyncIterableIterator<T> = {
    [Symbol.asyncIterator]: () => iterator,
    next() {
      if (index < batch.length) return Promise.resolve({ done: false, value: batch[index++] as T });
      refilling ??= refill();
      return refilling.then((done) => (done ? { done, value: undefined } : iterator.next()));
    },
    async return() {
      batch = [];
      await batches.return(undefined);
      return { done: true, value: undefined };
    },
  };
  return iterator;
}
