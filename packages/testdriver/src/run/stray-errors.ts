/** Takes the errors that no caller can catch, such as one thrown from a timer. */
export interface StrayWatcher {
  /** Takes the error and says true, if it is known to come from the watcher's own work. */
  claim?(error: unknown): boolean;
  /** Takes an error that nobody has claimed, and that would otherwise end the process. */
  adopt(error: unknown): void;
}

type StrayEvent = 'uncaughtException' | 'unhandledRejection';

/** One listener serves all the watchers of an event, so any further listener is known to be the program's own. */
class Channel {
  readonly #event: StrayEvent;
  readonly #watchers = new Set<StrayWatcher>();

  constructor(event: StrayEvent) {
    this.#event = event;
  }

  add(watcher: StrayWatcher): void {
    if (this.#watchers.size === 0) process.on(this.#event, this.#deliver);
    this.#watchers.add(watcher);
  }

  delete(watcher: StrayWatcher): void {
    this.#watchers.delete(watcher);
    if (this.#watchers.size === 0) process.off(this.#event, this.#deliver);
  }

  #deliver = (error: unknown): void => {
    const watchers = [...this.#watchers];
    if (watchers.some((watcher) => watcher.claim?.(error))) return;
    const isHandledElsewhere = process.listenerCount(this.#event) > 1;
    if (!isHandledElsewhere) watchers.at(-1)?.adopt(error);
  };
}

/** Node raises a rejection that has no listener as an uncaught exception, so this channel hears of those too. */
export const uncaughtExceptions = /* @__PURE__ */ new Channel('uncaughtException');
export const unhandledRejections = /* @__PURE__ */ new Channel('unhandledRejection');
