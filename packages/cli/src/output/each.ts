import { ZError } from '@zdir/core';
import type { Context } from '@zdir/testdriver';

/** Works on each item. Under `-nonstop` a failure is reported and the rest go on. Gives the exit code. */
export async function forEach<T>(
  { nonstop, log, signal }: Pick<Context, 'nonstop' | 'log' | 'signal'>,
  items: AsyncIterable<T> | Iterable<T>,
  work: (item: T) => unknown,
): Promise<number> {
  let code = 0;
  for await (const item of items) {
    signal.throwIfAborted();
    try {
      await work(item);
    } catch (error) {
      if (!nonstop || !(error instanceof ZError)) throw error;
      log.error(`zdir: ${error.message}`);
      code = 1;
    }
  }
  return code;
}
