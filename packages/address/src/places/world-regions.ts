// The table has a line for each country: its code and then its regions, with tabs between. A region is the keys of its names
// with spaces between, and then `=` and a pattern for the start of its post codes if it has one.
import readTable from '../data/world_region.unl';
import { lazy, spellingsOf } from '../words/word-list.js';
import type { Region } from './gazetteer.js';
import { placeKey } from './place-key.js';

const CODE_LENGTH = 2;
const WITHOUT_POST_CODES: Region = { postCodes: undefined };

const linesByCountry = lazy(() => {
  const lines = readTable().trimEnd().split('\n');
  return new Map(lines.map((line) => [line.slice(0, CODE_LENGTH), line.slice(CODE_LENGTH + 1)]));
});

/** The regions of a country by the `placeKey` of each name. `otherNames` is a word list of those that the table lacks. */
export function regionsOf(country: string | undefined, otherNames = ''): Map<string, Region> {
  const byKey = new Map(spellingsOf(otherNames).map((name) => [placeKey(name), WITHOUT_POST_CODES]));
  const line = country === undefined ? undefined : linesByCountry().get(country);
  for (const entry of line?.split('\t') ?? []) {
    const [keys = '', pattern] = entry.split('=');
    const region = pattern ? { postCodes: new RegExp(`^(?:${pattern})`) } : WITHOUT_POST_CODES;
    // Madrid is a province, which has post codes, and also a community, which has none.
    for (const key of keys.split(' ')) if (pattern || !byKey.has(key)) byKey.set(key, region);
  }
  return byKey;
}
