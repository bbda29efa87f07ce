import { once } from 'node:events';
import type { Context } from '@zdir/testdriver';

/** Writes text as it comes, and waits whenever the reader is slower. */
export async function printPieces(
  { stdout, signal }: Pick<Context, 'stdout' | 'signal'>,
  pieces: AsyncIterable<string | Uint8Array>,
): Promise<void> {
  for await (const piece of pieces) if (!stdout.write(piece)) await once(stdout, 'drain', { signal });
}

/** A line of JSON for each item. */
export function printJsonLines(context: Context, items: AsyncIterable<unknown> | Iterable<unknown>): Promise<void> {
  async function* lines(): AsyncGenerator<string> {
    for await (const item of items) yield `${JSON.stringify(item)}\n`;
  }
  return printPieces(context, lines());
}
