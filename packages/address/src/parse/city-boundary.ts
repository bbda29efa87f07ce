import {
  AND,
  BARE_UNIT,
  BILINGUAL_TYPE,
  BOX,
  BUILDING,
  BUILDING_LABEL,
  CARE_OF,
  DELIVERY,
  DIGITS,
  DIRECTION,
  FLOOR,
  FRENCH_TYPE,
  HAS_DIGIT,
  LETTER,
  LOOSE_UNIT,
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
import { DEPARTMENT_ENDINGS } from '../words/unit-words.js';
import { wordSet } from '../words/word-list.js';
import { isQuadrant } from './directions.js';
import { at, find, is, type Token } from './tokenize.js';

export const AT_BREAK = 8;
export const AFTER_STREET = 4;
export const IMPOSSIBLE = -20;

export const LABEL = UNIT | BOX | BUILDING_LABEL | NUMBER_SIGN;
export const townPrefixes = wordSet(TOWN_PREFIXES);
const departmentEndings = wordSet(DEPARTMENT_ENDINGS);
const emptyCells = wordSet('N/A NULL NONE');
const townLinks = wordSet(TOWN_LINKS);

/** Whether the word is the first number, and no label or road claims it. A street's name has to follow. */
function isHouseNumber(tokens: readonly Token[], index: number): boolean {
  const { kind, opens, text } = at(tokens, index);
  if (kind & HAS_DIGIT && text[1] === '/') return isHouseNumber(tokens, index - 1);
  if (kind & ORDINAL || !(kind & (index === 0 ? HAS_DIGIT | NUMBER_WORD : HAS_DIGIT))) return false;
  // A unit may come first, as in "Apt 5 1830 Oak".
  const from = index > 1 && is(tokens, 0, UNIT | NUMBER_SIGN) ? 2 : 0;
  if (find(tokens, from, index, HAS_DIGIT | PLAIN_TYPE) >= 0) return false;
  if (from > 0) return index === from && (kind & DIGITS) !== 0 && text.length > 2 && !at(tokens, index + 1).opens;
  return opens || !is(tokens, index - 1, LABEL | LOOSE_UNIT | FLOOR | DELIVERY | ROAD | LETTER);
}

function afterDirection(tokens: readonly Token[], index: number): number {
  const { key, opens } = at(tokens, index);
  if (opens) return isQuadrant(key) ? AFTER_STREET : -2;
  if (isHouseNumber(tokens, index - 1)) return IMPOSSIBLE;
  if (is(tokens, index - 1, DIRECTION)) return isQuadrant(at(tokens, index - 1).key + key) ? AFTER_STREET : -4;
  return is(tokens, index - 1, TYPE | HAS_DIGIT | LABEL) ? AFTER_STREET : 2;
}

function afterType(tokens: readonly Token[], index: number): number {
  const { key } = at(tokens, index);
  if (key !== 'ST' && key !== 'DR') return AFTER_STREET;
  // These two are also a saint and a doctor.
  if (is(tokens, index - 1, DIRECTION) && isHouseNumber(tokens, index - 2))
    return at(tokens, index - 1).key.length > 2 ? 3 : 0;
  return key === 'ST' && index > 2 && is(tokens, index - 1, PLAIN_TYPE | DIRECTION) ? 1 : AFTER_STREET;
}

/** How well the words before `start` end as a street, unit or box, so that a city could start there. */
export function boundary(tokens: readonly Token[], start: number): number {
  if (start === 0) return AFTER_STREET;
  const last = start - 1;
  const { kind, key, opens } = at(tokens, last);
  if (at(tokens, start).opens) return start === 1 && kind & HAS_DIGIT ? 0 : AT_BREAK;
  if (kind & HAS_DIGIT) {
    if (isHouseNumber(tokens, last)) return opens ? IMPOSSIBLE : -1;
    return kind & ORDINAL ? 3 : AFTER_STREET;
  }
  if (kind & (AND | CARE_OF) || key === 'OF') return IMPOSSIBLE;
  if (kind & DIRECTION) return afterDirection(tokens, last);
  if (!opens && isHouseNumber(tokens, last - 1))
    return kind & (FRENCH_TYPE | SPANISH_TYPE | BILINGUAL_TYPE) ? IMPOSSIBLE : 0;
  if (opens && !(kind & (BARE_UNIT | LETTER))) return start === 1 ? -1 : -2;
  if (kind & PLAIN_TYPE) return afterType(tokens, last);
  const isShortName = (key.length <= 3 && !townPrefixes().has(key)) || (kind & NUMBER_WORD) !== 0;
  if (isShortName && is(tokens, last - 1, LABEL | ROAD)) return AFTER_STREET;
  if (isShortName && is(tokens, last - 1, PLAIN_TYPE) && is(tokens, last - 2, ROAD_OWNER)) return AFTER_STREET;
  // A little more than the type before it, which would leave this word to the city.
  if (kind & (LETTER | FLOOR | BUILDING | BARE_UNIT | ORGANIZATION | ROAD_BRANCH)) return AFTER_STREET + 0.25;
  if (kind & OTHER_TYPE) return 3;
  if (departmentEndings().has(key) || emptyCells().has(at(tokens, last).text.toUpperCase())) return AFTER_STREET + 0.25;
  // In "500 E Grand" the word is all that the street has for a name.
  if (townPrefixes().has(key)) return is(tokens, last - 1, DIRECTION) && isHouseNumber(tokens, last - 2) ? -0.75 : -2;
  if (townLinks().has(key)) return -2;
  return kind & SCENIC_TYPE ? 1 : 0;
}
