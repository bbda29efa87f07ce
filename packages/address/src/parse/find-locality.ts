import type { State } from '@zdir/geo/state';
import { DIGITS, DIRECTION, HAS_DIGIT, LOOSE_UNIT, PLAIN_TYPE, ROAD, ROAD_OWNER, TYPE } from '../words/lexicon.js';
import { wordSet } from '../words/word-list.js';
import { LABEL } from './city-boundary.js';
import {
  endsInZipCity,
  isRegion,
  isRepeat,
  isStreetType,
  misspeltRegionBefore,
  type RegionMatch,
  regionBefore,
} from './find-region.js';
import { agrees, findZipCode, isCanadianCity } from './gazetteer.js';
import { type PostCode, readPostCode } from './read-post-code.js';
import { at, find, is, join, joinKeys, type Token } from './tokenize.js';

/** What ends an address of the US or Canada, after its city. */
export interface Locality {
  /** Where the words before it end. */
  start: number;
  /** Where the words after it start. */
  end: number;
  region: State | undefined;
  /** Two capitals that stand where a state should, and are none. */
  unknownRegion: string | undefined;
  postCode: PostCode | undefined;
  /** Set only if the text names it. */
  country: 'US' | 'CA' | undefined;
}

const usNames = wordSet('US USA UNITEDSTATES UNITEDSTATESOFAMERICA USOFA AMERICA ETATSUNIS ESTADOSUNIDOS EEUU');
const usEndings = wordSet('US USA STATES AMERICA A S ETATSUNIS UNIDOS UU EEUU');

function takeCountry(tokens: readonly Token[], found: Locality): boolean {
  const end = found.start;
  const { key } = at(tokens, end - 1);
  if (is(tokens, end - 1, HAS_DIGIT)) return false;
  const follows = (start: number): boolean =>
    at(tokens, start).opens || (start > 1 && is(tokens, start - 1, HAS_DIGIT)) || !!regionBefore(tokens, start);
  if (key === 'CANADA' || key === 'CAN' || key === 'CA') {
    const province = regionBefore(tokens, end - 1);
    // With no city before it, "Ontario, CA" is in California.
    const isTown =
      key === 'CA' &&
      at(tokens, end - 2).key === 'ONTARIO' &&
      (end === 2 || is(tokens, end - 3, TYPE | HAS_DIGIT | DIRECTION));
    const isCanadian = readPostCode(tokens, end - 1)?.country === 'CA' || (province?.state.country === 'CA' && !isTown);
    const isNamed = key === 'CANADA' && (follows(end - 1) || isCanadianCity(at(tokens, end - 2).key));
    if (!isNamed && !(isCanadian && found.postCode?.country !== 'US')) return false;
    found.country = 'CA';
    found.start--;
    return true;
  }
  if (!usEndings().has(key)) return false;
  for (let start = Math.max(0, end - 4); start < end; start++) {
    const name = joinKeys(tokens, start, end);
    if (!usNames().has(name)) continue;
    const isPlain =
      name === 'US' ? at(tokens, start - 1).kind === 0 && find(tokens, 1, start, PLAIN_TYPE) > 0 : name !== 'AMERICA';
    if (!follows(start) && !(start > 2 && isPlain)) continue;
    // In "100 N US 12345" it is a road.
    if (name === 'US' && found.postCode && !regionBefore(tokens, start)) return false;
    found.country = 'US';
    found.start = start;
    return true;
  }
  return false;
}

/** Whether the number at `start` belongs to the box, unit or road before it. */
function isClaimed(tokens: readonly Token[], start: number): boolean {
  if (at(tokens, start).opens) return false;
  if (is(tokens, start - 1, LABEL | LOOSE_UNIT)) return true;
  return is(tokens, start - 1, ROAD | PLAIN_TYPE) && is(tokens, start - 2, ROAD_OWNER | DIGITS);
}

/** Where a `ZIP` or `Postal Code` before a post code starts; `index` if there is none. */
function labelStart(tokens: readonly Token[], index: number): number {
  const { key } = at(tokens, index - 1);
  if (key === 'CODE') return /^(?:ZIP|POST|POSTAL)$/.test(at(tokens, index - 2).key) ? index - 2 : index;
  return key === 'ZIP' || key === 'ZIPCODE' || key === 'POSTCODE' ? index - 1 : index;
}

