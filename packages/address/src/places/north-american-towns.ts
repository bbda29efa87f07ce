import readTable from '../data/north_american_town.unl';
import { LARGE_CANADIAN_TOWNS } from '../words/north-american.js';
import { lazy, lazyByKey, spellingsOf } from '../words/word-list.js';
import { placeKey } from './place-key.js';
import { listStates, type State } from './states.js';
import { zipCitiesStartingWith, zipPlacesOf } from './zip-codes.js';

/** The table has a line for each state, and under this name one for the large cities of the US. */
const LARGE_AMERICAN_LINE = 'US';

const linesByState = lazy(
  () =>
    new Map(
      readTable()
        .trimEnd()
        .split('\n')
        .map((line) => [line.slice(0, 2), line.slice(3)]),
    ),
);
const largeInCanada = lazy(() => new Set(spellingsOf(LARGE_CANADIAN_TOWNS).map(placeKey)));

/** The keys of a state's towns, each with its count of ZIP codes. That is 0 in Canada, and for a town that has none of its own. */
export const townsOf = lazyByKey((state: State): ReadonlyMap<string, number> => {
  const towns = new Map<string, number>();
  for (const key of linesByState().get(state.code)?.split(' ') ?? []) towns.set(key, 0);
  for (const { key: usual, otherKeys = [] } of state.country === 'US' ? zipPlacesOf(state.code) : []) {
    for (const key of [usual, ...otherKeys]) towns.set(key, (towns.get(key) ?? 0) + 1);
  }
  return towns;
});

export interface Town {
  readonly country: 'US' | 'CA';
  readonly isLarge: boolean;
}

const SMALL_AMERICAN: Town = { country: 'US', isLarge: false };
const LARGE_AMERICAN: Town = { country: 'US', isLarge: true };
const SMALL_CANADIAN: Town = { country: 'CA', isLarge: false };
const LARGE_CANADIAN: Town = { country: 'CA', isLarge: true };

/** The towns of the US and Canada whose keys start with one letter. Of those with one name, the best known is added last. */
const townsByInitial = lazyByKey((initial: string) => {
  const towns = new Map<string, Town>();
  const add = (keys: Iterable<string>, town: Town): void => {
    for (const key of keys) if (key.startsWith(initial)) towns.set(key, town);
  };
  const listedIn = (country: string): string[] => {
    const lines = listStates().map((state) => (state.country === country ? linesByState().get(state.code) : undefined));
    return lines.join(' ').match(new RegExp(`\\b${initial}\\w*`, 'g')) ?? [];
  };
  add(listedIn('CA'), SMALL_CANADIAN);
  add(listedIn('US'), SMALL_AMERICAN);
  add(zipCitiesStartingWith(initial).map(placeKey), SMALL_AMERICAN);
  add(linesByState().get(LARGE_AMERICAN_LINE)?.split(' ') ?? [], LARGE_AMERICAN);
  add(largeInCanada(), LARGE_CANADIAN);
  return towns;
});

/** The best known town of this key in the US or Canada. */
export function findTown(key: string): Town | undefined {
  const initial = key.charAt(0);
  return initial >= 'a' && initial <= 'z' ? townsByInitial(initial).get(key) : undefined;
}
