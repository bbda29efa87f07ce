import { type ErrorCode, ZError } from '@zdir/core';

/** An error as plain data, which can go to another thread or to the page. */
export interface Failure {
  /** Only an error that the libraries foresaw has one. */
  readonly code?: ErrorCode | undefined;
  readonly message: string;
}

export function toFailure(error: unknown): Failure {
  if (error instanceof ZError) return { code: error.code, message: error.message };
  return { message: error instanceof Error ? error.message : String(error) };
}

export const toError = ({ code, message }: Failure): Error => (code ? new ZError(code, message) : new Error(message));
