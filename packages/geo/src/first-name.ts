import readText from './data/first_name.unl';
import { fold } from './reading/fold.js';
import { readQuery } from './reading/read-query.js';
import { Table } from './reading/table.js';
import { FIRST_NAME } from './schemas.js';

/** A first name, with the number of girls and boys born in the US since 1880 who were given it. */
export interface FirstName {
  /** As the Social Security Administration records it: one capital, and no accents, spaces or hyphens. */
  readonly name: string;
  readonly female: number;
  readonly male: number;
}

const table = new Table(FIRST_NAME, readText);

/**
 * A first name, whatever its case, accents, spaces and punctuation: `Mary-Jane` finds `Maryjane`.
 *
 * ```ts
 * import { lookupFirstName } from '@zdir/geo/first-name';
 *
 * lookupFirstName('ZOË')?.name; // => 'Zoe'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupFirstName(name: string | undefined): FirstName | undefined {
  const key = fold(readQuery(name, 'a first name'));
  return table.get(key.charAt(0).toUpperCase() + key.slice(1));
}

/** All the records of the table. The list and its records are frozen. */
export function listFirstNames(): readonly FirstName[] {
  return table.all();
}
