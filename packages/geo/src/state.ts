import { ZError } from '@zdir/core';
import readText from './data/state.unl';
import { foldPlace } from './reading/fold.js';
import { groupBy } from './reading/group-by.js';
import { lazy } from './reading/lazy.js';
import { NameIndex } from './reading/name-index.js';
import { readQuery } from './reading/read-query.js';
import { NONE, Table } from './reading/table.js';
import { STATE } from './schemas.js';

/** A state, province, territory or like part of a country. */
export interface State {
  readonly country: string;
  /** Unique within the country: the postal code in the US and Canada, and elsewhere mostly that of ISO 3166-2. */
  readonly code: string;
  readonly name: string;
  /** Names in other languages, customary abbreviations and former codes. */
  readonly aliases: readonly string[];
  /** A regular expression for the start of the state's post codes. */
  readonly postCodePattern: string | undefined;
}

export interface StateOptions {
  /** An ISO 3166 alpha-2 code. */
  readonly country?: string | undefined;
}

const table = new Table(STATE, readText);
const byCountry = lazy(() => groupBy(table.all(), (state) => state.country));
const indexes = new Map<string, NameIndex<State>>();
const patterns = new Map<string, (readonly [State, RegExp])[]>();

function readCountry(country: unknown): string {
  if (typeof country === 'string' && /^[A-Za-z]{2}$/.test(country)) return country.toUpperCase();
  throw new ZError(
    'INVALID_ARGUMENT',
    `Cannot look up the states of ${ZError.quote(String(country))}: country is a two-letter code, such as "US"`,
  );
}

function indexOf(country: string): NameIndex<State> {
  let index = indexes.get(country);
  if (!index) {
    index = new NameIndex(listStates({ country }), foldPlace, [
      (row) => [row.code],
      (row) => [row.name],
      (row) => row.aliases,
    ]);
    indexes.set(country, index);
  }
  return index;
}

/**
 * A state by its code, name or alias within a country, by default the US. A full code such as `CA-QC` names its own.
 *
 * ```ts
 * import { lookupState } from '@zdir/geo/state';
 *
 * lookupState('Calif.')?.code; // => 'CA'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the query is of a type that it cannot be, such as an object.
 */
export function lookupState(codeOrName: string | undefined, options?: StateOptions): State | undefined {
  const query = readQuery(codeOrName, 'a state');
  const country = options?.country === undefined ? undefined : readCountry(options.country);
  const named = /^[A-Za-z]{2}-\w{1,3}$/.test(query) ? query.slice(0, 2).toUpperCase() : undefined;
  const byFullCode = named && named === (country ?? named) ? indexOf(named).get(query.slice(3)) : undefined;
  return byFullCode ?? indexOf(country ?? 'US').get(query);
}

/**
 * The states whose post codes start as this one does, in the US by default. The code need not be in use, and three
 * characters are mostly enough. There are two where a prefix crosses a border.
 *
 * ```ts
 * import { findStatesByPostCode } from '@zdir/geo/state';
 *
 * findStatesByPostCode('V8X 3X4', { country: 'CA' })[0]?.code; // => 'BC'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if `country` is not two letters.
 */
export function findStatesByPostCode(postCode: string | undefined, options?: StateOptions): readonly State[] {
  const code = readQuery(postCode, 'a post code').toUpperCase();
  const country = readCountry(options?.country ?? 'US');
  let known = patterns.get(country);
  if (!known) {
    known = listStates({ country }).flatMap((state) =>
      state.postCodePattern ? [[state, new RegExp(`^(?:${state.postCodePattern})`)] as const] : [],
    );
    patterns.set(country, known);
  }
  const states: State[] = [];
  for (const [state, pattern] of known) if (pattern.test(code)) states.push(state);
  return states;
}

/**
 * The states of one country or, with none given, of all.
 *
 * ```ts
 * import { listStates } from '@zdir/geo/state';
 *
 * listStates({ country: 'CA' }).length; // => 13
 * ```
 */
export function listStates(options?: StateOptions): readonly State[] {
  return options?.country === undefined ? table.all() : (byCountry().get(readCountry(options.country)) ?? NONE);
}
