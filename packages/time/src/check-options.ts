import { ZError } from '@zdir/core';

/** Refuses an option that is not among the `known` ones. One that is `undefined` asks for nothing, and passes. */
export function refuseUnknownOptions(options: object | undefined, known: readonly string[]): void {
  for (const key in options) {
    if (known.includes(key) || (options as Record<string, unknown>)[key] === undefined) continue;
    throw new ZError(
      'INVALID_ARGUMENT',
      `Cannot use the option ${ZError.quote(key)}: the options are ${known.join(', ')}`,
    );
  }
}
