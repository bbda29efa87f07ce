import readText from './data/school.unl';
import { readQuery } from './reading/read-query.js';
import { Table } from './reading/table.js';
import { SCHOOL } from './schemas.js';

/** A university, college or school, under one of its Internet domains. */
export interface School {
  readonly domain: string;
  readonly name: string;
  /** Known only where the domain ends in a country's own code, so absent for `.edu`. */
  readonly country: string | undefined;
}

const table = new Table(SCHOOL, readText);

function hostOf(query: string): string | undefined {
  try {
    return new URL(/^[a-z]+:\/\//i.test(query) ? query : `http://${query}`).hostname.replace(/\.$/, '');
  } catch {
    return undefined;
  }
}

/**
 * The school of a domain, e-mail address or URL. `cs.stanford.edu` finds the nearest listed domain above it.
 *
 * ```ts
 * import { lookupSchool } from '@zdir/geo/school';
 *
 * lookupSchool('ann@cs.stanford.edu')?.name; // => 'Stanford University'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupSchool(address: string | undefined): School | undefined {
  const labels = hostOf(readQuery(address, 'a school'))?.split('.') ?? [];
  for (; labels.length > 1; labels.shift()) {
    const school = table.get(labels.join('.'));
    if (school) return school;
  }
  return undefined;
}

/** All the records of the table. The list and its records are frozen. */
export function listSchools(): readonly School[] {
  return table.all();
}
