import readText from './data/country.unl';
import { foldPlace } from './reading/fold.js';
import { lazy } from './reading/lazy.js';
import { NameIndex } from './reading/name-index.js';
import { readCode } from './reading/read-query.js';
import { Table } from './reading/table.js';
import { COUNTRY } from './schemas.js';

export interface Country {
  /** ISO 3166-1 alpha-2. */
  readonly code: string;
  readonly alpha3: string;
  /** Three digits. */
  readonly numericCode: string;
  /** The short English name. */
  readonly name: string;
  readonly nativeName: string;
  /** A continent's code. */
  readonly continent: string;
  readonly capital: string | undefined;
  /** ISO 4217 codes. */
  readonly currencies: readonly string[];
  /** ISO 639-1 codes. */
  readonly languages: readonly string[];
  /** Formal, everyday and former names, and names in other languages. */
  readonly aliases: readonly string[];
}

const table = new Table(COUNTRY, readText);
const toKey = (name: string): string => foldPlace(name.replace(/^the\s+/i, ''));
const index = lazy(
  () =>
    new NameIndex(table.all(), toKey, [
      (row) => [row.code, row.alpha3, row.numericCode],
      (row) => [row.name],
      (row) => [row.nativeName, ...row.aliases],
    ]),
);

/**
 * A country by any of its codes, names and aliases. A name that two share, such as `Congo`, finds neither.
 *
 * ```ts
 * import { lookupCountry } from '@zdir/geo/country';
 *
 * lookupCountry('Deutschland')?.code; // => 'DE'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupCountry(codeOrName: string | number | undefined): Country | undefined {
  return index().get(readCode(codeOrName, 'a country', 3));
}

/** All the records of the table. The list and its records are frozen. */
export function listCountries(): readonly Country[] {
  return table.all();
}
