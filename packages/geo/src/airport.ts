import readText from './data/airport.unl';
import { fold } from './reading/fold.js';
import { lazy } from './reading/lazy.js';
import { NameIndex } from './reading/name-index.js';
import { readQuery } from './reading/read-query.js';
import { Table } from './reading/table.js';
import { AIRPORT } from './schemas.js';

export interface Airport {
  /** The identifier at OurAirports: mostly the ICAO code. */
  readonly code: string;
  readonly iata: string | undefined;
  readonly icao: string | undefined;
  readonly name: string;
  readonly city: string | undefined;
  readonly country: string;
  /** The code of a state of that country. */
  readonly region: string | undefined;
  readonly latitude: number;
  readonly longitude: number;
  readonly elevationFeet: number | undefined;
}

const table = new Table(AIRPORT, readText);
const index = lazy(
  () => new NameIndex(table.all(), fold, [(row) => [row.iata, row.icao], (row) => [row.code], (row) => [row.name]]),
);

/**
 * An airport by its IATA code, ICAO code, identifier or full name.
 *
 * ```ts
 * import { lookupAirport } from '@zdir/geo/airport';
 *
 * lookupAirport('LHR')?.icao; // => 'EGLL'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupAirport(codeOrName: string | undefined): Airport | undefined {
  return index().get(readQuery(codeOrName, 'an airport'));
}

/** All the records of the table. The list and its records are frozen. */
export function listAirports(): readonly Airport[] {
  return table.all();
}
