import type { Endpoint } from './server-url.js';

const PASSWORD_REQUIRED = 'PASSWORD_REQUIRED';

/** It becomes the `cause` of a `CONNECTION_FAILED`, where a caller can tell it by its code. */
export const passwordRequired = (): Error =>
  Object.assign(new Error('the server asks for a password, and none was given'), { code: PASSWORD_REQUIRED });

/** The server was not reached, or wants a password: that is the same with TLS and without. */
export function isHopeless(error: Error): boolean {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (error instanceof AggregateError || code === PASSWORD_REQUIRED) return true;
  return syscall === 'connect' || syscall === 'getaddrinfo' || /timeout|ETIMEDOUT/.test(error.message);
}

/** The milliseconds that connecting may take, unless the URL says otherwise. */
export const CONNECT_TIMEOUT = 30_000;

/** Connects to the first endpoint that answers, or throws what the last one did. */
export async function connectSomewhere<T>(
  endpoints: readonly Endpoint[],
  connect: (endpoint: Endpoint) => Promise<T>,
): Promise<T> {
  let failure: unknown;
  for (const endpoint of endpoints) {
    try {
      return await connect(endpoint);
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}
