import {
  AND,
  BARE_UNIT,
  BOX,
  BUILDING,
  CARE_OF,
  DIRECTION,
  FLOOR,
  HAS_DIGIT,
  LETTER,
  LOOSE_UNIT,
  ORGANIZATION,
  OTHER_TYPE,
  PLAIN_TYPE,
  ROAD,
  ROAD_BRANCH,
  ROAD_OWNER,
  SCENIC_TYPE,
  TYPE,
  UNIT,
} from '../words/lexicon.js';
import { abbreviates, isOneSlipFrom } from '../words/spelling.js';
import { fold } from '../words/word-list.js';
import { AFTER_STREET, AT_BREAK, boundary, IMPOSSIBLE, LABEL, townPrefixes } from './city-boundary.js';
import { isQuadrant } from './directions.js';
import type { Locality } from './find-locality.js';
import { citySize, findZipCode, isCanadianCity, LARGE_CITY, type ZipCode } from './gazetteer.js';
import { at, find, is, join, joinKeys, type Token } from './tokenize.js';

export interface CityReading {
  /** Equal to the locality's start if there is no city. */
  readonly start: number;
  readonly isCertain: boolean;
}

const MOST_WORDS = 6;

// A reading's score is the evidence for its name plus that for the boundary before it.
const ZIP_CITY = 10;
const NEAR_ZIP_CITY = 9;
const IN_REGION = 7;
const ANYWHERE = 4;

/** Whether the words are the ZIP code's city, shortened or mistyped. */
function resembles(tokens: readonly Token[], start: number, end: number, zip: ZipCode): boolean {
  const key = joinKeys(tokens, start, end);
  const city = zip.keys[0] as string;
  if (key.length > 4 && key[0] === city[0] && isOneSlipFrom(key, city)) return true;
  if (key.length < 4 || !abbreviates(key, city)) return false;
  const words = zip.city.split(' ');
  return words.length === end - start && words.every((word, i) => abbreviates(at(tokens, start + i).key, fold(word)));
}

/** Whether words that no table knows could be a town's name. */
function couldBeTown(tokens: readonly Token[], start: number, end: number, isPlaced: boolean): boolean {
  const first = at(tokens, start);
  const last = at(tokens, end - 1);
  // Towns may be called Terrace or Place, but only one street's type can come before them.
  const followsStreet =
    isPlaced &&
    end - start > 1 &&
    is(tokens, start - 1, PLAIN_TYPE | HAS_DIGIT) &&
    boundary(tokens, start) >= AFTER_STREET;
  if (followsStreet && /^(?:TERRACE|PLACE|HALL)$/.test(last.key) && first.kind === 0) return true;
  if (last.kind & (PLAIN_TYPE | LETTER | FLOOR | ORGANIZATION | LABEL | AND)) return false;
  if (last.kind & BUILDING && last.key !== 'AFB' && !(isPlaced && first.opens && start > 0)) return false;
  if (
    end - start === 1 &&
    (last.kind & (DIRECTION | BARE_UNIT | ROAD_BRANCH) || last.key.length < (isPlaced ? 2 : 4))
  ) {
    return false;
  }
  if (first.kind & (LABEL | FLOOR | AND) && first.key !== 'STE' && !(first.kind & DIRECTION)) return false;
  if (first.kind & DIRECTION && /^[NS][EW]$/.test(first.key)) return false;
  if (first.kind & PLAIN_TYPE && !first.opens && (first.key !== 'ST' || boundary(tokens, start) < 3)) return false;
  if (find(tokens, start + 1, end, PLAIN_TYPE | BOX | UNIT) >= 0 && !(first.opens && start > 0 && isPlaced))
    return false;
  return (
    isPlaced ||
    (find(tokens, 0, start, HAS_DIGIT | PLAIN_TYPE) >= 0 &&
      !(last.kind & (OTHER_TYPE | BARE_UNIT | DIRECTION)) &&
      first.key !== 'THE')
  );
}

/** What is known of the place before any reading of its city. */
interface Setting {
  readonly end: number;
  readonly zip: ZipCode | undefined;
  /** Where the ZIP code's own city starts in the text, or -1. */
  readonly zipStart: number;
  readonly region: string | undefined;
  readonly isPlaced: boolean;
  readonly isCanadian: boolean;
}

/** The evidence that the words from `start` on name a city. */
function weighName(tokens: readonly Token[], start: number, edge: number, setting: Setting): number {
  const { zip, zipStart, isPlaced, isCanadian } = setting;
  if (start === zipStart) return ZIP_CITY;
  const isTownship = setting.end - start > 1 && /^(?:TWP?|TOWNSHIP)$/.test(at(tokens, setting.end - 1).key);
  const end = isTownship ? setting.end - 1 : setting.end;
  if (zip && resembles(tokens, start, end, zip)) return NEAR_ZIP_CITY;
  let size = (isCanadian || !isPlaced) && isCanadianCity(joinKeys(tokens, start, end)) ? LARGE_CITY : 0;
  if (!isCanadian) size ||= citySize(join(tokens, start, end), setting.region);
  if (size > 0 && isPlaced) return IN_REGION;
  return size >= LARGE_CITY || (size > 0 && start > 0 && edge >= AFTER_STREET - 1) ? ANYWHERE : 0;
}

interface Candidate {
  readonly start: number;
  readonly name: number;
  readonly score: number;
}

