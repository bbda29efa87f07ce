import { listPostCodes } from '@zdir/geo';
import { listCountries } from '@zdir/geo/country';
import { lookupState } from '@zdir/geo/state';
import { placeKey } from '../src/places/place-key.js';
import { spellingsOf } from '../src/words/word-list.js';
import { LARGE_TOWNS } from './large-towns.js';
import { OTHER_CANADIAN_TOWNS, OTHER_TOWNS } from './other-towns.js';
import { type Division, readJson, type Town } from './sources.js';

/** In these countries the city of an address is often a municipality or a district, and not its seat. */
const ADDRESSED_BY_DIVISION = ['BR', 'MX', 'IN'];
const NORTH_AMERICA = ['US', 'CA', 'PR', 'VI', 'GU', 'AS', 'MP'];

/** `Biel/Bienne` is two names, and `Halle (Saale)` is also written `Halle`. The mail drops a town's `Royal`. */
const namesOf = (name: string): string[] => [name, ...name.replace(/ \(.*|^Royal /g, '').split(/ ?\/ ?| - /)];

function addTo(sets: Map<string, Set<string>>, key: string, value: string): void {
  sets.set(key, (sets.get(key) ?? new Set<string>()).add(value));
}

/** A line for each key: the key, a space, and its countries. A country is in capitals where the town is large. */
export function worldTownLines(folder: string): string[] {
  const countries = new Map<string, Set<string>>();
  function add(name: string, country: string): void {
    if (NORTH_AMERICA.includes(country.toUpperCase())) return;
    // Keys of plain letters alone keep the table at one byte a character in memory.
    for (const key of namesOf(name).map(placeKey)) if (/^[a-z]{2,}$/.test(key)) addTo(countries, key, country);
  }

  for (const { name, country } of readJson<Town[]>(folder, 'cities.json')) add(name, country.toLowerCase());
  for (const { name, code } of readJson<Division[]>(folder, 'admin2.json')) {
    const country = code.slice(0, 2);
    if (ADDRESSED_BY_DIVISION.includes(country)) add(name.replace(/^District | district$/i, ''), country.toLowerCase());
  }
  for (const { code, capital } of listCountries()) if (capital) add(capital, code);
  for (const [country, list] of Object.entries(LARGE_TOWNS)) for (const name of spellingsOf(list)) add(name, country);
  for (const [country, list] of Object.entries(OTHER_TOWNS)) {
    for (const name of spellingsOf(list)) add(name, country.toLowerCase());
  }

  const isOutranked = (code: string, codes: Set<string>): boolean =>
    /[a-z]/.test(code) && codes.has(code.toUpperCase());
  const lines = [...countries].map(([key, codes]) => {
    const kept = [...codes].filter((code) => !isOutranked(code, codes));
    return `${key} ${kept.sort().join('')}`;
  });
  return lines.sort();
}

/** With this many ZIP codes, a name is more likely the city than anything else. */
const LARGE_CITY = 10;

function largeAmericanCities(): string[] {
  const codes = new Map<string, Set<string>>();
  for (const { code, city, aliases, region } of listPostCodes()) {
    for (const name of [city, ...aliases]) addTo(codes, `${region} ${placeKey(name)}`, code);
  }
  return [...codes].filter(([, each]) => each.size >= LARGE_CITY).map(([key]) => key.split(' ')[1] as string);
}

/**
 * A line for each province with the keys of its towns, and for each state with those that no ZIP code is named after. The
 * line `US` has the large cities.
 */
export function northAmericanTownLines(folder: string): string[] {
  const named = new Set(listPostCodes().map(({ city, region }) => region + placeKey(city)));
  const divisions = new Map(readJson<Division[]>(folder, 'admin1.json').map(({ code, name }) => [code, name]));
  const towns = new Map<string, Set<string>>();
  for (const { name, country, admin1 } of readJson<Town[]>(folder, 'cities.json')) {
    if (country !== 'US' && country !== 'CA') continue;
    const region = lookupState(divisions.get(`${country}.${admin1}`), { country })?.code;
    const isNeeded = country === 'CA' || !named.has(region + placeKey(name));
    // Names with these signs are those of census areas, which no one writes on a letter.
    const isCensusArea = /[\d(/,]/.test(name) || (name.includes('-') && name.includes(' ') && country === 'US');
    if (region && isNeeded && !isCensusArea) addTo(towns, region, placeKey(name));
  }
  for (const [province, list] of Object.entries(OTHER_CANADIAN_TOWNS)) {
    for (const name of spellingsOf(list)) addTo(towns, province, placeKey(name));
  }
  for (const key of largeAmericanCities()) addTo(towns, 'US', key);
  return [...towns].map(([region, keys]) => `${region} ${[...keys].sort().join(' ')}`).sort();
}
