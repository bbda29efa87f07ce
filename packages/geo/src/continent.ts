import readText from './data/continent.unl';
import { fold } from './reading/fold.js';
import { lazy } from './reading/lazy.js';
import { NameIndex } from './reading/name-index.js';
import { readQuery } from './reading/read-query.js';
import { Table } from './reading/table.js';
import { CONTINENT } from './schemas.js';

export interface Continent {
  /** Two letters, such as `EU`. */
  readonly code: string;
  readonly name: string;
}

const table = new Table(CONTINENT, readText);
const index = lazy(() => new NameIndex(table.all(), fold, [(row) => [row.code, row.name]]));

/**
 * A continent by its code or English name.
 *
 * ```ts
 * import { lookupContinent } from '@zdir/geo/continent';
 *
 * lookupContinent('south america')?.code; // => 'SA'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupContinent(codeOrName: string | undefined): Continent | undefined {
  return index().get(readQuery(codeOrName, 'a continent'));
}

/** All the records of the table. The list and its records are frozen. */
export function listContinents(): readonly Continent[] {
  return table.all();
}
