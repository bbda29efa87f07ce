import {
  AND,
  BARE_UNIT,
  BILINGUAL_TYPE,
  BOX,
  BUILDING,
  BUILDING_LABEL,
  CARE_OF,
  DIRECTION,
  FLOOR,
  FRENCH_TYPE,
  HAS_DIGIT,
  LETTER,
  NUMBER_SIGN,
  NUMBER_WORD,
  ORDINAL,
  ORGANIZATION,
  OTHER_TYPE,
  PLAIN_TYPE,
  ROAD,
  ROAD_BRANCH,
  ROAD_OWNER,
  SCENIC_TYPE,
  SPANISH_TYPE,
  TYPE,
  UNIT,
} from '../words/lexicon.js';
import { TOWN_LINKS, TOWN_PREFIXES } from '../words/places.js';
import { abbreviates, isOneSlipFrom } from '../words/spelling.js';
import { fold, wordSet } from '../words/word-list.js';
import type { Locality } from './find-locality.js';
import { citySize, findZipCode, isCanadianCity, LARGE_CITY, type ZipCode } from './gazetteer.js';
import { at, find, is, join, joinKeys, type Token } from './tokenize.js';

export interface CityReading {
  /** Equal to the locality's start if there is no city. */
  readonly start: number;
  readonly isCertain: boolean;
}

const MOST_WORDS = 6;
const LABEL = UNIT | BOX | BUILDING_LABEL | NUMBER_SIGN;
const townPrefixes = wordSet(TOWN_PREFIXES);
const townLinks = wordSet(TOWN_LINKS);

// A reading's score is the evidence for its name plus that for the boundary before it.
const ZIP_CITY = 10;
const NEAR_ZIP_CITY = 9;
const IN_REGION = 7;
const ANYWHERE = 4;
const AT_BREAK = 8;
const AFTER_STREET = 4;
const IMPOSSIBLE = -20;

/** How well the words before `start` end as a street, unit or box. */
function boundary(tokens: readonly Token[], start: number): number {
  if (start === 0) return AFTER_STREET;
  const { kind, key } = at(tokens, start - 1);
  const isFirst = start === 1 || at(tokens, start - 1).opens;
  if (at(tokens, start).opens) return start === 1 && kind & HAS_DIGIT ? 0 : AT_BREAK;
  if (kind & HAS_DIGIT) return start === 1 ? IMPOSSIBLE : kind & ORDINAL ? 3 : AFTER_STREET;
  if (kind & (AND | CARE_OF) || key === 'OF') return IMPOSSIBLE;
  const followsNumber = start === 2 && is(tokens, 0, HAS_DIGIT | NUMBER_WORD) && !is(tokens, 0, ORDINAL);
  if (followsNumber && kind & (DIRECTION | FRENCH_TYPE | SPANISH_TYPE | BILINGUAL_TYPE)) return IMPOSSIBLE;
  if (followsNumber) return 0;
  if (kind & DIRECTION) {
    if (isFirst) return /^(?:[NS][EW]|(?:NORTH|SOUTH)(?:EAST|WEST))$/.test(key) ? AFTER_STREET : -2;
    if (is(tokens, start - 2, TYPE | HAS_DIGIT | LABEL)) return AFTER_STREET;
    if (!is(tokens, start - 2, DIRECTION)) return 2;
    return /^(?:[NS][EW]|(?:NORTH|SOUTH)(?:EAST|WEST))$/.test(at(tokens, start - 2).key + key) ? AFTER_STREET : -4;
  }
  if (isFirst && !(kind & (BARE_UNIT | LETTER))) return start === 1 ? -1 : -2;
  if (kind & PLAIN_TYPE)
    return key === 'ST' && is(tokens, start - 2, PLAIN_TYPE | DIRECTION) && start > 3 ? 1 : AFTER_STREET;
  if (key.length <= 3 && is(tokens, start - 2, LABEL | ROAD)) return AFTER_STREET;
  if (key.length <= 3 && is(tokens, start - 2, PLAIN_TYPE) && is(tokens, start - 3, ROAD_OWNER)) return AFTER_STREET;
  if (kind & (LETTER | FLOOR | BUILDING | BARE_UNIT | ORGANIZATION | ROAD_BRANCH)) return AFTER_STREET + 0.25;
  if (kind & NUMBER_WORD && is(tokens, start - 2, LABEL)) return AFTER_STREET;
  if (kind & OTHER_TYPE) return 3;
  if (townPrefixes().has(key) || townLinks().has(key)) return -2;
  return kind & SCENIC_TYPE ? 1 : 0;
}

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
  if (last.kind & (PLAIN_TYPE | LETTER | FLOOR | ORGANIZATION | LABEL | AND)) return false;
  if (last.kind & BUILDING && last.key !== 'AFB' && !(isPlaced && first.opens && start > 0)) return false;
  if (
    end - start === 1 &&
    (last.kind & (DIRECTION | BARE_UNIT | ROAD_BRANCH) || last.key.length < (isPlaced ? 2 : 4))
  ) {
    return false;
  }
  if (first.kind & (LABEL | FLOOR) && first.key !== 'STE' && !(first.kind & DIRECTION)) return false;
  if (first.kind & DIRECTION && /^[NS][EW]$/.test(first.key)) return false;
  if (first.kind & PLAIN_TYPE && !first.opens && (first.key !== 'ST' || boundary(tokens, start) < 3)) return false;
  if (find(tokens, start + 1, end, PLAIN_TYPE | BOX | UNIT) >= 0 && !(first.opens && start > 0 && isPlaced))
    return false;
  return (
    isPlaced ||
    (find(tokens, 0, start, HAS_DIGIT | PLAIN_TYPE) >= 0 &&
      !(last.kind & (OTHER_TYPE | BARE_UNIT)) &&
      first.key !== 'THE')
  );
}