/** What speaks for a name that no table has. `known` is the longest known name that it ends in. */
function weighUnknown(tokens: readonly Token[], start: number, known: Candidate | undefined, setting: Setting): number {
  const first = at(tokens, start);
  const words = setting.end - start;
  const isPrefix = townPrefixes().has(first.key) && words > 1;
  if (first.kind & DIRECTION && !first.opens) {
    // Spelt out, and before "Bay" or a word that is no town alone, it is the town's. After another direction it has to be.
    const isSpelt =
      first.key.length > 2 &&
      !(is(tokens, start - 1, HAS_DIGIT) && is(tokens, start - 2, ROAD)) &&
      (is(tokens, start + 1, TYPE | LOOSE_UNIT) || (!known && words === 2 && !setting.isCanadian));
    return isSpelt || boundary(tokens, start + 1) < 0 ? 0.5 + (known?.name ?? 0) : -0.5;
  }
  if (boundary(tokens, start) < AFTER_STREET) return isPrefix ? 1 : 0;
  if (!known || start === 0) return 0;
  if (first.opens) return 1.5;
  // One stray word between the street and a known town is more likely part of another town's name.
  return isPrefix || (known.name <= IN_REGION && known.start === start + 1) ? 4 : 0;
}

/** Whether words with no good boundary before them hold a street's type, and so are not worth a look-up. */
function isWithinStreet(tokens: readonly Token[], start: number, end: number, isPlaced: boolean): boolean {
  const type = find(tokens, start, end, PLAIN_TYPE);
  if (type < 0) return false;
  // "St" may be a saint, and before a state "Federal Way" is a town.
  return type === end - 1 ? !isPlaced : at(tokens, type).key !== 'ST';
}

function weighReadings(tokens: readonly Token[], lowest: number, none: number, setting: Setting): CityReading {
  const { end, zipStart, isPlaced } = setting;
  let best: Candidate = { start: end, name: ZIP_CITY, score: none };
  let known: Candidate | undefined;
  let isContested = false;
  for (let start = end - 1; start >= lowest; start--) {
    const edge = boundary(tokens, start);
    if (edge === IMPOSSIBLE) continue;
    const first = at(tokens, start);
    if (start !== zipStart && edge < AFTER_STREET && isWithinStreet(tokens, start, end, isPlaced)) continue;
    const name = weighName(tokens, start, edge, setting);
    const streetWords = PLAIN_TYPE | DIRECTION | BARE_UNIT | ROAD_BRANCH | (isPlaced ? 0 : TYPE);
    if (name < NEAR_ZIP_CITY && end - start === 1 && first.kind & streetWords && !(isPlaced && first.opens)) continue;
    if (name === 0 && !couldBeTown(tokens, start, end, isPlaced)) continue;
    let score = name + edge + (name > 0 ? (end - start) / 2 : weighUnknown(tokens, start, known, setting));
    // "South Holland" outweighs "Holland" even when the ZIP code is the latter's; a bare "S" does not.
    if (name === IN_REGION && zipStart > start && first.key.length > 2 && edge >= AFTER_STREET) score += 3;
    const candidate = { start, name, score };
    if (name > 0) {
      // Both "Miami" and "N Miami" are towns, so the direction may be the street's.
      isContested ||= known?.start === start + 1 && (first.kind & DIRECTION) !== 0 && !first.opens;
      known = candidate;
    }
    if (score > best.score) best = candidate;
  }
  const { start, name } = best;
  if (name >= NEAR_ZIP_CITY || at(tokens, start).opens) return { start, isCertain: true };

  return { start, isCertain: name > 0 && !isContested && (isPlaced || boundary(tokens, start) >= AFTER_STREET) };
}

/** Whether the words are a short line of their own, after a street or box, with nothing that a town's name would lack. */
function isPlainSegment(tokens: readonly Token[], start: number, end: number, zipStart: number): boolean {
  if (end - start > 3 || boundary(tokens, start) !== AT_BREAK || find(tokens, 0, start, HAS_DIGIT) < 0) return false;
  const { kind, key } = at(tokens, start);
  const name = end - start > 1 && (key === 'ST' || (kind & DIRECTION && !isQuadrant(key))) ? start + 1 : start;
  return zipStart <= name && find(tokens, name, end, ~(SCENIC_TYPE | OTHER_TYPE | ROAD_OWNER)) < 0;
}

/** Forms each reading of the last words before the locality as a city, and keeps the best. */
export function findCity(tokens: readonly Token[], locality: Locality): CityReading {
  const { start: end, region, postCode } = locality;
  const zip = findZipCode(postCode?.code);
  let lowest = end;
  let zipStart = -1;
  let key = '';
  while (lowest > 0 && lowest > end - MOST_WORDS && !is(tokens, lowest - 1, HAS_DIGIT | CARE_OF)) {
    const token = tokens[--lowest] as Token;
    key = token.key + key;
    if (zip?.keys.includes(key)) zipStart = lowest;
    if (token.opens) break;
  }
  if (lowest === end) return { start: end, isCertain: true };

  // The two usual cases need no index of cities: the ZIP code's own, and plain words between commas.
  const isClear =
    zipStart === lowest || !is(tokens, zipStart - 1, DIRECTION) || isQuadrant(at(tokens, zipStart - 1).key);
  if (zipStart >= 0 && isClear && boundary(tokens, zipStart) >= AFTER_STREET)
    return { start: zipStart, isCertain: true };
  if (region && isPlainSegment(tokens, lowest, end, zipStart)) return { start: lowest, isCertain: true };

  return weighReadings(tokens, lowest, region ? -1 : postCode ? 2.5 : 3.9, {
    end,
    zip,
    zipStart,
    region: region?.code ?? zip?.region,
    isPlaced: region !== undefined || locality.unknownRegion !== undefined || postCode !== undefined,
    isCanadian: (region?.country ?? postCode?.country ?? locality.country) === 'CA',
  });
}
