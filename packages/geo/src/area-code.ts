import readText from './data/area_code.unl';
import { readCode } from './reading/read-query.js';
import { Table } from './reading/table.js';
import { AREA_CODE } from './schemas.js';

/** An area code of the North American Numbering Plan. */
export interface AreaCode {
  readonly code: string;
  readonly kind: 'geographic' | 'toll-free' | 'premium-rate' | 'non-geographic';
  /** Absent for a code that is not tied to one country. A US territory has its own code, such as `PR`. */
  readonly country: string | undefined;
  /** The states, provinces or US territories that it serves, as a postal address has them. */
  readonly regions: readonly string[];
  /** The place in English: `Chicago, IL`, `Ontario` or `Jamaica`. */
  readonly location: string | undefined;
}

const table = new Table(AREA_CODE, readText);

/**
 * An area code by its three digits, which may be in brackets.
 *
 * ```ts
 * import { lookupAreaCode } from '@zdir/geo/area-code';
 *
 * lookupAreaCode('(902)')?.regions; // => ['NS', 'PE']
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupAreaCode(code: string | number | undefined): AreaCode | undefined {
  return table.get(readCode(code, 'an area code').replace(/^\((\d{3})\)$/, '$1'));
}

/** All the records of the table. The list and its records are frozen. */
export function listAreaCodes(): readonly AreaCode[] {
  return table.all();
}
