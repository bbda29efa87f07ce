import readTable from '../data/north_american_town.unl';
import { LARGE_CANADIAN_TOWNS } from '../words/north-american.js';
import { lazy, lazyByKey, spellingsOf } from '../words/word-list.js';
import { placeKey } from './place-key.js';
import { listStates, type State } from './states.js';
import { zipPlacesOf } from './zip-codes.js';

/** With this many ZIP codes, a name is more likely the city than anything else. */
const LARGE_CITY = 10;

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

/** Of towns with one name, the first of these is the one that people mean. */
const BY_FAME = [LARGE_CANADIAN, LARGE_AMERICAN, SMALL_AMERICAN, SMALL_CANADIAN];

const allTowns = lazy(() => {
  const towns = new Map<string, Town>();
  for (const key of largeInCanada()) towns.set(key, LARGE_CANADIAN);
  for (const state of listStates()) {
    for (const [key, zipCodes] of townsOf(state)) {
      const american = zipCodes >= LARGE_CITY ? LARGE_AMERICAN : SMALL_AMERICAN;
      const town = state.country === 'US' ? american : SMALL_CANADIAN;
      const namesake = towns.get(key);
      if (!namesake || BY_FAME.indexOf(town) < BY_FAME.indexOf(namesake)) towns.set(key, town);
    }
  }
  return towns;
});

/** The best known town of this key in the US or Canada. The first call reads every state, so callers try one state first. */
export const findTown = (key: string): Town | undefined => allTowns().get(key);
