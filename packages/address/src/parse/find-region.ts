import type { State } from '@zdir/geo/state';
import { BOX, DIGITS, DIRECTION, HAS_DIGIT, ORDINAL, PLAIN_TYPE, ROAD, ROAD_OWNER, TYPE } from '../words/lexicon.js';
import { AMBIGUOUS_CODES } from '../words/places.js';
import { isOneSlipFrom } from '../words/spelling.js';
import { wordSet } from '../words/word-list.js';
import { LABEL } from './city-boundary.js';
import type { Locality } from './find-locality.js';
import { floorNames } from './find-unit.js';
import { citySize, findZipCode, isCanadianCity, LARGE_CITY, regions } from './gazetteer.js';
import type { PostCode } from './read-post-code.js';
import { at, find, is, join, joinKeys, segmentStart, type Token } from './tokenize.js';

export interface RegionMatch {
  readonly start: number;
  readonly state: State;
}

const ambiguousCodes = wordSet(AMBIGUOUS_CODES);
/** The longest name of a state or province that ends at `end`. */
export function regionBefore(tokens: readonly Token[], end: number): RegionMatch | undefined {
  const { byName, endings } = regions();
  const last = at(tokens, end - 1).key;
  if (last.length > 1 && !endings.has(last)) return undefined;
  let match: RegionMatch | undefined;
  let key = '';
  // No name of several words ends in a state's code, but for W VA.
  const most = last.length === 2 && last !== 'VA' ? 1 : 4;
  for (let start = end - 1; start >= 0 && start >= end - most; start--) {
    const token = tokens[start] as Token;
    if (token.kind & HAS_DIGIT) break;
    key = token.key + key;
    const state = byName.get(key);
    if (state) match = { start, state };
    if (state && token.opens) break;
  }
  return match;
}

/** The size of the largest known city that ends at `end`, and has at least `least` words. */
function cityBefore(tokens: readonly Token[], end: number, state: State | undefined, least = 1): number {
  let size = 0;
  for (let start = end - least; start >= 0 && start >= end - 4 && !is(tokens, start, HAS_DIGIT); start--) {
    if (state?.country === 'CA') size ||= isCanadianCity(joinKeys(tokens, start, end)) ? LARGE_CITY : 0;
    else size = Math.max(size, citySize(join(tokens, start, end, ' '), state?.code));
    if (at(tokens, start).opens) break;
  }
  return size;
}

/** A state's name with one slip in it, believed only beside one of its own ZIP codes or cities. */
export function misspeltRegionBefore(
  tokens: readonly Token[],
  { start: end, postCode }: Locality,
): RegionMatch | undefined {
  const last = at(tokens, end - 1);
  if (last.kind !== 0 || last.key.length < 4 || endsInZipCity(tokens, end, postCode)) return undefined;
  for (let start = Math.max(1, is(tokens, end - 2, HAS_DIGIT | PLAIN_TYPE) ? end - 1 : end - 2); start < end; start++) {
    const key = joinKeys(tokens, start, end);
    const [, state] =
      regions()
        .longNames.get(key[0])
        ?.find(([name]) => isOneSlipFrom(key, name)) ?? [];
    if (!state || citySize(join(tokens, start, end), state.code) > 0) continue;
    if (findZipCode(postCode?.code)?.region === state.code || cityBefore(tokens, start, state) > 0)
      return { start, state };
  }
  return undefined;
}

export function endsInZipCity(tokens: readonly Token[], end: number, postCode: PostCode | undefined): boolean {
  const keys = findZipCode(postCode?.code)?.keys;
  if (!keys) return false;
  let key = '';
  for (let start = end - 1; start >= 0 && start >= end - 3; start--) {
    key = at(tokens, start).key + key;
    if (keys.includes(key)) return true;
  }
  return false;
}

/** In "12 Oak Ct 06103" the street needs its type, though the ZIP code is Connecticut's. */
export function isStreetType(tokens: readonly Token[], { start }: RegionMatch): boolean {
  if (!is(tokens, start, PLAIN_TYPE) || !is(tokens, 0, HAS_DIGIT) || segmentStart(tokens, start) > 0) return false;
  return start <= (is(tokens, 1, DIRECTION) ? 3 : 2);
}

