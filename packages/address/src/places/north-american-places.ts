import type { Place } from '../labels/span.js';
import { WEIGHTS } from '../labels/weights.js';
import { at, join, joinKeys, segmentStart, type Token } from '../tokens/token.js';
import { AMBIGUOUS_CODES, CANADA, CANADA_CODES, STREET_WORD_CODES, UNITED_STATES } from '../words/north-american.js';
import { wordSet } from '../words/word-list.js';
import {
  endsInCityOf,
  endsStreet,
  hasTownBefore,
  LONGEST_REGION,
  LONGEST_TOWN,
  misspeltStateBefore,
  type StateMatch,
  stateBefore,
} from './names-before.js';
import { type NewPlace, place } from './new-place.js';
import { findTown, townsOf } from './north-american-towns.js';
import { type PostCode, readPostCode } from './read-post-code.js';
import { agrees, findState, type State } from './states.js';
import { findZipCode, isCityOf, type ZipPlace } from './zip-codes.js';

const ambiguousCodes = wordSet(AMBIGUOUS_CODES);
const streetWordCodes = wordSet(STREET_WORD_CODES);
const unitedStates = wordSet(UNITED_STATES);
const canada = wordSet(CANADA);
const canadaCodes = wordSet(CANADA_CODES);
const countryEndings = wordSet(`${UNITED_STATES} ${CANADA} ${CANADA_CODES} States Unidos S A UU`);

/** Whether the words at `start` name Canada. A code does so only after a province or a postal code. */
function namesCanada(
  tokens: readonly Token[],
  { start, key }: { start: number; key: string },
  before?: State,
): boolean {
  const followsCanada = before?.country === 'CA' || readPostCode(tokens, start)?.country === 'CA';
  if (followsCanada) return canada().has(key) || canadaCodes().has(key);
  // The `Cañada` of Spanish place names shows itself by its tilde or its article.
  const { text, opens } = at(tokens, start);
  const isSpanish = /ñ/i.test(text) || (!opens && at(tokens, start - 1).key === 'la');
  return canada().has(key) && !isSpanish;
}

/** Looks up what could be the country, post code, state and city, working back from the end of the address. */
class PlaceFinder {
  readonly places: Place[] = [];
  readonly #tokens: readonly Token[];
  /** The place of the ZIP code, if there is one. */
  #zip: ZipPlace | undefined;

  constructor(tokens: readonly Token[], zip: ZipPlace | undefined) {
    this.#tokens = tokens;
    this.#zip = zip;
  }

