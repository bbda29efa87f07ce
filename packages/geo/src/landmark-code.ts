import readText from './data/landmark_code.unl';
import { fold } from './reading/fold.js';
import { lazy } from './reading/lazy.js';
import { NameIndex } from './reading/name-index.js';
import { readQuery } from './reading/read-query.js';
import { Table } from './reading/table.js';
import { LANDMARK_CODE } from './schemas.js';

/** A kind of place, as GeoNames classes them. */
export interface LandmarkCode {
  /** The category and the code, such as `S.AIRP`. */
  readonly fullCode: string;
  /**
   * `A` administrative area, `H` water, `L` park or area, `P` populated place, `R` road or railway, `S` building or spot,
   * `T` terrain, `U` undersea or `V` vegetation.
   */
  readonly category: string;
  readonly code: string;
  readonly name: string;
  readonly description: string | undefined;
}

const table = new Table(LANDMARK_CODE, readText);
const toKey = (code: string): string => code.toUpperCase();
const byCode = lazy(() => new NameIndex(table.all(), toKey, [(row) => [row.fullCode, row.code]]));
const names = ({ name }: LandmarkCode): string[] => [name, name.replaceAll(/\(\w+\)/g, '')];
// Hills and valleys are found under the sea too, but the name alone means the one on land.
const byName = lazy(() => new NameIndex(table.all(), fold, [(row) => (row.category === 'U' ? [] : names(row)), names]));

/**
 * A kind of place by its full code (`S.AIRP`), short code (`AIRP`) or English name (`airport`).
 *
 * ```ts
 * import { lookupLandmarkCode } from '@zdir/geo/landmark-code';
 *
 * lookupLandmarkCode('S.PKLT')?.name; // => 'parking lot'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupLandmarkCode(codeOrName: string | undefined): LandmarkCode | undefined {
  const query = readQuery(codeOrName, 'a landmark code');
  // Some words are also the code of something else, so only capitals make a code come first.
  if (query === toKey(query)) return byCode().get(query) ?? byName().get(query);
  return byName().get(query) ?? byCode().get(query);
}

/** All the records of the table. The list and its records are frozen. */
export function listLandmarkCodes(): readonly LandmarkCode[] {
  return table.all();
}
