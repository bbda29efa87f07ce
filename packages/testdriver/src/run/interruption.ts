import type { Host } from '../terminal/host.js';
import { type StrayWatcher, uncaughtExceptions } from './stray-errors.js';

const SIGNAL_EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

/** How long interrupted work has to notice the abort signal before clean-up goes ahead without it. */
const GRACE_MS = 2000;

/** Watches for what ends a program from outside: signals, a reader that goes away, and errors that nothing catches. */
export class Interruption {
  /** Set once the program has been interrupted. */
  exitCode: number | undefined;
  /** Why stdout could not be written, unless it was only a closed pipe. */
  outputError: Error | undefined;
  hasCrashed = false;
  readonly #strayWatcher: StrayWatcher;
  readonly #controller = new AbortController();
  readonly #host: Host;
  readonly #listeners: (readonly [string, () => void])[];

  constructor(host: Host, report: (error: unknown) => void) {
    this.#host = host;
    this.#strayWatcher = {
      adopt: (error) => {
        report(error);
        this.hasCrashed = true;
        this.#abort(1);
      },
    };
    uncaughtExceptions.add(this.#strayWatcher);
    this.#listeners = Object.entries(SIGNAL_EXIT_CODES).map(([name, code]) => [name, () => this.interrupt(code)]);
    for (const [name, listener] of this.#listeners) host.signals.on(name, listener);
    // These two stay: a write can still fail after the program has finished.
    host.stdout.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') this.outputError ??= error;
      this.#abort(this.outputError ? 1 : 0);
    });
    host.stderr.on('error', () => {});
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** A second signal does not wait for clean-up. */
  interrupt(code: number = SIGNAL_EXIT_CODES.SIGINT): void {
    if (this.signal.aborted) this.#host.exit(code);
    this.#abort(code);
  }

  /** Settles as the work does, or rejects a little after an interruption that the work ignores. */
  guard<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined;
      const giveUp = (): void => {
        timer = setTimeout(() => reject(this.signal.reason), GRACE_MS);
      };
      if (this.signal.aborted) giveUp();
      else this.signal.addEventListener('abort', giveUp);
      work.then(resolve, reject).finally(() => {
        clearTimeout(timer);
        this.signal.removeEventListener('abort', giveUp);
      });
    });
  }

  stopWatching(): void {
    uncaughtExceptions.delete(this.#strayWatcher);
    for (const [name, listener] of this.#listeners) this.#host.signals.off(name, listener);
  }

  #abort(code: number): void {
    this.exitCode ??= code;
    this.#controller.abort();
  }
}
