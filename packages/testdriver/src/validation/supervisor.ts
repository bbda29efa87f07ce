import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { type StrayWatcher, uncaughtExceptions, unhandledRejections } from '../run/stray-errors.js';
import type { CheckRun } from './check-run.js';

/** How long a validation waits at its end for timers and file operations that its checks did not await. */
const LEFTOVER_WAIT_MS = 500;
const POLL_MS = 2;
const LEFTOVER_TYPES = ['Timeout', 'FSREQCALLBACK', 'FSREQPROMISE'];

/** Traces an error that nothing caught back to the check that started the work, even when that check has ended. */
export class Supervisor implements StrayWatcher {
  readonly #origin = new AsyncLocalStorage<CheckRun>();
  readonly #leftovers = new Map<number, { hasRef?(): boolean }>();
  readonly #hook = createHook({
    init: (id, type, _trigger, resource) => {
      if (LEFTOVER_TYPES.includes(type) && this.#origin.getStore()) this.#leftovers.set(id, resource);
    },
    destroy: (id) => void this.#leftovers.delete(id),
  });
  #latest: CheckRun | undefined;

  run(check: CheckRun): Promise<void> {
    this.#latest = check;
    this.#hook.enable();
    uncaughtExceptions.add(this);
    unhandledRejections.add(this);
    return this.#origin.run(check, () => check.run());
  }

  claim(error: unknown): boolean {
    const check = this.#origin.getStore();
    check?.failByStray(error);
    return check !== undefined;
  }

  adopt(error: unknown): void {
    this.#latest?.failByStray(error);
  }

  /** Gives leftover work a moment to fail, and stops watching. */
  async finish(): Promise<void> {
    const deadline = performance.now() + LEFTOVER_WAIT_MS;
    while (this.#hasLeftovers() && performance.now() < deadline) await sleep(POLL_MS);
    uncaughtExceptions.delete(this);
    unhandledRejections.delete(this);
    this.#hook.disable();
    // On Node 20 and 22, a storage that stays enabled slows every promise of the process.
    this.#origin.disable();
  }

  #hasLeftovers(): boolean {
    return [...this.#leftovers.values()].some((resource) => resource.hasRef?.() ?? true);
  }
}
