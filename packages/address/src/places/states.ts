import { foldText } from '@zdir/strings';
import readTable from '../data/region.unl';
import { isOneSlipFrom } from '../words/spelling.js';
import { lazy, lazyByKey } from '../words/word-list.js';
import { findZipCode } from './zip-codes.js';

/** A state or territory of the US, or a province or territory of Canada. */
export interface State {
  readonly country: 'US' | 'CA';
  readonly code: string;
  /** The first is its usual name. */
  readonly names: readonly string[];
  /** A regular expression for the start of its post codes. */
  readonly postCodes: string;
}

/** These names of the District of Columbia would swallow a city. */
const isUsable = (name: string): boolean => name !== 'Columbia' && !name.startsWith('Washington,');

export const listStates = lazy((): readonly State[] => {
  const lines = readTable().trimEnd().split('\n');
  return lines.map((line) => {
    const [country, code = '', postCodes = '', ...names] = line.split('\t');
    return { country: country as State['country'], code, names: names.filter(isUsable), postCodes };
  });
});

/** The states by the key of each code and name, and the keys of the words that those end in. */
export const stateIndex = lazy(() => {
  const byKey = new Map<string, State>();
  const lastWords = new Set<string>();
  for (const state of listStates()) {
    for (const name of [state.code, ...state.names]) {
      const shortened = name.replace(/^([NSW])(?:orth|outh|est|ew) (?=\w+$)/, '$1 ');
      byKey.set(foldText(name), state).set(foldText(shortened), state);
      lastWords.add(foldText(name)).add(foldText(name.split(/[ -]/).at(-1) as string));
    }
    byKey.set(state.code, state);
  }
  return { byKey, lastWords };
});

export const findState = (name: string): State | undefined =>
  stateIndex().byKey.get(name) ?? stateIndex().byKey.get(foldText(name));

const SHORTEST_MISSPELT = 6;
const longKeysByInitial = lazyByKey((initial: string) =>
  [...stateIndex().byKey].filter(([key]) => key.length >= SHORTEST_MISSPELT && key[0] === initial),
);

/** The state whose name is one slip away from a key. */
export function findMisspeltState(key: string): State | undefined {
  const isNear = ([name]: [string, State]): boolean => isOneSlipFrom(key, name);
  return /^[a-z]/.test(key) ? longKeysByInitial(key.charAt(0)).find(isNear)?.[1] : undefined;
}

const postCodePattern = lazyByKey((state: State) => new RegExp(`^(?:${state.postCodes || '(?!)'})`));

/** Whether a post code, in use or not, is of the kind that a state or province has. */
export const agrees = (postCode: string, state: State): boolean =>
  findZipCode(postCode)?.region === state.code || postCodePattern(state).test(postCode.toUpperCase());

export const provincesOf = (postCode: string): State[] =>
  listStates().filter((state) => state.country === 'CA' && agrees(postCode, state));

/** ISO counts these as countries, but their mail is domestic. */
const US_TERRITORIES = ['PR', 'VI', 'GU', 'AS', 'MP'];

/** The country whose postal service delivers there. */
export const mailedAs = (country: string): string => (US_TERRITORIES.includes(country) ? 'US' : country);

export const isNorthAmerican = (country: string): boolean =>
  country === 'US' || country === 'CA' || US_TERRITORIES.includes(country);
