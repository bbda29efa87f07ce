import { ZError } from '@zdir/core';
import type { CallOptions } from '../store/store.js';

export interface JobState {
  readonly title: string;
  /** From 0 to 1. There is none until the work has told of its progress. */
  readonly share?: number | undefined;
}

/** The one import or dedupe that may run at a time. The page polls its state, and may cancel it. */
export class Job {
  state: JobState | undefined;
  #controller: AbortController | undefined;

  cancel(): void {
    this.#controller?.abort();
  }

  /** `size` is the total of work that does not know its own. `signal` aborts when the page that asked has gone. */
  async run(
    { title, size, signal }: { title: string; size?: number; signal: AbortSignal },
    work: (options: CallOptions) => Promise<unknown>,
  ): Promise<unknown> {
    if (this.state) throw new ZError('BUSY', `Cannot start: other work is under way (${this.state.title})`);
    const controller = new AbortController();
    signal.addEventListener('abort', () => controller.abort());
    this.#controller = controller;
    this.state = { title };
    try {
      return await work({
        signal: controller.signal,
        onProgress: ({ done, total = size }) => {
          this.state = { title, share: total ? done / total : undefined };
        },
      });
    } finally {
      this.state = undefined;
      this.#controller = undefined;
    }
  }
}