function takePostCode(tokens: readonly Token[], found: Locality): RegionMatch | undefined {
  const postCode = readPostCode(tokens, found.start);
  if (!postCode) return undefined;
  const { code, form } = postCode;
  const start = form === 'whole' ? labelStart(tokens, postCode.start) : postCode.start;
  const match = regionBefore(tokens, start);
  if (match && !isStreetType(tokens, match) && form !== 'malformed' && agrees(code, match.state)) {
    // "Floor 2" and "Oak Ct 104" are too short to be believed by their prefix alone.
    if (form === 'whole' || findZipCode(code) || at(tokens, start).text.length > 3) {
      found.postCode = postCode;
      found.start = start;
      return match;
    }
  }
  let isPostCode = form === 'whole' && (!isClaimed(tokens, start) || endsInZipCity(tokens, start, postCode));
  if (form === 'padded') isPostCode = endsInZipCity(tokens, start, postCode);
  if (!isPostCode && match && match.start > 0 && isRegion(tokens, match, { ...found, start })) {
    const isRoad = is(tokens, match.start - 1, DIRECTION | DIGITS) || at(tokens, start).key.length < 4;
    isPostCode = !isRoad || (form === 'whole' && at(tokens, match.start).opens);
    if (isPostCode && form === 'padded') {
      found.postCode = { ...postCode, code: join(tokens, start, found.start), zip4: undefined, form: 'malformed' };
    }
  }
  if (!isPostCode) return undefined;
  found.postCode ??= postCode;
  found.start = start;
  return undefined;
}

function readBackFrom(tokens: readonly Token[], end: number): Locality {
  const found: Locality = {
    start: end,
    end,
    region: undefined,
    unknownRegion: undefined,
    postCode: undefined,
    country: undefined,
  };
  if (takeCountry(tokens, found)) takeCountry(tokens, found);
  let match = takePostCode(tokens, found);
  if (!match) {
    if (found.postCode) takeCountry(tokens, found);
    match = regionBefore(tokens, found.start);
    const isConfirmed =
      match && !isStreetType(tokens, match) && found.postCode && agrees(found.postCode.code, match.state);
    if (match && !isConfirmed && !isRegion(tokens, match, found)) match = undefined;
    else match ??= misspeltRegionBefore(tokens, found);
  }
  if (!match) {
    const { text, kind } = at(tokens, found.start - 1);
    const isMisplaced = found.postCode && kind === 0 && /^[A-Z]{2}$/.test(text) && found.start > 1;
    if (isMisplaced && (at(tokens, found.start - 1).opens || endsInZipCity(tokens, found.start - 1, found.postCode))) {
      found.unknownRegion = text;
      found.start--;
    }
    return found;
  }
  found.region = match.state;
  found.start = match.start;
  // A form with its own field for the state often gets it twice.
  const again = regionBefore(tokens, found.start);
  if (again?.state === match.state && isRepeat(tokens, again, found)) found.start = again.start;
  if (!found.postCode) {
    const early = readPostCode(tokens, found.start);
    if (early?.form === 'whole' && !isClaimed(tokens, early.start) && agrees(early.code, match.state)) {
      found.postCode = early;
      found.start = early.start;
    }
  }
  return found;
}

/** Reads the country, post code and region from the end, or from before a note that follows them. */
export function findLocality(tokens: readonly Token[]): Locality {
  const found = readBackFrom(tokens, tokens.length);
  // Only a long text has room for a second address. The first is read, and the rest is kept.
  const limit = found.region && found.postCode?.form === 'whole' ? found.start - 3 : tokens.length;
  for (let end = found.region ? 5 : 2; end < limit; end++) {
    if (!is(tokens, end - 1, HAS_DIGIT) || end === found.end) continue;
    const postCode = readPostCode(tokens, end);
    const match = postCode?.form === 'whole' ? regionBefore(tokens, postCode.start) : undefined;
    if (!postCode || !match || !agrees(postCode.code, match.state)) continue;
    // In "Tower CO 80202 Main St" the number is a house's, and in "TX 75001 USA" the end is read already.
    if (found.region && (found.start <= match.start || find(tokens, 0, match.start, HAS_DIGIT) < 0)) continue;
    const earlier = readBackFrom(tokens, end);
    for (let after = Math.min(end + 4, tokens.length); after > end && !earlier.country; after--) {
      const named = readBackFrom(tokens, after);
      if (named.country && named.start === earlier.start) return named;
    }
    return earlier;
  }
  return found;
}
