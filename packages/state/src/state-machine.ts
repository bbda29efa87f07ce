import { ZError } from '@zdir/core';
import type { Handler, RunOptions, StateMachineDefinition } from './definition.js';
import { toMermaid } from './mermaid.js';

const DEFAULT_MAX_STEPS = 100_000;
/** A run of handlers that never wait would otherwise starve the timer or event that aborts its signal. */
const YIELD_AFTER_MS = 20;

const quote = (state: unknown): string => ZError.quote(String(state));

const kindOf = (value: unknown): string => (typeof value === 'object' ? 'an object' : `a ${typeof value}`);

/**
 * A current state, and a table of the moves that are allowed from each.
 *
 * ```ts
 * import { StateMachine } from '@zdir/state';
 *
 * const door = new StateMachine({ transitions: { open: ['shut'], shut: [] }, initial: 'open' });
 * await door.run(); // => 'shut'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the definition names a state that is not a key of its transitions.
 */
export class StateMachine<State extends string> {
  readonly #table: ReadonlyMap<State, ReadonlySet<State>>;
  readonly #handlers: ReadonlyMap<State, Handler<State> | undefined>;
  readonly #initial: State;
  #state: State;
  #previous: State | undefined;
  #busy = false;
  /** Whether the final state's handler has done its work. */
  #isFinished = false;

  constructor({ transitions, initial, handlers = {} }: StateMachineDefinition<State>) {
    const rows = Object.entries(transitions) as [State, readonly State[]][];
    this.#table = new Map(rows.map(([from, exits]) => [from, new Set(exits)]));
    this.#handlers = new Map(Object.entries(handlers) as [State, Handler<State>][]);
    for (const state of [initial, ...this.#handlers.keys(), ...rows.flatMap(([, exits]) => exits)]) {
      if (this.#table.has(state)) continue;
      throw new ZError(
        'INVALID_ARGUMENT',
        `Cannot make a state machine: ${quote(state)} is not a key of its transitions`,
      );
    }
    this.#initial = initial;
    this.#state = initial;
  }

  get state(): State {
    return this.#state;
  }

  /** The states that may follow the current one. */
  get exits(): State[] {
    return [...this.#exitsOf(this.#state)];
  }

  get isFinal(): boolean {
    return this.#exitsOf(this.#state).size === 0;
  }

  canMoveTo(state: State): boolean {
    return this.#exitsOf(this.#state).has(state);
  }

  /**
   * Makes one transition, and runs no handler.
   * @throws `ILLEGAL_TRANSITION` if the table does not allow it.
   */
  moveTo(state: State): void {
    this.#checkIdle();
    this.#move(state);
  }

  /** Goes back to the initial state. */
  reset(): void {
    this.#checkIdle();
    this.#state = this.#initial;
    this.#previous = undefined;
    this.#isFinished = false;
  }

  /** Runs the current state's handler and moves where it says. If the handler throws, the state stays. */
  step(options: Pick<RunOptions, 'signal'> = {}): Promise<State> {
    return this.#exclusively(async () => {
      if (this.isFinal) throw new ZError('INVALID_STATE', `Cannot step from ${quote(this.#state)}: it is final`);
      await this.#step(options.signal);
    });
  }

  /**
   * Steps until a final state, runs its handler once, and gives it. After an error, a new run goes on from there.
   * @throws `ILLEGAL_TRANSITION` or `AMBIGUOUS` if a handler names no allowed state, and `LIMIT_EXCEEDED` after `maxSteps`.
   */
  run(options: RunOptions = {}): Promise<State> {
    return this.#exclusively(async () => {
      ZError.checkOptions(options, ['maxSteps', 'signal']);
      const { maxSteps = DEFAULT_MAX_STEPS, signal } = options;
      if (!(maxSteps >= 0)) {
        throw new ZError('INVALID_ARGUMENT', `Cannot run for ${maxSteps} steps: it must be 0 or more`);
      }
      let yieldedAt = Date.now();
      for (let steps = 0; !this.isFinal; steps++) {
        if (steps >= maxSteps) {
          const reason = `it is still in ${quote(this.#state)} after ${maxSteps} steps; raise maxSteps if that is expected`;
          throw new ZError('LIMIT_EXCEEDED', `Cannot run to a final state: ${reason}`);
        }
        await this.#step(signal);
        if (signal && Date.now() - yieldedAt > YIELD_AFTER_MS) {
          await new Promise((resolve) => setTimeout(resolve));
          yieldedAt = Date.now();
        }
      }
      if (!this.#isFinished) await this.#handle(signal);
      this.#isFinished = true;
    });
  }

  /** The states that no path from the initial one reaches. */
  unreachableStates(): State[] {
    const reached = new Set([this.#initial]);
    for (const state of reached) for (const next of this.#exitsOf(state)) reached.add(next);
    return [...this.#table.keys()].filter((state) => !reached.has(state));
  }

  toMermaid(): string {
    return toMermaid(this.#table, this.#initial);
  }

  /** What `console.log` shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `StateMachine { state: ${quote(this.#state)}, exits: [${this.exits.map(quote).join(', ')}] }`;
  }

  #exitsOf(state: State): ReadonlySet<State> {
    return this.#table.get(state) as ReadonlySet<State>;
  }

  #handle(signal: AbortSignal | undefined): ReturnType<Handler<State>> {
    signal?.throwIfAborted();
    return this.#handlers.get(this.#state)?.({ state: this.#state, previous: this.#previous, signal });
  }

  async #step(signal: AbortSignal | undefined): Promise<void> {
    const named = ((await this.#handle(signal)) ?? undefined) as State | undefined;
    if (named !== undefined && !this.canMoveTo(named)) throw this.#wrongAnswer(named);
    if (named === undefined && this.#exitsOf(this.#state).size > 1) {
      const reason = `its handler must name one of ${this.exits.map(quote).join(', ')}`;
      throw new ZError('AMBIGUOUS', `Cannot step from ${quote(this.#state)}: ${reason}`);
    }
    this.#move(named ?? (this.exits[0] as State));
  }

  #wrongAnswer(answer: unknown): ZError {
    const exits = this.exits.map(quote).join(', ');
    const from = `Cannot move from ${quote(this.#state)}`;
    const rule = "a handler may return only the next state's name, or nothing where there is no choice";
    const problem =
      typeof answer === 'string'
        ? `${from} to ${quote(answer)}: it leads only to ${exits}`
        : `${from}: its handler returned ${kindOf(answer)}, and it leads only to ${exits}`;
    return new ZError('ILLEGAL_TRANSITION', `${problem}; ${rule}`);
  }

  #move(to: State): void {
    if (!this.canMoveTo(to)) {
      const reason = this.isFinal ? 'it is final' : `it leads only to ${this.exits.map(quote).join(', ')}`;
      throw new ZError('ILLEGAL_TRANSITION', `Cannot move from ${quote(this.#state)} to ${quote(to)}: ${reason}`);
    }
    this.#previous = this.#state;
    this.#state = to;
  }

  #checkIdle(): void {
    if (this.#busy) throw new ZError('INVALID_STATE', `Cannot move from ${quote(this.#state)}: a step is under way`);
  }

  async #exclusively(work: () => Promise<void>): Promise<State> {
    this.#checkIdle();
    this.#busy = true;
    try {
      await work();
      return this.#state;
    } finally {
      this.#busy = false;
    }
  }
}
