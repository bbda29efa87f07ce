// Which state, town or street ends at a given word of a North American address.
import { at, joinKeys, type Token } from '../tokens/token.js';
import { townsOf } from './north-american-towns.js';
import { findMisspeltState, type State, stateIndex } from './states.js';
import { isCityOf, type ZipPlace } from './zip-codes.js';

/** The most words in the name of a state or country, and of a town. */
export const LONGEST_REGION = 4;
export const LONGEST_TOWN = 5;

export interface StateMatch {
  readonly start: number;
  readonly state: State;
}

/** Whether a street or nothing comes before `index`, and so no town. */
export function endsStreet(tokens: readonly Token[], index: number): boolean {
  const { is } = at(tokens, index - 1);
  return index === 0 || is.plainType || is.hasDigit || is.direction;
}

/** Whether the key of some run of words that ends at `end` is a town's. */
function endsInTown(tokens: readonly Token[], end: number, isTown: (key: string) => boolean): boolean {
  let key = '';
  for (let start = end - 1; start >= 0 && start >= end - LONGEST_TOWN; start--) {
    key = at(tokens, start).placeKey + key;
    if (isTown(key)) return true;
  }
  return false;
}

export const endsInCityOf = (tokens: readonly Token[], zip: ZipPlace, end: number): boolean =>
  endsInTown(tokens, end, (key) => isCityOf(zip, key));

export const hasTownBefore = (tokens: readonly Token[], end: number, state: State): boolean =>
  endsInTown(tokens, end, (key) => townsOf(state).has(key));

/** The longest name of a state or province that ends at `end`. */
export function stateBefore(tokens: readonly Token[], end: number): StateMatch | undefined {
  const { byKey, lastWords } = stateIndex();
  const last = at(tokens, end - 1).key;
  if (last.length !== 1 && !lastWords.has(last)) return undefined;
  // No name of several words ends in a state's code, but for "W VA".
  const most = last.length === 2 && last !== 'va' ? 1 : LONGEST_REGION;
  let match: StateMatch | undefined;
  let key = '';
  for (let start = end - 1; start >= 0 && start >= end - most; start--) {
    const token = at(tokens, start);
    key = token.key + key;
    const state = byKey.get(key);
    if (state) match = { start, state };
    if (state && token.opens) break;
  }
  return match;
}

export function misspeltStateBefore(
  tokens: readonly Token[],
  end: number,
  zip: ZipPlace | undefined,
): StateMatch | undefined {
  const { is, key } = at(tokens, end - 1);
  if (key.length < 4 || is.plainType || is.hasDigit || (zip && endsInCityOf(tokens, zip, end))) return undefined;
  for (const start of [end - 2, end - 1]) {
    const state = start > 0 ? findMisspeltState(joinKeys(tokens, start, end)) : undefined;
    if (
      state &&
      !hasTownBefore(tokens, end, state) &&
      (zip?.region === state.code || hasTownBefore(tokens, start, state))
    ) {
      return { start, state };
    }
  }
  return undefined;
}
