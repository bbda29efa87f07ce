import { foldText } from '@zdir/strings';
import type { AddressParts } from '../parts.js';
import { findState } from '../places/states.js';
import { numberWords } from '../words/number-words.js';
import * as streets from '../words/street-types.js';
import * as units from '../words/unit-words.js';
import { lazy, standardSpellings } from '../words/word-list.js';

export const standardTypes = lazy(() =>
  standardSpellings(`${streets.FRENCH_TYPES} ${streets.SCENIC_TYPES} ${streets.OTHER_TYPES} ${streets.PLAIN_TYPES}`),
);
export const standardDirections = lazy(() => standardSpellings(streets.DIRECTIONS));
export const standardUnits = lazy(() =>
  standardSpellings(`${units.UNIT_LABELS} ${units.LOOSE_UNIT_LABELS} ${units.BARE_UNITS}`),
);

const standard = (word: string | undefined, table: ReadonlyMap<string, string>): string | undefined =>
  word === undefined ? undefined : (table.get(foldText(word)) ?? word);

/** `Rural Route 02` is `RR 2`, and `Star Route 5` is `HC 5`. */
export function standardRoute(route: string): string {
  return route
    .toUpperCase()
    .replace(/[.#]/g, '')
    .replace(/^(?:RURAL (?:ROUTE|RTE?|FREE DELIVERY)|R ?R|RFD|RD|ROUTE|RTE?)\b/, 'RR')
    .replace(/^(?:(?:HIGHWAY|HWY) CONTRACT|HCR?|STAR)(?: (?:ROUTE|RTE?))?\b/, 'HC')
    .replace(/^GEN(?:ERAL)? DEL(?:IVERY)?\b/, 'GENERAL DELIVERY')
    .replace(/\bSTATION\b/, 'STN')
    .replace(/ 0+(?=\d)/, ' ');
}

/** The postal service spells out the kind of a numbered road. */
function standardRoad(street: string): string {
  if (!/ (?:\d\S*|[A-Z]{1,2})$/i.test(street)) return street;
  return street
    .replace(/^(?:CR|(?:CO|CNTY|CTY|COUNTY)\.? (?:RD|ROAD))\b/i, 'COUNTY ROAD')
    .replace(/\bHWY\b/i, 'HIGHWAY')
    .replace(/\bRTE?\b/i, 'ROUTE')
    .replace(/\bRD\b/i, 'ROAD');
}

function standardCross(street: string): string {
  const words = street.split(' ');
  const last = words.length - 1;
  const isEdge = (i: number): boolean => words.length > 2 && (i === 0 || i === last);
  return words
    .map(
      (word, i) =>
        (isEdge(i) && standardDirections().get(foldText(word))) ||
        (i > 0 && i === last && standardTypes().get(foldText(word))) ||
        word,
    )
    .join(' ');
}

// Canada Post keeps French words French.
const FRENCH: Readonly<Record<string, string>> = { AVE: 'AV', BLVD: 'BOUL', PL: 'PLACE', OUEST: 'O' };

/** The parts in the postal service's abbreviations. A name is never shortened, so `North Ave` stays. */
export function standardize(parts: AddressParts): AddressParts {
  const { region, route, street, crossStreet, floor, postDirection } = parts;
  const type = standard(parts.streetType, standardTypes());
  return {
    ...parts,
    preDirection: standard(parts.preDirection, standardDirections()),
    street: street !== undefined && type === undefined ? standardRoad(street) : street,
    streetType: (parts.streetTypeFirst && FRENCH[type ?? '']) || type,
    postDirection:
      postDirection?.toUpperCase() === 'OUEST' ? FRENCH.OUEST : standard(postDirection, standardDirections()),
    crossStreet: crossStreet && standardCross(crossStreet),
    floor: floor && String(numberWords().get(foldText(floor)) ?? floor),
    unitType: standard(parts.unitType, standardUnits()),
    route: route && standardRoute(route),
    region: region && (/^(?:US|CA)$/.test(parts.country ?? 'US') ? (findState(region)?.code ?? region) : region),
  };
}

/** Capitals, and no punctuation but what numbers need. */
export const standardLine = (line: string): string =>
  line
    .toUpperCase()
    .replace(/(?<!\d),|,(?!\d)|(?<!\d)\.|\.(?!\d)/g, '')
    .trim();
