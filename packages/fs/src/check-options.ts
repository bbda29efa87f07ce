import { ZError } from '@zdir/core';

/** Refuses an option that is not among the `known` ones. One that is `undefined` asks for nothing, and passes. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw new ZError('INVALID_ARGUMENT', `Cannot use the options: they must be an object with ${known.join(', ')}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    throw new ZError(
      'INVALID_ARGUMENT',
      `Cannot use the option ${ZError.quote(name)}: the options are ${known.join(', ')}`,
    );
  }
}

/** Node's own functions take an encoding's name in place of their options, and code that moves here may still give one. */
export const withEncodingName = <T extends { readonly encoding?: string }>(options: T): T =>
  typeof options === 'string' ? ({ encoding: options } as unknown as T) : options;
