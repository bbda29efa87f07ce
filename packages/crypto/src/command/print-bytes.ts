import { once } from 'node:events';
import { type Context, UsageError } from '@zdir/testdriver';

const binaryOnTerminal = (): UsageError =>
  new UsageError(
    'Cannot print binary data to a terminal: write to a file with -o, use a pipe, or encrypt with --armor or --encoding',
  );

/** Writes to stdout. A terminal gets only UTF-8 text with no control characters, and ends on a fresh line. */
export async function printBytes(
  pieces: AsyncIterable<Uint8Array>,
  { stdout, signal }: Pick<Context, 'stdout' | 'signal'>,
): Promise<void> {
  const decoder = new TextDecoder();
  let last = '\n';
  for await (const piece of pieces) {
    if (stdout.isTTY) {
      const text = decoder.decode(piece, { stream: true });
      if (/[^\P{Cc}\t\r\n]|\ufffd/u.test(text)) throw binaryOnTerminal();
      last = text.at(-1) ?? last;
    }
    if (!stdout.write(piece)) await once(stdout, 'drain', { signal });
  }
  if (last !== '\n') stdout.write('\n');
}
