export interface Progress {
  readonly done: number;
  readonly total: number;
}

export interface PaceOptions {
  readonly signal?: AbortSignal | undefined;
  /** Counts the records that have been compared with their candidates, which takes most of the time. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

const WORK_MS = 50;
/** Reading the clock at every step would cost more than some steps do. */
const STEPS_BETWEEN_LOOKS = 256;

/** Lets timers, events and the page have their turn during long work. */
export class Pace {
  readonly #options: PaceOptions;
  #steps = 0;
  #restedAt = performance.now();

  constructor(options: PaceOptions) {
    this.#options = options;
    options.signal?.throwIfAborted();
  }

  isDue(): boolean {
    return ++this.#steps % STEPS_BETWEEN_LOOKS === 0 && performance.now() - this.#restedAt > WORK_MS;
  }

  async rest(progress?: Progress): Promise<void> {
    if (progress) this.#options.onProgress?.(progress);
    await new Promise((resolve) => setTimeout(resolve, 0));
    this.#options.signal?.throwIfAborted();
    this.#restedAt = performance.now();
  }
}
