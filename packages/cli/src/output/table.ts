import { once } from 'node:events';
import type { Context } from '@zdir/testdriver';

/** A file's text must not steer the terminal. */
export const printable = (text: string): string =>
  text.replace(/\r?\n|\t/g, ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');

/** A cell of several values takes a line for each. */
export type Cell = string | readonly string[];

/** The rows that set the columns' widths. Later ones follow as they come, so that a long list streams. */
const MEASURED_ROWS = 1000;

/**
 * Prints rows under their headings, leaving out columns that are empty, and gives how many there were. Nothing is cut: a
 * table that is wider than the terminal becomes one record under another.
 */
export async function printTable(
  context: Pick<Context, 'print' | 'stdout' | 'signal'>,
  headings: readonly string[],
  rows: AsyncIterable<readonly Cell[]> | Iterable<readonly Cell[]>,
): Promise<number> {
  const { print, stdout, signal } = context;
  const { chooseLayout } = await import('./table-layout.js');
  const held: string[][][] = [];
  let layout: ReturnType<typeof chooseLayout> | undefined;
  let count = 0;

  async function flush(isAll: boolean): Promise<void> {
    const isFirst = layout === undefined;
    layout ??= chooseLayout(context, { headings, rows: held, isAll });
    const lines = held.splice(0).flatMap(layout.linesOf);
    print((isFirst ? layout.start(lines) : lines).join('\n'));
    signal.throwIfAborted();
    if (stdout.writableNeedDrain) await once(stdout, 'drain', { signal });
  }

  for await (const row of rows) {
    held.push(row.map((cell) => [cell].flat().map(printable)));
    if (++count % MEASURED_ROWS === 0) await flush(false);
  }
  if (held.length > 0) await flush(true);
  return count;
}
