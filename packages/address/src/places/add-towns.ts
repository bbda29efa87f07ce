import type { Place } from '../labels/span.js';
import { WEIGHTS } from '../labels/weights.js';
import { at, isApart, type Token } from '../tokens/token.js';
import { isMarkedCounty } from './add-regions.js';
import { forEachKey } from './for-each-key.js';
import type { Gazetteer } from './gazetteer.js';

/** The most characters in the number of a postal district, such as `6W` or `11e`. */
const LONGEST_DISTRICT = 3;

/** Adds every run of words that is the name of a town of one country. */
export function addTowns(tokens: readonly Token[], { country, findNamesakes }: Gazetteer, places: Place[]): void {
  if (!findNamesakes || country === undefined) return;
  for (let start = 0; start < tokens.length; start++) {
    forEachKey(tokens, start, (key, end) => {
      const { countries, large, isPrefix } = findNamesakes(key);
      if (!countries.includes(country)) return isPrefix;
      const isLarge = large.includes(country);
      const weight = WEIGHTS.cityOfCountry + (isLarge ? WEIGHTS.largeCity : 0);
      places.push({ label: 'city', start, end, weight, isLarge });
      return isPrefix;
    });
  }
}

/** Removes the town of `Co. Cork`, which is only the name of the county there. The regions have to be among the places. */
export function removeCountyTowns(tokens: readonly Token[], places: Place[]): void {
  for (const county of places.filter((place) => isMarkedCounty(tokens, place))) {
    const index = places.findIndex(({ label, start }) => label === 'city' && start === county.start + 1);
    if (index >= 0) places.splice(index, 1);
  }
}

/** Whether a region or the country starts at a word. */
const startsWiderPlace = (places: readonly Place[], index: number): boolean =>
  places.some(({ label, start }) => start === index && (label === 'region' || label === 'country'));

/** Where the postal district of `Dublin 2` or `Lyon 3e Arrondissement` ends. */
function endOfDistrict(tokens: readonly Token[], town: Place, places: readonly Place[]): number | undefined {
  const { is, key } = at(tokens, town.end);
  if (!town.isLarge || is.longNumber) return undefined;
  const next = at(tokens, town.end + 1);
  if (next.is.counted && !next.opens) return town.end + 2;
  const endsPlace = next.opens || next.is.hasDigit || startsWiderPlace(places, town.end + 1);
  return endsPlace && (is.ordinal || key.length <= LONGEST_DISTRICT) ? town.end + 1 : undefined;
}

/** A region after a word such as `de` is a part of the town's name. Any other ends it. */
function endsEpithet(tokens: readonly Token[], index: number, places: readonly Place[]): boolean {
  const token = at(tokens, index);
  if (isApart(token) || token.is.hasDigit || token.is.station) return true;
  return !at(tokens, index - 1).is.link && !token.is.short && startsWiderPlace(places, index);
}

/** Where the words end that tell a town from its namesakes, as in `Kelkheim (Taunus)` and `Buchs SG`. */
function endOfEpithet(tokens: readonly Token[], town: Place, places: readonly Place[]): number | undefined {
  const { is, pauses } = at(tokens, town.end);
  const startsEpithet = pauses || is.link || (is.short && at(tokens, town.end + 1).opens);
  if (!startsEpithet || !at(tokens, town.start - 1).is.longNumber) return undefined;
  // The "Las" of "Arrecife Las Palmas" starts the province.
  if (!pauses && is.link && startsWiderPlace(places, town.end)) return undefined;
  let end = town.end + 1;
  while (!endsEpithet(tokens, end, places)) end++;
  return end;
}

/** Whether the town's line starts with a direction, as `South Harrow` does, and no table has that longer name. */
function followsSide(tokens: readonly Token[], town: Place, towns: readonly Place[]): boolean {
  const side = at(tokens, town.start - 1);
  if (!side.is.direction || !side.opens || isApart(at(tokens, town.start))) return false;
  return !towns.some(({ start }) => start === town.start - 1);
}

/** Adds each town again with the words that stay with its name. The regions and the country have to be among the places. */
export function addLongerTowns(tokens: readonly Token[], places: Place[]): void {
  const towns = places.filter(({ label, weight }) => label === 'city' && weight >= WEIGHTS.cityOfCountry);
  for (const town of towns) {
    if (followsSide(tokens, town, towns)) places.push({ ...town, start: town.start - 1 });
    const { is, opens } = at(tokens, town.end);
    const isPartOfTown = towns.some(({ start, end }) => start === town.start && end > town.end);
    if (opens || isPartOfTown) continue;
    const end = (is.hasDigit ? endOfDistrict : endOfEpithet)(tokens, town, places);
    if (end === undefined) continue;
    places.push({ ...town, end, weight: town.weight + WEIGHTS.additionToCity, hasEpithet: !is.hasDigit });
  }
}
