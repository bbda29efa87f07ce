import type { Outcome } from './format-report.js';
import type { ValidationStatus } from './validation.js';

/** A check fails by throwing, as `node:assert` does, or by returning false. These end it in the other ways. */
export interface CheckContext {
  notImplemented(reason: string): never;
  notPossible(reason: string): never;
  misconfigured(reason: string): never;
  /** Records a detail, printed from volume 60. */
  note(message: string): void;
  /** Registers a clean-up for the end of the check. */
  defer(cleanUp: () => unknown): void;
  /** Aborts when the check fails, as it does when its time is up. */
  readonly signal: AbortSignal;
}

export interface Check {
  readonly name: string;
  readonly body: (context: CheckContext) => unknown;
  readonly timeout: number;
}

/** Node fires a timer of any longer delay at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

class Stop extends Error {
  constructor(
    readonly status: ValidationStatus,
    reason: string,
  ) {
    super(reason);
  }
}

function messageOf(error: unknown): string {
  if (error instanceof Error) return error.message || error.name;
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}

/** One run of one check. Its outcome can still turn into a failure after it ends, through work that it left running. */
export class CheckRun implements Outcome {
  readonly id: number;
  readonly check: string;
  readonly notes: string[] = [];
  status: ValidationStatus = 'passed';
  message = '';
  readonly #definition: Check;
  readonly #cleanUps: (() => unknown)[] = [];
  readonly #controller = new AbortController();
  #stopWaiting: (() => void) | undefined;

  constructor(id: number, definition: Check) {
    this.id = id;
    this.check = definition.name;
    this.#definition = definition;
  }

  async run(): Promise<void> {
    await this.#attempt(async () => {
      const { body } = this.#definition;
      if ((await body(this.#context())) === false) throw new Error('it returned false');
    });
    for (let cleanUp = this.#cleanUps.pop(); cleanUp; cleanUp = this.#cleanUps.pop()) await this.#attempt(cleanUp);
    // Node reports a floating rejection only once the current task is over.
    await new Promise(setImmediate);
  }

  /** Fails the check for an error that nothing caught, and stops waiting for it. */
  failByStray(error: unknown): void {
    this.#giveUp(error instanceof Stop ? error : new Error(`nothing caught an error: ${messageOf(error)}`));
  }

  #giveUp(error: unknown): void {
    this.#record(error);
    this.#stopWaiting?.();
  }

  /** The first failure is the one that is reported. */
  #record(error: unknown): void {
    if (this.status === 'failed') return;
    this.status = error instanceof Stop ? error.status : 'failed';
    this.message = messageOf(error);
    if (this.status === 'failed') this.#controller.abort(error);
  }

  /** Runs the check or one of its clean-ups, within the time limit. */
  async #attempt(step: () => unknown): Promise<void> {
    const { timeout } = this.#definition;
    const onTimeout = (): void => this.#giveUp(new Error(`it did not finish within ${timeout} ms`));
    const onIdle = (): void => this.#giveUp(new Error('it did not finish, and nothing is left that could finish it'));
    const timer = setTimeout(onTimeout, Math.min(timeout, LONGEST_TIMER_MS)).unref();
    process.on('beforeExit', onIdle);
    const startedAt = performance.now();
    const givenUp = new Promise<void>((resolve) => {
      this.#stopWaiting = resolve;
    });
    try {
      await Promise.race([step(), givenUp]);
      // No timer can fire during work that never waits.
      if (performance.now() - startedAt > timeout) onTimeout();
    } catch (error) {
      this.#record(error);
    }
    clearTimeout(timer);
    process.off('beforeExit', onIdle);
  }

  #context(): CheckContext {
    const stop =
      (status: ValidationStatus) =>
      (reason: string): never => {
        throw new Stop(status, reason);
      };
    return {
      notImplemented: stop('not-implemented'),
      notPossible: stop('not-possible'),
      misconfigured: stop('misconfigured'),
      note: (message) => void this.notes.push(message),
      defer: (cleanUp) => void this.#cleanUps.push(cleanUp),
      signal: this.#controller.signal,
    };
  }
}
