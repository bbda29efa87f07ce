import { ZError } from '@zdir/core';
import { editDistance } from '@zdir/strings';

/** A slip away from a shorter name lie other words. */
const SHORTEST_NAME = 4;

/** Refuses an option that is one slip away from a known one. A wider object may be passed, so others are let by. */
export function refuseMisspelt(options: object, known: readonly string[], action: string): void {
  const missing = known.filter((option) => option.length >= SHORTEST_NAME && !(option in options));
  for (const name of Object.keys(options).filter((given) => !known.includes(given))) {
    const meant = missing.find((option) => editDistance(option.toLowerCase(), name.toLowerCase()) <= 1);
    if (meant)
      throw new ZError(
        'INVALID_ARGUMENT',
        `Cannot ${action}: there is no option ${ZError.quote(name)}; write ${meant}`,
      );
  }
}
