import { ZError } from '@zdir/core';

/** Lets one piece of work run at a time, in the order of asking. */
export class Turns {
  readonly #waiting = new Set<() => void>();
  #taken = false;

  /** With no `timeout`, it waits as long as it takes. */
  async take<T>(work: () => Promise<T>, timeout?: number): Promise<T> {
    if (this.#taken) await this.#wait(timeout);
    this.#taken = true;
    try {
      return await work();
    } finally {
      const [next] = this.#waiting;
      if (next) next();
      else this.#taken = false;
    }
  }

  #wait(timeout: number | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        clearTimeout(timer);
        this.#waiting.delete(proceed);
      };
      const proceed = (): void => {
        leave();
        resolve();
      };
      const giveUp = (): void => {
        leave();
        const reason = `a transaction or statement has kept this handle for over ${timeout} ms`;
        reject(new ZError('BUSY', `Cannot use the database: ${reason}`));
      };
      const timer = timeout === undefined ? undefined : setTimeout(giveUp, timeout);
      this.#waiting.add(proceed);
    });
  }
}
