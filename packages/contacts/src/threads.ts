import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';

/** Nearly all that these threads make is garbage within a batch, and so is cheapest to collect while it is young. */
const YOUNG_GENERATION_MB = 48;

/** A bundler may have left a thread's program out. Then one thread does all. */
export const canRunThread = (program: URL): boolean => availableParallelism() > 1 && existsSync(program);

export function startThread(program: URL, workerData: unknown): Worker {
  // The process's own flags, such as --eval, are not meant for it.
  return new Worker(program, {
    workerData,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
  });
}