/** Whether a direction at `index` is surely the city's or surely the street's. */
const isSettled = (tokens: readonly Token[], index: number): boolean =>
  at(tokens, index).opens || !is(tokens, index, DIRECTION);

/** Forms each reading of the last words before the locality as a city, and keeps the best. */
export function findCity(tokens: readonly Token[], locality: Locality): CityReading {
  const { start: end, region, postCode } = locality;
  const zip = findZipCode(postCode?.code);
  let lowest = end;
  while (lowest > 0 && lowest > end - MOST_WORDS && !is(tokens, lowest - 1, HAS_DIGIT | CARE_OF)) {
    lowest--;
    if (at(tokens, lowest).opens) break;
  }
  if (lowest === end) return { start: end, isCertain: true };

  let zipStart = -1;
  let key = '';
  for (let start = end - 1; zip && start >= lowest; start--) {
    key = (tokens[start] as Token).key + key;
    if (zip.keys.includes(key)) zipStart = start;
  }
  if (
    zipStart >= 0 &&
    boundary(tokens, zipStart) >= AFTER_STREET &&
    (zipStart === lowest || is(tokens, zipStart - 1, PLAIN_TYPE))
  ) {
    return { start: zipStart, isCertain: true };
  }
  const isPlaced = region !== undefined || locality.unknownRegion !== undefined || postCode !== undefined;
  const isSegment = lowest > 0 && boundary(tokens, lowest) === AT_BREAK;
  // Between a street and a state, words with commas of their own need no table.
  if (
    isSegment &&
    region &&
    zipStart < 0 &&
    find(tokens, lowest, end, ~(SCENIC_TYPE | ROAD_OWNER)) < 0 &&
    end - lowest < 3
  ) {
    if (is(tokens, 0, HAS_DIGIT)) return { start: lowest, isCertain: true };
  }

  const isCanadian = (region?.country ?? postCode?.country ?? locality.country) === 'CA';
  const code = region?.code ?? zip?.region;
  let best = { start: end, score: region ? -1 : postCode ? 2.5 : 3.9, name: ZIP_CITY };
  let knownSuffix = 0;
  let known = 0;
  for (let start = end - 1; start >= lowest; start--) {
    const edge = boundary(tokens, start);
    if (edge === IMPOSSIBLE) continue;
    const isInCanada = (isCanadian || !isPlaced) && isCanadianCity(joinKeys(tokens, start, end));
    const size = isInCanada
      ? LARGE_CITY
      : isCanadian || start === zipStart
        ? 0
        : citySize(join(tokens, start, end), code);
    let name = 0;
    if (start === zipStart) name = ZIP_CITY;
    else if (zip && resembles(tokens, start, end, zip)) name = NEAR_ZIP_CITY;
    else if (size > 0 && isPlaced) name = IN_REGION;
    else if (size >= LARGE_CITY || (size > 0 && start > 0 && edge >= AFTER_STREET)) name = ANYWHERE;
    const isStreetWord = end - start === 1 && is(tokens, start, PLAIN_TYPE | DIRECTION | BARE_UNIT | ROAD_BRANCH);
    if (name < NEAR_ZIP_CITY && isStreetWord && !(region && at(tokens, start).opens)) continue;
    if (name === 0 && !couldBeTown(tokens, start, end, isPlaced)) continue;

    let score = name + edge + (name > 0 ? (end - start) / 2 : 0);
    const first = at(tokens, start);
    if (name > 0) {
      // "South Holland" outweighs "Holland" even when the ZIP code is the latter's; a bare "S" does not.
      if (name === IN_REGION && zipStart > start && first.key.length > 2 && edge >= AFTER_STREET) score += 3;
      knownSuffix = name;
      known++;
    } else if (edge >= AFTER_STREET && !(first.kind & DIRECTION && !first.opens)) {
      const isPrefix = townPrefixes().has(first.key) || first.opens;
      if (knownSuffix > 0 && start > 0 && (knownSuffix <= IN_REGION || isPrefix)) score += first.opens ? 1.5 : 4;
    } else if (first.kind & DIRECTION) {
      // Spelt out, and before "Bay" or a name that is no town alone, it is the town's. After another direction it has to be.
      const isSpelt = first.key.length > 2 && (is(tokens, start + 1, TYPE) || (knownSuffix === 0 && !isCanadian));
      const isTowns = isSpelt || boundary(tokens, start + 1) < 0;
      score += isTowns ? 0.5 + knownSuffix : -0.5;
    } else if (townPrefixes().has(first.key) && end - start > 1) {
      score += 1;
    }
    if (score > best.score) best = { start, score, name };
  }
  const { start, name } = best;
  if (start === end || at(tokens, start).opens) return { start, isCertain: true };
  if (name >= NEAR_ZIP_CITY) return { start, isCertain: true };
  const isContested = known > 1 && !(isSettled(tokens, start) && isSettled(tokens, start - 1));
  const isClean = name > 0 ? isPlaced || boundary(tokens, start) >= AFTER_STREET : false;
  return { start, isCertain: isClean && !isContested };
}
