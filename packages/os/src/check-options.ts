import { ZError } from '@zdir/core';

/** Refuses an option that is not among the `known` ones. One that is `undefined` asks for nothing, and passes. */
export function refuseUnknownOptions(options: object, known: readonly string[]): void {
  const [unknown] = Object.entries(options).find(([name, value]) => value !== undefined && !known.includes(name)) ?? [];
  if (unknown === undefined) return;
  throw new ZError(
    'INVALID_ARGUMENT',
    `Cannot use the option ${ZError.quote(unknown)}: the options are ${known.join(', ')}`,
  );
}
