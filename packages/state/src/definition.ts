/** What a function with no return statement gives. */
type Nothing = ReturnType<() => void>;

/** Does the work of a state and names the next. It may name none where the table leaves no choice. */
export type Handler<State extends string> = (step: {
  readonly state: State;
  readonly previous: State | undefined;
  readonly signal: AbortSignal | undefined;
}) => State | Nothing | Promise<State | Nothing>;

export interface StateMachineDefinition<State extends string> {
  /** Every state, with the states that may follow it. A state with none is final. */
  readonly transitions: { readonly [From in State]: readonly NoInfer<State>[] };
  readonly initial: NoInfer<State>;
  readonly handlers?: { readonly [In in NoInfer<State>]?: Handler<NoInfer<State>> };
}

export interface RunOptions {
  /** How many transitions the run may make. The default is 100,000; `Infinity` lifts the limit. */
  readonly maxSteps?: number;
  readonly signal?: AbortSignal;
}
