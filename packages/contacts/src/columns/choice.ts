import { FIELD_TITLES, type Field } from './fields.js';
import type { Candidate } from './guess-by-values.js';
import type { HeaderReading } from './recognize-column.js';

/** A column with all that bears on its field. */
export interface Choice extends Candidate {
  readonly reading: HeaderReading;
  readonly isMapped: boolean;
}

/** How many of a column's values are looked at. */
export const VALUES_WEIGHED = 60;
/** Shares of those values. */
export const SHARES = { nearlyAll: 0.8, many: 0.4, few: 0.2 };

const FIELD_OF_MEANING: Readonly<Record<string, Field>> = {
  nameOrLast: 'name',
  nameOrFirst: 'name',
  role: 'name',
  title: 'prefix',
};

/** The field that a header names, if nothing else is known. */
export function fieldOf({ meaning }: HeaderReading): Field {
  if (meaning === undefined) return 'extra';
  return FIELD_OF_MEANING[meaning] ?? (Object.hasOwn(FIELD_TITLES, meaning) ? (meaning as Field) : 'extra');
}