/** Weighs a state that no post code confirms: `Ct`, `NE`, `Ohio` and `me` are more often something else. */
export function isRegion(
  tokens: readonly Token[],
  { start, state }: RegionMatch,
  { start: end, postCode, country }: Locality,
): boolean {
  const first = at(tokens, start);
  const key = joinKeys(tokens, start, end);
  const isCode = key.length <= 2 || ambiguousCodes().has(key);
  const isAmbiguous = ambiguousCodes().has(key) || (isCode && end - start > 1);
  if (isStreetType(tokens, { start, state })) return false;
  if (start === 0) return !isAmbiguous || !!postCode || !!country;
  if (!isCode && endsInZipCity(tokens, end, postCode)) return false;
  if (!first.opens) {
    if (is(tokens, start - 1, LABEL) || (start === 1 && is(tokens, 0, HAS_DIGIT))) return false;
    const { key: before, kind } = at(tokens, start - 1);
    if (key === 'FL' && (kind & (ORDINAL | DIGITS) || floorNames().has(before))) return false;
    // Wisconsin names roads with letters, as in "County Road MN".
    const isRoad =
      kind & ROAD
        ? is(tokens, start - 2, ROAD_OWNER | DIGITS)
        : /^R(?:OA)?D$/.test(before) && is(tokens, start - 2, ROAD_OWNER);
    if (isCode && isRoad) return false;
  }
  if (isCode && !isAmbiguous) return true;
  const segment = segmentStart(tokens, start - 1);
  const hasStreet = start > 2 && find(tokens, 1, start - 1, PLAIN_TYPE | BOX | ORDINAL) >= 0;
  const isStreetWord = (first.kind & (PLAIN_TYPE | DIRECTION)) !== 0 && isCode;
  const size = cityBefore(tokens, start, state);
  // In "12 Hartford Ct" the city is all that the street has for a name.
  const isOnlyName = is(tokens, 0, HAS_DIGIT) && segment === 0 && start <= (is(tokens, 1, DIRECTION) ? 3 : 2);
  if (size > 0 && !isOnlyName) {
    // Few write "Wy" for "Way", so after one of Wyoming's towns it is the state.
    if (!isStreetWord || key === 'WY' || first.opens || hasStreet || segment > 0 || !is(tokens, 0, HAS_DIGIT))
      return true;
    if (size >= LARGE_CITY && !isStreetWord) return true;
  }
  if (!isCode && !first.opens && cityBefore(tokens, end, undefined, end - start + 1) > 0) return false;
  const followsTown = find(tokens, segment, start, HAS_DIGIT) < 0 && !is(tokens, start - 1, PLAIN_TYPE);
  if (followsTown && (segment > 0 || !!postCode || (first.opens && (!isCode || first.text === key)))) return true;
  if (isStreetWord) return false;
  // "New York" and "Washington" after a street are the cities.
  if (!isCode && !postCode && citySize(join(tokens, start, end), undefined) >= LARGE_CITY) {
    const followsName = at(tokens, start - 1).kind === 0 && is(tokens, start - 2, PLAIN_TYPE);
    return hasStreet && !is(tokens, start - 1, TYPE | DIRECTION | HAS_DIGIT) && (first.opens || followsName);
  }
  return first.opens || hasStreet || (!!postCode && isCode) || (!isCode && is(tokens, start - 1, PLAIN_TYPE));
}

/** Whether a state that stands before itself is not the city, as that of "New York, NY" is. */
export function isRepeat(tokens: readonly Token[], { start, state }: RegionMatch, found: Locality): boolean {
  if (start === 0 || is(tokens, start, TYPE | DIRECTION) || is(tokens, start - 1, HAS_DIGIT | DIRECTION)) return false;
  if (at(tokens, start).key === state.code) return state.code !== 'NY' || cityBefore(tokens, start, state) > 0;
  if (state.code === 'NY' || state.code === 'QC' || endsInZipCity(tokens, found.start, found.postCode)) return false;
  return cityBefore(tokens, start, state) > 0 && cityBefore(tokens, found.start, state) === 0;
}
