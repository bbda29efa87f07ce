import type { Place } from '../labels/span.js';
import { WEIGHTS } from '../labels/weights.js';
import { at, isApart, segmentStart, type Token } from '../tokens/token.js';
import type { Namesakes } from './world-towns.js';

export interface Region {
  /** The start of its post codes, where they follow regions. */
  readonly postCodes: RegExp | undefined;
}

/** What is known of the places of one country outside North America. */
export interface Gazetteer {
  readonly country: string | undefined;
  /** Undefined where the country has no post codes. */
  readonly postCode: RegExp | undefined;
  /** By the `placeKey` of each name. */
  readonly regions: ReadonlyMap<string, Region>;
  /** Whether its addresses usually name the region. Where they do not, only a name after a comma can be one. */
  readonly namesRegion: boolean;
  readonly findNamesakes: ((key: string) => Namesakes) | undefined;
}

/** The most words in the name of a town or region. */
const LONGEST_NAME = 7;

/** Calls `visit` with each run of words that could be a name, shortest first, until it gives false. */
export function forEachKey(tokens: readonly Token[], start: number, visit: (key: string, end: number) => boolean): void {
  let key = '';
  for (let end = start + 1; end <= start + LONGEST_NAME; end++) {
    const token = at(tokens, end - 1);
    if (token.is.hasDigit || token.key === '' || (token.opens && end > start + 1)) return;
    key += token.placeKey;
    if (!visit(key, end)) return;
  }
}

/** Digits alone could be a house number, unless there are many. */
const isDistinct = (code: string): boolean => !/^\d{1,5}$/.test(code);

function addPostCodes(tokens: readonly Token[], { postCode }: Gazetteer, places: Place[]): void {
  tokens.forEach((token, start) => {
    const next = at(tokens, start + 1);
    if (!token.is.hasDigit && !next.is.hasDigit) return;
    const count = places.length;
    const texts = isApart(next) ? [token.text] : [token.text, `${token.text} ${next.text}`];
    texts.forEach((text, extra) => {
      const value = text.replace(/\.(?=\d{3})|\.0*$/g, '').toUpperCase();
      if (!postCode?.test(value)) return;
      const weight = isDistinct(value) ? WEIGHTS.distinctPostCode : WEIGHTS.postCode;
      places.push({ label: 'postCode', start, end: start + 1 + extra, weight, value });
    });
    if (places.length === count && start > 0 && /^\d{4,7}$|^\d{4,5}-\d{2,4}$/.test(token.text)) {
      places.push({ label: 'postCode', start, end: start + 1, weight: WEIGHTS.malformedPostCode, value: token.text });
    }
  });
}

function addTowns(tokens: readonly Token[], { country, findNamesakes }: Gazetteer, places: Place[]): void {
  if (!findNamesakes || country === undefined) return;
  for (let start = 0; start < tokens.length; start++) {
    forEachKey(tokens, start, (key, end) => {
      const { countries, large, isPrefix } = findNamesakes(key);
      if (!countries.includes(country)) return isPrefix;
      const isLarge = large.includes(country);
      const weight = WEIGHTS.cityOfCountry + (isLarge ? WEIGHTS.largeCity : 0);
      places.push({ label: 'city', start, end, weight, isLarge });
      // "Dublin 2" and "Praha 5" are postal districts, which stay with their city.
      const { is, opens, key: number } = at(tokens, end);
      const hasDistrict = isLarge && !opens && is.hasDigit && number.length <= 3 && !is.longNumber;
      if (hasDistrict && (at(tokens, end + 1).opens || at(tokens, end + 1).is.hasDigit)) {
        places.push({ label: 'city', start, end: end + 1, weight, isLarge });
      }
      return isPrefix;
    });
  }
}

function weighRegion(town: Place | undefined): number {
  if (!town) return WEIGHTS.region;
  return town.isLarge ? WEIGHTS.unlikelyRegion : WEIGHTS.regionOrName;
}

function addRegions(tokens: readonly Token[], { regions, namesRegion }: Gazetteer, places: Place[]): void {
  const postCodes = places.filter(({ label, weight }) => label === 'postCode' && weight >= WEIGHTS.postCode);
  tokens.forEach((token, start) => {
    if (!namesRegion && !token.opens) return;
    forEachKey(tokens, start, (key, end) => {
      const region = regions.get(key);
      if (!region) return true;
      const town = places.find((place) => place.label === 'city' && place.start === start && place.end === end);
      const isConfirmed = postCodes.some(({ value = '' }) => region.postCodes?.test(value));
      places.push({ label: 'region', start, end, weight: weighRegion(town), isConfirmed });
      return true;
    });
  });
}

/** In "03630 Sax, Alacant" the name after the city's line is a region, though no table has it. */
function addUnknownRegion(tokens: readonly Token[], places: Place[]): void {
  for (const { label, end } of [...places]) {
    if (label !== 'postCode' || at(tokens, end).opens) continue;
    let start = end;
    while (!at(tokens, start).opens) start++;
    if (start === tokens.length || segmentStart(tokens, end) === 0) continue;
    forEachKey(tokens, start, (_, last) => {
      if (at(tokens, last).opens) places.push({ label: 'region', start, end: last, weight: WEIGHTS.unknownRegion });
      return true;
    });
  }
}

/** Looks up every run of words that could be a post code, town or region of one country. */
export function findWorldPlaces(tokens: readonly Token[], gazetteer: Gazetteer): Place[] {
  const places: Place[] = [];
  addPostCodes(tokens, gazetteer, places);
  addTowns(tokens, gazetteer, places);
  addRegions(tokens, gazetteer, places);
  addUnknownRegion(tokens, places);
  return places;
}
