/** Tells the caller's `onWait` of a wait for a lock, once until it is reset. */
export class WaitNotice {
  readonly #onWait: (() => void) | undefined;
  #isGiven = false;

  constructor(onWait: (() => void) | undefined) {
    this.#onWait = onWait;
  }

  /** Someone listens, and has not been told yet. */
  get isWanted(): boolean {
    return this.#onWait !== undefined && !this.#isGiven;
  }

  readonly give = (): void => {
    if (!this.isWanted) return;
    this.#isGiven = true;
    try {
      this.#onWait?.();
    } catch (error) {
      // This may run in a timer, where an error would end the process in the middle of a transaction.
      process.emitWarning(error instanceof Error ? error : String(error));
    }
  };

  reset(): void {
    this.#isGiven = false;
  }
}
