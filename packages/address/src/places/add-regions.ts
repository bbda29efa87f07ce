import type { Place } from '../labels/span.js';
import { WEIGHTS } from '../labels/weights.js';
import { at, isApart, segmentStart, type Token } from '../tokens/token.js';
import { forEachKey } from './for-each-key.js';
import type { Gazetteer, Region } from './gazetteer.js';

/** The most letters in a region's code. */
const LONGEST_CODE = 3;

/** Whether a place is a region with a word that says so, as `Co. Cork` is. */
export const isMarkedCounty = (tokens: readonly Token[], { label, start, end, weight }: Place): boolean =>
  label === 'region' && weight >= WEIGHTS.region && end > start + 1 && at(tokens, start).is.countyStart;

/** Finds the regions of one country among words whose towns and post codes are known. */
class RegionFinder {
  readonly #tokens: readonly Token[];
  readonly #gazetteer: Gazetteer;
  readonly #places: Place[];
  readonly #towns: readonly Place[];
  readonly #postCodes: readonly Place[];

  constructor(tokens: readonly Token[], gazetteer: Gazetteer, places: Place[]) {
    this.#tokens = tokens;
    this.#gazetteer = gazetteer;
    this.#places = places;
    this.#towns = places.filter(({ label }) => label === 'city');
    this.#postCodes = places.filter(({ label, weight }) => label === 'postCode' && weight >= WEIGHTS.postCode);
  }

  addFrom(start: number): void {
    const tokens = this.#tokens;
    const first = at(tokens, start);
    const next = at(tokens, start + 1);
    if (next.is.county && !next.opens && !first.is.hasDigit) {
      this.#places.push({ label: 'region', start, end: start + 2, weight: WEIGHTS.region });
    }
    const startsLine = first.opens && (start > 0 || !tokens.some(({ is }) => is.hasDigit));
    const isExpected = this.#gazetteer.namesRegion || startsLine;
    const isEpithet = first.pauses && !this.#gazetteer.bracketsRegion;
    if (!isExpected && (isEpithet || this.#townsBefore(start).length === 0)) return;
    forEachKey(tokens, start, (key, end) => {
      const region = this.#gazetteer.regions().get(key);
      // Where regions are seldom named, a code after a town is a part of its name, as in "Buchs SG".
      const isUsable = key.length > LONGEST_CODE || (isExpected && !this.#startsName(end));
      if (region && isUsable && !this.#endsTown(region, start, end)) this.#add(region, key, { start, end });
      return true;
    });
  }

  /** The towns that end just before a word, or before the post code that does. */
  #townsBefore(index: number): Place[] {
    const before = this.#postCodes.find(({ end }) => end === index)?.start ?? index;
    return this.#towns.filter(({ end }) => end === before);
  }

  /** Whether a name goes on from a code, which is then an ordinary word: `Co Galway`, `Pa de Sol`. */
  #startsName(end: number): boolean {
    const next = at(this.#tokens, end);
    return !isApart(next) && !next.is.hasDigit && (next.is.link || at(this.#tokens, end - 1).is.townStart);
  }

  /** "Piatra Neamț" is one town, and so is "Arena Po". */
  #endsTown(region: Region, start: number, end: number): boolean {
    const first = at(this.#tokens, start);
    if (isApart(first) || !this.#towns.some((town) => town.start < start && town.end === end)) return false;
    return !first.is.short || !this.#isMeantAsCode(region, first);
  }

  /** A town and a code can spell another town, as "Villa Rosa TE" does. The post code tells which is meant, or else the capitals. */
  #isMeantAsCode(region: Region, { text }: Token): boolean {
    if (region.postCodes && this.#postCodes.length > 0) return this.#hasPostCodeOf(region);
    const isWrittenAsName = /^\p{Lu}\p{Ll}/u.test(text);
    return !isWrittenAsName;
  }

  #hasPostCodeOf({ postCodes }: Region): boolean {
    return this.#postCodes.some(({ value = '' }) => postCodes?.test(value));
  }

  #add(region: Region, key: string, { start, end }: Pick<Place, 'start' | 'end'>): void {
    const town = this.#towns.find((each) => each.start === start && each.end === end);
    const mayBeTown = !town && this.#gazetteer.regionsAreTowns && key.length > LONGEST_CODE;
    if (mayBeTown) this.#places.push({ label: 'city', start, end, weight: WEIGHTS.cityNamedAsRegion });
    const weight = mayBeTown ? WEIGHTS.regionOrName : this.#weigh(town);
    this.#places.push({ label: 'region', start, end, weight, isConfirmed: this.#hasPostCodeOf(region) });
  }

  /** Whether the post code is that of a province's capital. Undefined if there is none, or the country's codes do not tell. */
  #hasCapitalCode(): boolean | undefined {
    const code = this.#postCodes.at(-1)?.value;
    const { capitalPostCode, hasWidePostalAreas } = this.#gazetteer;
    const isCapitalCode = code === undefined ? undefined : capitalPostCode?.test(code);
    return isCapitalCode && hasWidePostalAreas ? undefined : isCapitalCode;
  }

  /** Takes the town that has the region's name, if there is one. */
  #weigh(town: Place | undefined): number {
    // A large town is no district of the next name, as `New Delhi, Delhi` shows.
    if (!town || this.#townsBefore(town.start).some(({ isLarge }) => isLarge)) return WEIGHTS.region;
    const hasCapitalCode = this.#hasCapitalCode();
    // In "Pinto 28320 Madrid" the code is that of the town before it.
    if (hasCapitalCode === false && this.#townsBefore(town.start).length > 0) return WEIGHTS.region;
    const { isCodeFirst, namesRegion } = this.#gazetteer;
    const followsCode = !at(this.#tokens, town.start).opens && this.#postCodes.some(({ end }) => end === town.start);
    if (isCodeFirst && followsCode) return WEIGHTS.cityAsRegion;
    if (at(this.#tokens, town.start).is.countyTown) return WEIGHTS.postTownAsCounty;
    if (hasCapitalCode === false) return WEIGHTS.region;
    if (!town.isLarge) return WEIGHTS.regionOrName;
    // In "28023 Aravaca (Madrid)" the name after the code is the city all the same.
    const isCodeLast = this.#postCodes.every(({ start }) => start >= town.end);
    if (hasCapitalCode) return isCodeLast ? WEIGHTS.capitalAsRegion : WEIGHTS.regionOrName;
    return namesRegion || isCodeFirst ? WEIGHTS.unlikelyRegion : WEIGHTS.cityAsRegion;
  }
}

/** Adds every run of words that is the name of a region. The towns and post codes have to be among the places. */
export function addRegions(tokens: readonly Token[], gazetteer: Gazetteer, places: Place[]): void {
  const finder = new RegionFinder(tokens, gazetteer, places);
  for (let start = 0; start < tokens.length; start++) finder.addFrom(start);
}

/** In "12345 Zorbl, Alacant" the name after the city's line is a region, though no table has it. */
export function addUnknownRegion(tokens: readonly Token[], places: Place[]): void {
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
