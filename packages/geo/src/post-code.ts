import readText from './data/post_code.unl';
import { foldPlace } from './reading/fold.js';
import { lazy } from './reading/lazy.js';
import { readQuery, readZipCode } from './reading/read-query.js';
import { NONE, Table } from './reading/table.js';
import { POST_CODE } from './schemas.js';

/** A US ZIP code. */
export interface PostCode {
  /** Five digits. */
  readonly code: string;
  /** `APO`, `FPO` or `DPO` for a military code. */
  readonly city: string;
  /** The two letters of a state or territory, or the military `AA`, `AE` or `AP`. */
  readonly region: string;
  /** Other names for the city. */
  readonly aliases: readonly string[];
}

/** A place name that US mail is addressed to. */
export interface City {
  readonly name: string;
  readonly region: string;
  readonly postCodes: readonly string[];
}

export interface FindCitiesOptions {
  /** The two letters of a state. */
  readonly region?: string | undefined;
}

const table = new Table(POST_CODE, readText);

const cities = lazy(() => {
  const byName = new Map<string, { name: string; region: string; postCodes: string[] }[]>();
  const keys = new Map<string, string>();
  const add = (name: string, { code, region }: PostCode): void => {
    const key = keys.get(name) ?? foldPlace(name);
    keys.set(name, key);
    const namesakes = byName.get(key) ?? [];
    byName.set(key, namesakes);
    const city = namesakes.find((known) => known.region === region);
    if (city) city.postCodes.push(code);
    else namesakes.push({ name, region, postCodes: [code] });
  };
  for (const row of table.all()) add(row.city, row);
  for (const row of table.all()) for (const alias of row.aliases) add(alias, row);
  for (const namesakes of byName.values()) {
    for (const city of namesakes) Object.freeze(Object.freeze(city).postCodes.sort());
    Object.freeze(namesakes.sort((a, b) => b.postCodes.length - a.postCodes.length));
  }
  return byName;
});

/**
 * A US ZIP code by its five digits, or as ZIP+4. A number gets back its leading zeros; text must have them.
 *
 * ```ts
 * import { lookupPostCode } from '@zdir/geo';
 *
 * lookupPostCode('10017-3505')?.city; // => 'New York'
 * lookupPostCode(2134)?.region; // => 'MA'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupPostCode(code: string | number | undefined): PostCode | undefined {
  return table.get(readZipCode(code));
}

/**
 * The US cities of a name, one for each state that has one, those with the most ZIP codes first. Case, accents, spaces and
 * punctuation do not count, and `St.`, `Ft.`, `Mt.`, `N.`, `Hts` and the like match the full words.
 *
 * ```ts
 * import { findCities } from '@zdir/geo/post-code';
 *
 * findCities('FT. WORTH')[0]?.region; // => 'TX'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function findCities(name: string | undefined, options?: FindCitiesOptions): readonly City[] {
  const namesakes = cities().get(foldPlace(readQuery(name, 'a city'))) ?? NONE;
  if (options?.region === undefined) return namesakes;
  const region = readQuery(options.region, 'a region').toUpperCase();
  return namesakes.filter((city) => city.region === region);
}

/** All the records of the table. The list and its records are frozen. */
export function listPostCodes(): readonly PostCode[] {
  return table.all();
}
