import { AsyncLocalStorage } from 'node:async_hooks';
import { ZError } from '@zdir/core';
import type { Cursor } from '../engines/engine.js';
import { Turns } from './turns.js';

let current: AsyncLocalStorage<readonly Scope[]> | undefined;
let running = 0;

/** The life of one handle: the whole connection, or a transaction or part of one. */
export class Scope {
  readonly #turns = new Turns();
  readonly #parent: Scope | undefined;
  readonly #timeout: number;
  readonly cursors = new Set<Cursor>();
  ended = false;

  constructor(timeout: number, parent?: Scope) {
    this.#timeout = timeout;
    this.#parent = parent;
  }

  /** The caller is the work of a transaction that has this scope's turn, so waiting for it would never end. */
  get wouldDeadlock(): boolean {
    return current?.getStore()?.some((scope) => !scope.ended && scope.#parent === this) ?? false;
  }

  #assertFree(action: string): void {
    if (!this.wouldDeadlock) return;
    const reason = 'this handle is waiting for the transaction that the call is in; use the transaction’s own handle';
    throw new ZError('INVALID_STATE', `Cannot ${action}: ${reason}`);
  }

  async turn<T>(action: string, work: () => Promise<T>): Promise<T> {
    this.#assertFree(action);
    return this.#turns.take(() => {
      if (!this.ended) return work();
      throw new ZError(
        'INVALID_STATE',
        `Cannot ${action}: ${this.#parent ? 'the transaction has ended' : 'the database is closed'}`,
      );
    }, this.#timeout);
  }

  /** Waits for calls that were not awaited, closes streams that were left open, and refuses all that comes later. */
  async end(last?: () => Promise<void>): Promise<void> {
    this.#assertFree('close the database');
    await this.#turns.take(async () => {
      if (this.ended) return;
      this.ended = true;
      for (const cursor of this.cursors) await cursor.close().catch(() => {});
      this.cursors.clear();
      await last?.();
    });
  }

  /** Runs `work` in a new scope inside this one, whose turn the caller has. */
  async within<T>(work: (scope: Scope) => Promise<T>): Promise<T> {
    const scope = new Scope(this.#timeout, this);
    current ??= new AsyncLocalStorage();
    running++;
    try {
      return await current.run([...(current.getStore() ?? []).filter(({ ended }) => !ended), scope], work, scope);
    } finally {
      await scope.end();
      // Before Node 24, tracking slows every promise of the process.
      if (--running === 0) current.disable();
    }
  }
}
