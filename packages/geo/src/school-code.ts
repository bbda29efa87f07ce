import readText from './data/school_code.unl';
import { readCode } from './reading/read-query.js';
import { Table } from './reading/table.js';
import { SCHOOL_CODE } from './schemas.js';

/** A level of education in UNESCO's classification, ISCED 2011. */
export interface SchoolCode {
  /** 0 to 8. */
  readonly code: number;
  readonly name: string;
}

const table = new Table(SCHOOL_CODE, readText);

/**
 * A level of education by its number.
 *
 * ```ts
 * import { lookupSchoolCode } from '@zdir/geo/school-code';
 *
 * lookupSchoolCode(1)?.name; // => 'Primary education'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupSchoolCode(code: string | number | undefined): SchoolCode | undefined {
  return table.get(readCode(code, 'a school code'));
}

/** All the records of the table. The list and its records are frozen. */
export function listSchoolCodes(): readonly SchoolCode[] {
  return table.all();
}
