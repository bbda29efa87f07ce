import readText from './data/post_code_location.unl';
import { readZipCode } from './reading/read-query.js';
import { Table } from './reading/table.js';
import { POST_CODE_LOCATION } from './schemas.js';

/** Where a US ZIP code is. These columns of its table are kept apart, as they would double the time to import it. */
export interface PostCodeLocation {
  readonly code: string;
  /** Absent in the territories. */
  readonly county: string | undefined;
  readonly latitude: number;
  readonly longitude: number;
}

const table = new Table(POST_CODE_LOCATION, readText);

/**
 * The county and rough centre of a ZIP code, written as for `lookupPostCode`. A military code has none.
 *
 * ```ts
 * import { lookupPostCodeLocation } from '@zdir/geo/post-code-location';
 *
 * lookupPostCodeLocation('60601')?.county; // => 'Cook'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupPostCodeLocation(code: string | number | undefined): PostCodeLocation | undefined {
  return table.get(readZipCode(code));
}
