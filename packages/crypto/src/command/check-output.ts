import { ZError } from '@zdir/core';
import { checkTarget } from '../pipeline/convert-file.js';

/** Refuses an output that is the source, or that exists, in the words of the command line. */
export async function checkOutput(output: string, source: string | undefined, force: boolean): Promise<void> {
  try {
    if (output !== '-') await checkTarget(output, source, force);
  } catch (cause) {
    if (!(cause instanceof ZError && cause.code === 'ALREADY_EXISTS')) throw cause;
    throw new ZError(cause.code, `Cannot write "${output}": it already exists; --force replaces it`, { cause });
  }
}
