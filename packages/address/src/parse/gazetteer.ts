import { findCities, lookupPostCode } from '@zdir/geo';
import { findStatesByPostCode, listStates, type State } from '@zdir/geo/state';
import { CANADIAN_CITIES } from '../words/places.js';
import { fold, lazy, wordsOf } from '../words/word-list.js';

/** The states and provinces by every folded code, name and alias, the words that those end in, and the long ones by initial. */
export const regions = lazy(() => {
  const byName = new Map<string, State>();
  const endings = new Set<string>();
  for (const state of [...listStates({ country: 'CA' }), ...listStates({ country: 'US' })]) {
    for (const name of [state.code, state.name, ...state.aliases]) {
      // These two would swallow a city.
      if (name === 'Columbia' || name.startsWith('Washington,')) continue;
      byName.set(fold(name), state);
      endings.add(fold(name)).add(fold(name.split(/[ -]/).at(-1) as string));
    }
    const [, initial, rest] = /^([NSW])(?:orth|outh|est|ew) (\w+)$/.exec(state.name) ?? [];
    if (initial && rest) byName.set(fold(initial + rest), state);
  }
  const longNames = new Map<string | undefined, [string, State][]>();
  for (const [name, state] of byName) {
    if (name.length > 5) longNames.set(name[0], [...(longNames.get(name[0]) ?? []), [name, state]]);
  }
  return { byName, endings, longNames };
});

export const findRegion = (name: string): State | undefined =>
  regions().byName.get(name) ?? regions().byName.get(fold(name));

export interface ZipCode {
  readonly region: string;
  readonly city: string;
  /** The folded names of its city. */
  readonly keys: readonly string[];
}

/** By number. Null is a code that is known not to be in use. */
const zipCodes = lazy(() => new Array<ZipCode | null | undefined>(100_000));

export function findZipCode(code: string | undefined): ZipCode | undefined {
  if (code?.length !== 5) return undefined;
  let number = 0;
  for (let i = 0; i < 5; i++) {
    const digit = code.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return undefined;
    number = number * 10 + digit;
  }
  let known = zipCodes()[number];
  if (known === undefined) {
    const row = lookupPostCode(code);
    known = row ? { region: row.region, city: row.city, keys: [row.city, ...row.aliases].map(fold) } : null;
    zipCodes()[number] = known;
  }
  return known ?? undefined;
}

/** Whether a post code, in use or not, is of the kind that a state or province has. */
export function agrees(postCode: string, { code, country }: State): boolean {
  if (country === 'US' && findZipCode(postCode)?.region === code) return true;
  return findStatesByPostCode(postCode, { country }).some((state) => state.code === code);
}

const canadianCities = lazy(() => new Set(wordsOf(CANADIAN_CITIES).map(fold)));
export const isCanadianCity = (key: string): boolean => canadianCities().has(key);

const NAMES_KEPT = 50_000;
/** For each name, the region and then the size of each city that has it, largest first. */
const namesakes = new Map<string, readonly (string | number)[]>();
const NONE: readonly never[] = [];

/**
 * How many ZIP codes the city of this name has in a region, or in any; 0 if it is unknown. The first call builds a large
 * index, so callers try the ZIP code's own city first.
 */
export function citySize(name: string, region: string | undefined): number {
  let sizes = namesakes.get(name);
  if (!sizes) {
    if (namesakes.size >= NAMES_KEPT) namesakes.clear();
    const cities = findCities(name);
    sizes = cities.length > 0 ? cities.flatMap((city) => [city.region, city.postCodes.length]) : NONE;
    namesakes.set(name, sizes);
  }
  const index = region === undefined ? 0 : sizes.indexOf(region);
  return index < 0 || sizes === NONE ? 0 : (sizes[index + 1] as number);
}

/** With this many ZIP codes, a name is more likely the city than anything else. */
export const LARGE_CITY = 10;