  find(): void {
    const count = this.#tokens.length;
    const confirmed = this.#confirmedEnd();
    if (confirmed !== undefined && confirmed < count) {
      // A country, a note or a second address follows.
      for (let end = confirmed + 1; end <= Math.min(count, confirmed + LONGEST_REGION); end++) this.#addCountry(end);
      this.#addPostCode(confirmed);
      return;
    }
    const end = this.#addCountry(this.#addCountry(count));
    if (!this.#addPostCode(end)) this.#addStateAndCities(end, undefined);
  }

  /** Where the first whole post code that follows its own state ends. */
  #confirmedEnd(): number | undefined {
    const tokens = this.#tokens;
    for (let end = 2; end < tokens.length; end++) {
      const { is, key } = at(tokens, end - 1);
      if (!is.hasDigit || (is.digits && key.length < 5)) continue;
      const postCode = readPostCode(tokens, end);
      const match = postCode?.form === 'whole' ? stateBefore(this.#tokens, postCode.start) : undefined;
      if (!postCode || !match || !agrees(postCode.code, match.state)) continue;
      return readPostCode(tokens, end + 1)?.start === postCode.start ? end + 1 : end;
    }
    return undefined;
  }

  /** Gives where the country starts, or `end` if none is sure enough to read on from. */
  #addCountry(end: number): number {
    const tokens = this.#tokens;
    const last = at(tokens, end - 1);
    if (last.is.hasDigit || !countryEndings().has(last.key)) return end;
    for (let start = Math.max(0, end - LONGEST_REGION); start < end; start++) {
      const key = joinKeys(tokens, start, end);
      const before = at(tokens, start - 1);
      const match = stateBefore(this.#tokens, start);
      const state = match?.state;
      const isCanada = namesCanada(tokens, { start, key }, state);
      if ((!isCanada && !unitedStates().has(key)) || (before.is.link && !state)) continue;
      const isSetOff = at(tokens, start).opens || (before.is.hasDigit && start > 1) || state !== undefined;
      if (!isSetOff && (key === 'america' || start < 2)) continue;
      // "Ontario, CA" is in California unless a town comes before it, and "Little Canada" is a town.
      const isSure = isSetOff && !(match && canadaCodes().has(key) && endsStreet(this.#tokens, match.start));
      const found = place('country', start, end, isSure ? WEIGHTS.country : WEIGHTS.countryRunsOn);
      found.country = isCanada ? 'CA' : 'US';
      this.places.push(found);
      if (!isSure) this.#addStateAndCities(end, undefined);
      return start;
    }
    return end;
  }

  /** Adds the post code that ends at `end`, with the places before it. Gives whether there is one. */
  #addPostCode(end: number): boolean {
    const tokens = this.#tokens;
    const postCode = readPostCode(tokens, end);
    if (!postCode) return false;
    const labelled = at(tokens, postCode.start - 1).is.codeLabel ? postCode.start - 1 : postCode.start;
    const isWhole = postCode.form === 'whole';
    if (!isWhole && at(tokens, labelled - 1).is.unit) return false;
    const zip = findZipCode(postCode.code);
    const state = isWhole ? undefined : stateBefore(this.#tokens, labelled)?.state;
    const found = place('postCode', postCode.start, end, WEIGHTS.postCode);
    // A code that has lost its zeros is believed only beside its own state or city.
    if (isWhole || (zip && (zip.region === state?.code || endsInCityOf(this.#tokens, zip, labelled)))) {
      found.value = postCode.code;
      found.zip4 = postCode.zip4;
      this.#zip = zip;
    } else if (state && at(tokens, end - 1).key.length > 3) {
      found.weight = WEIGHTS.malformedPostCode;
      found.value = join(tokens, postCode.start, end);
    } else {
      return false;
    }
    found.country = postCode.country;
    this.places.push(found);
    this.#addStateAndCities(this.#addCountry(labelled), found.weight === WEIGHTS.postCode ? postCode : undefined);
    return true;
  }

  #addStateAndCities(end: number, postCode: PostCode | undefined): void {
    const match = stateBefore(this.#tokens, end) ?? misspeltStateBefore(this.#tokens, end, this.#zip);
    if (!match) {
      this.#addCitiesWithNoState(end);
      return;
    }
    const { start, state } = match;
    const isCode = joinKeys(this.#tokens, start, end).length === 2;
    const early = postCode ? undefined : this.#addEarlyPostCode(start, state);
    const code = postCode ?? early;
    const hasCity = this.#addCities(this.#skipBeforeState(early?.start ?? start, state), state);
    const found = place('region', start, end, 0);
    found.value = state.code;
    found.country = state.country;
    found.isConfirmed = code !== undefined && agrees(code.code, state);
    found.weight = found.isConfirmed ? WEIGHTS.regionOfPostCode : this.#weighState(match, end, hasCity);
    this.places.push(found);
    // The name may be the city's, as in "New York 10001", or end it, as in "Fort Washington".
    if (!isCode && !at(this.#tokens, start).pauses && (!hasCity || this.#zip)) this.#addCitiesWithNoState(end);
  }

  #weighState({ start }: StateMatch, end: number, hasCity: boolean): number {
    const { opens } = at(this.#tokens, start);
    const key = joinKeys(this.#tokens, start, end);
    if (streetWordCodes().has(key)) return hasCity && opens ? WEIGHTS.regionOfCity : WEIGHTS.unlikelyRegion;
    if (hasCity) return WEIGHTS.regionOfCity;
    if (ambiguousCodes().has(key) || (key.length === 2 && end > start + 1))
      return opens && start > 0 ? WEIGHTS.regionOrName : WEIGHTS.unlikelyRegion;
    return key.length === 2 ? WEIGHTS.region : WEIGHTS.regionOrName;
  }

  /** The code of "Springfield 62701 IL". */
  #addEarlyPostCode(end: number, state: State): PostCode | undefined {
    const postCode = readPostCode(this.#tokens, end);
    if (postCode?.form !== 'whole' || !agrees(postCode.code, state)) return undefined;
    const found = place('postCode', postCode.start, end, WEIGHTS.postCode);
    found.value = postCode.code;
    found.zip4 = postCode.zip4;
    found.country = postCode.country;
    this.places.push(found);
    this.#zip = findZipCode(postCode.code);
    return postCode;
  }

  /** Gives where the city ends. A form may have put the state twice, and a map a county after the city. */
  #skipBeforeState(end: number, state: State): number {
    const last = at(this.#tokens, end - 1);
    if (last.is.county) return segmentStart(this.#tokens, end - 1) || end;
    const again = last.is.state ? stateBefore(this.#tokens, end) : undefined;
    if (again?.state !== state || !hasTownBefore(this.#tokens, again.start, state)) return end;
    // In "New York, NY" the first is the city.
    if (last.key.length > 2 && townsOf(state).has(joinKeys(this.#tokens, again.start, end))) return end;
    this.places.push(place('filler', again.start, end, WEIGHTS.region));
    return again.start;
  }

  #addCitiesWithNoState(end: number): void {
    const tokens = this.#tokens;
    const { is, text } = at(tokens, end - 1);
    const zipState = this.#zip && findState(this.#zip.region);
    if (this.places.length > 0 && end > 1 && /^[A-Z]{2}$/.test(text) && !is.plainType && !is.direction) {
      // Two capitals that stand where a state should, and are none.
      const unknown = place('region', end - 1, end, WEIGHTS.unknownRegion);
      unknown.value = text;
      this.places.push(unknown);
      if (zipState) this.#addCities(end - 1, zipState);
    }
    if (zipState && this.#addCities(end, zipState)) return;
    const endsStreet = is.plainType && at(tokens, segmentStart(tokens, end - 1)).is.hasDigit;
    // The `Fe` of `Santa Fe` is no code.
    const isCode = is.short && !at(tokens, end - 2).is.townStart;
    if (!is.hasDigit && !isCode && !endsStreet) this.#addCities(end, undefined);
  }

  /** Adds the towns of a state, or of any, that end at `end`. Gives whether there are any. */
  #addCities(end: number, state: State | undefined): boolean {
    const tokens = this.#tokens;
    const count = this.places.length;
    const segment = Math.max(segmentStart(tokens, end - 1), end - LONGEST_TOWN, 0);
    // The usual address has its ZIP code's own city between commas, which saves reading the state's towns.
    if (segment > 0 && at(tokens, segment).opens && this.#zip) {
      let whole = '';
      for (let i = segment; i < end; i++) whole += at(tokens, i).placeKey;
      if (isCityOf(this.#zip, whole) && this.#addCity(whole, segment, end, state)) return true;
    }
    let key = '';
    for (let start = end - 1; start >= segment && !at(tokens, start).is.hasDigit; start--) {
      key = at(tokens, start).placeKey + key;
      this.#addCity(key, start, end, state);
      // A type such as `Avenue` may start or end the name of a town, and is in the middle of none.
      if (start < end - 1 && at(tokens, start).is.plainType && !at(tokens, start).is.title) break;
    }
    return this.places.length > count;
  }

  #addCity(key: string, start: number, end: number, state: State | undefined): boolean {
    const found =
      this.#cityOfZip(key, start, end) ??
      (state ? this.#cityOfState(key, start, end, state) : this.#anyCity(key, start, end));
    if (!found) return false;
    const shorter = this.places.at(-1);
    if (shorter?.label === 'city' && shorter.end === end && shorter.start > start) {
      // The letter of "Oak St N Miami" is the street's if the ZIP code is Miami's.
      const isStreets = shorter.isConfirmed && at(this.#tokens, start).is.short;
      // `North Charleston` is as well known as the city that it is named after.
      if (shorter.isLarge && !found.isLarge) found.weight += WEIGHTS.largeCity;
      if (found.isConfirmed) found.weight += WEIGHTS.longerCityOfPostCode;
      else if (!isStreets) found.weight += WEIGHTS.longerCity;
    }
    this.places.push(found);
    return true;
  }

  #cityOfZip(key: string, start: number, end: number): NewPlace | undefined {
    const zip = this.#zip;
    if (!zip || !isCityOf(zip, key)) return undefined;
    // Some exports put the state before the city.
    const { is, key: before } = at(this.#tokens, start - 1);
    if (is.state && !is.plainType && !is.direction && before === zip.region.toLowerCase()) {
      const state = place('region', start - 1, start, WEIGHTS.region);
      state.value = zip.region;
      state.country = 'US';
      this.places.push(state);
    }
    const found = place('city', start, end, WEIGHTS.cityOfPostCode);
    found.country = 'US';
    found.isConfirmed = true;
    return found;
  }

  #cityOfState(key: string, start: number, end: number, state: State): NewPlace | undefined {
    const zipCodes = townsOf(state).get(key);
    if (zipCodes === undefined) return undefined;
    const found = place(
      'city',
      start,
      end,
      zipCodes === 0 && this.#zip ? WEIGHTS.cityWithoutPostCode : WEIGHTS.cityOfRegion,
    );
    found.country = state.country;
    return found;
  }

  #anyCity(key: string, start: number, end: number): NewPlace | undefined {
    const { is, opens } = at(this.#tokens, start);
    const isStreetWord = end === start + 1 && !opens && (is.otherType || is.scenicType || is.building || is.direction);
    // The first word after a house number is a street's.
    const startsStreet = start === 1 && !opens && at(this.#tokens, 0).is.hasDigit;
    const town = isStreetWord || startsStreet ? undefined : findTown(key);
    if (!town) return undefined;
    const found = place('city', start, end, WEIGHTS.cityOfContinent + (town.isLarge ? WEIGHTS.largeCity : 0));
    found.country = town.country;
    found.isLarge = town.isLarge;
    return found;
  }
}

/** `zip` is the place of a ZIP code that came apart from the text, in a column of its own. */
export function findNorthAmericanPlaces(tokens: readonly Token[], zip?: ZipPlace): Place[] {
  const finder = new PlaceFinder(tokens, zip);
  finder.find();
  return finder.places;
}
