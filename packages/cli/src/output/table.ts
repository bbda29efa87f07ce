import { once } from 'node:events';
import type { Context } from '@zdir/testdriver';

/** A file's text must not steer the terminal. */
export const printable = (text: string): string =>
  text.replace(/\r?\n|\t/g, ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');

/** A cell of several values takes a line for each. */
export type Cell = string | readonly string[];

/** The rows that set the columns' widths. Later ones follow as they come, so that a long list streams. */
const MEASURED_ROWS = 1000;
const WIDEST = 64;

/** Prints rows under their headings, leaving out columns that are empty, and gives how many there were. Nothing is cut. */
export async function printTable(
  { print, stdout, signal }: Pick<Context, 'print' | 'stdout' | 'signal'>,
  headings: readonly string[],
  rows: AsyncIterable<readonly Cell[]> | Iterable<readonly Cell[]>,
): Promise<number> {
  const { default: widthOf } = await import('string-width');
  let held: string[][] = [];
  let widths: number[] | undefined;
  let count = 0;

  async function flush(isAll: boolean): Promise<void> {
    if (!widths) {
      const measured = headings.map((_, i) =>
        Math.min(WIDEST, Math.max(...held.map((line) => widthOf(line[i] ?? '')))),
      );
      widths = measured.map((width, i) => (width === 0 && isAll ? 0 : Math.max(width, headings[i]?.length ?? 0)));
      held.unshift(
        [...headings],
        widths.map((width) => '-'.repeat(width)),
      );
    }
    const pad = (text: string, i: number): string[] =>
      widths?.[i] ? [text + ' '.repeat(Math.max(0, widths[i] - widthOf(text)))] : [];
    print(held.map((line) => line.flatMap(pad).join('  ').trimEnd()).join('\n'));
    held = [];
    signal.throwIfAborted();
    if (stdout.writableNeedDrain) await once(stdout, 'drain', { signal });
  }

  for await (const row of rows) {
    const cells = row.map((cell) => [cell].flat().map(printable));
    for (let i = 0; i === 0 || cells.some((cell) => i < cell.length); i++)
      held.push(cells.map((cell) => cell[i] ?? ''));
    if (++count % MEASURED_ROWS === 0) await flush(false);
  }
  if (held.length > 0) await flush(true);
  return count;
}
