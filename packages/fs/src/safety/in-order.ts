import { resolve } from 'node:path';

/** For each path that is being changed, a promise that all calls made so far have ended. */
const queues = new Map<string, Promise<unknown>>();

function unlessAborted(waiting: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  if (!signal) return waiting;
  return new Promise((proceed, reject) => {
    signal.throwIfAborted();
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort, { once: true });
    void waiting.then(proceed).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Starts `work` once all earlier work on any of these paths has ended. It must be called before any `await`. */
export function inOrder<T>(paths: readonly string[], work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  const keys = paths.map((path) => resolve(path));
  const earlier = Promise.all(keys.map((key) => queues.get(key)));
  const result = unlessAborted(earlier, signal).then(work);
  const ended: Promise<void> = Promise.allSettled([earlier, result]).then(() => {
    for (const key of keys) if (queues.get(key) === ended) queues.delete(key);
  });
  for (const key of keys) queues.set(key, ended);
  return result;
}
