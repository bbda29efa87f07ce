import { type ErrorCode, ZError } from '@zdir/core';

/** Why a text cannot be read. It is returned and not thrown, so that `tryParse` builds no stack trace. */
export class Refusal {
  constructor(
    readonly reason: string,
    readonly code: ErrorCode = 'INVALID_FORMAT',
  ) {}
}

/** Refuses what is no text or is too long, before any work. */
export function refuseInput(text: unknown, limit: number): Refusal | undefined {
  if (typeof text !== 'string') return new Refusal('it is not text', 'INVALID_ARGUMENT');
  return text.length > limit ? new Refusal(`it is longer than ${limit} characters`, 'LIMIT_EXCEEDED') : undefined;
}

/** A social security number in the wrong column must not reach a log through an error. */
export function orThrow<T>(result: T | Refusal, what: string, text: unknown): T {
  if (!(result instanceof Refusal)) return result;
  const shown = String(text)
    .slice(0, 200)
    .replace(/\b(\d{3}[- ]\d\d[- ]\d{4}|\d{9})\b/g, '*********');
  throw new ZError(result.code, `Cannot parse ${what} ${ZError.quote(shown)}: ${result.reason}`);
}

export const orUndefined = <T>(result: T | Refusal): T | undefined => (result instanceof Refusal ? undefined : result);
