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
  readonly regions: () => ReadonlyMap<string, Region>;
  /** Whether its addresses usually name the region. Where they do not, only a name after a comma can be one. */
  readonly namesRegion: boolean;
  /** Whether a region's name may be its chief town's too, under a spelling that the table of towns lacks. */
  readonly regionsAreTowns: boolean;
  readonly findNamesakes: ((key: string) => Namesakes) | undefined;
}

/** The most words in the name of a town or region. */
const LONGEST_NAME = 7;
/** The most letters in a region's code. */
const LONGEST_CODE = 3;

/** Calls `visit` with each run of words that could be a name, shortest first, until it gives false. */
export function forEachKey(
  tokens: readonly Token[],
  start: number,
  visit: (key: string, end: number) => boolean,
): void {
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
    const isLast = start === tokens.length - 1 && !token.opens && start > 2 && /^\d{3}$/.test(token.text);
    if (places.length === count && start > 0 && (isLast || /^\d{4,7}$|^\d{4,5}-\d{2,4}$/.test(token.text))) {
      places.push({ label: 'postCode', start, end: start + 1, weight: WEIGHTS.malformedPostCode, value: token.text });
    }
  });
}

/** Where the words end that stay with a town's name: the postal district of `Dublin 2`, the `(Taunus)` of `Kelkheim (Taunus)`. */
function endOfAddition(tokens: readonly Token[], start: number, end: number, isLarge: boolean): number | undefined {
  const { is, opens, pauses, key } = at(tokens, end);
  const next = at(tokens, end + 1);
  if (opens) return undefined;
  if (is.hasDigit)
    return isLarge && key.length <= LONGEST_CODE && !is.longNumber && (next.opens || next.is.hasDigit)
      ? end + 1
      : undefined;
  if (!at(tokens, start - 1).is.longNumber || !(pauses || is.link || (is.short && next.opens))) return undefined;
  let last = end + 1;
  while (!isApart(at(tokens, last)) && !at(tokens, last).is.hasDigit) last++;
  return last;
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
      const longer = endOfAddition(tokens, start, end, isLarge);
      if (longer) places.push({ label: 'city', start, end: longer, weight: weight + WEIGHTS.additionToCity, isLarge });
      return isPrefix;
    });
  }
}

function weighRegion(town: Place | undefined): number {
  if (!town) return WEIGHTS.region;
  return town.isLarge ? WEIGHTS.unlikelyRegion : WEIGHTS.regionOrName;
}

function addRegions(
  tokens: readonly Token[],
  { regions, namesRegion, regionsAreTowns }: Gazetteer,
  places: Place[],
): void {
  const postCodes = places.filter(({ label, weight }) => label === 'postCode' && weight >= WEIGHTS.postCode);
  tokens.forEach((token, start) => {
    const isMarked = at(tokens, start + 1).is.county && !at(tokens, start + 1).opens && !token.is.hasDigit;
    if (isMarked) places.push({ label: 'region', start, end: start + 2, weight: WEIGHTS.region });
    if (!namesRegion && (!token.opens || (start === 0 && tokens.some(({ is }) => is.hasDigit)))) return;
    forEachKey(tokens, start, (key, end) => {
      const region = regions().get(key);
      // A code that more words follow is an ordinary word, and "Piatra Neamț" is one town.
      const isWord =
        key.length <= LONGEST_CODE &&
        !isApart(at(tokens, end)) &&
        !at(tokens, end).is.hasDigit &&
        at(tokens, end).is.link;
      const endsTown =
        !isApart(token) &&
        places.some(
          (place) => place.label === 'city' && place.start < start && place.end === end && !at(tokens, start).is.short,
        );
      if (!region || isWord || endsTown) return true;
      const town = places.find((place) => place.label === 'city' && place.start === start && place.end === end);
      const isConfirmed = postCodes.some(({ value = '' }) => region.postCodes?.test(value));
      const mayBeTown = !town && regionsAreTowns && key.length > LONGEST_CODE;
      if (mayBeTown) places.push({ label: 'city', start, end, weight: WEIGHTS.cityNamedAsRegion });
      places.push({
        label: 'region',
        start,
        end,
        weight: mayBeTown ? WEIGHTS.regionOrName : weighRegion(town),
        isConfirmed,
      });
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
