import { createContext } from 'preact';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import type { Output } from '../store/operations.js';
import { messageOf } from './words.js';

/** What every screen shares. */
export interface Shared {
  readonly overview: Output<'overview'>;
  readonly uploadLimit: number;
  /** It grows whenever the database may have changed. */
  readonly revision: number;
  refresh(): void;
  /** Shows the progress bar while an import or dedupe runs. */
  asJob<T>(work: Promise<T>): Promise<T>;
}

export const SharedContext = createContext<Shared | undefined>(undefined);

export const useShared = (): Shared => useContext(SharedContext) as Shared;

export interface Loaded<T> {
  /** The last value stays while the next one loads. */
  readonly value?: T;
  readonly error?: string;
  readonly isLoading: boolean;
}

/** Loads again whenever `key` changes, and drops the answer to an earlier key. */
export function useLoad<T>(load: (signal: AbortSignal) => Promise<T>, key: readonly unknown[]): Loaded<T> {
  const wanted = JSON.stringify(key);
  const [state, setState] = useState<{ value?: T; error?: string; key?: string }>({});
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    load(signal).then(
      (value) => signal.aborted || setState({ value, key: wanted }),
      (error) => signal.aborted || setState(({ value }) => ({ value, error: messageOf(error), key: wanted })),
    );
    return () => controller.abort();
  }, [wanted]);
  return { value: state.value, error: state.error, isLoading: state.key !== wanted };
}

export interface Action {
  readonly isBusy: boolean;
  readonly error?: string;
  /** What the last work said that it did. */
  readonly notice?: string;
  /** Does nothing while earlier work runs. Afterwards, all that is shown is loaded again. */
  run(work: () => Promise<string | undefined>): Promise<void>;
}

export function useAction(): Action {
  const { refresh } = useShared();
  const isRunning = useRef(false);
  const [state, setState] = useState<Omit<Action, 'run'>>({ isBusy: false });
  async function run(work: () => Promise<string | undefined>): Promise<void> {
    if (isRunning.current) return;
    isRunning.current = true;
    // The last notice stays meanwhile, so that nothing below it jumps.
    setState(({ notice }) => ({ isBusy: true, notice }));
    try {
      setState({ isBusy: false, notice: await work() });
    } catch (error) {
      setState({ isBusy: false, error: messageOf(error) });
    }
    isRunning.current = false;
    refresh();
  }
  return { ...state, run };
}
