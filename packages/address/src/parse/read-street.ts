import {
  AND,
  BILINGUAL_TYPE,
  BUILDING,
  DIGITS,
  DIRECTION,
  FRENCH_TYPE,
  HAS_DIGIT,
  LETTER,
  NUMBER_SIGN,
  ORDINAL,
  OTHER_TYPE,
  PLAIN_TYPE,
  ROAD,
  SCENIC_TYPE,
  SPANISH_TYPE,
  UNIT,
} from '../words/lexicon.js';
import { isOneSlipFrom } from '../words/spelling.js';
import { NAME_ENDINGS, OFTEN_MISSPELT } from '../words/street-types.js';
import { lazy, wordSet, wordsOf } from '../words/word-list.js';
import { directionEnd, onlyTrimFollows } from './directions.js';
import { roadEnd } from './numbered-road.js';
import { at, find, is, joinKeys, type Token } from './tokenize.js';

/** Where the parts of one street lie. Its direction, if it comes first, runs from `start` up to `name`. */
export interface Street {
  readonly start: number;
  name: number;
  nameEnd: number;
  /** -1 for none. */
  type: number;
  direction: number;
  directionEnd: number;
  end: number;
  /** How much the words look like a street: `SURE`, `LIKELY` or 0. */
  evidence: number;
}

export const SURE = 4;
export const LIKELY = 2;

const DIRECTED_NAME = /^(?:EASTWEST|NORTHSOUTH|[A-Z]{4,5}(?:END|SIDE))$/;
const nameEndings = wordSet(NAME_ENDINGS);
const oftenMisspelt = lazy(() => wordsOf(OFTEN_MISSPELT));

function nameStart(tokens: readonly Token[], start: number, end: number): number {
  for (let after = directionEnd(tokens, start, end); after > start; after--) {
    if (after === end || is(tokens, after, AND)) continue;
    if (
      is(tokens, after + 1, PLAIN_TYPE) &&
      at(tokens, start).key.length > 3 &&
      DIRECTED_NAME.test(joinKeys(tokens, start, after + 1))
    )
      break;
    // In "200 West Street" the direction is the name. In "200 W Avenue B" and "200 W Court St" it is not.
    const isName =
      is(tokens, after, PLAIN_TYPE) &&
      directionEnd(tokens, after + 1, end) === end &&
      !(at(tokens, start).key.length === 1 && /^(?:COURT|CIRCLE|PARKWAY|TERRACE)$/.test(at(tokens, after).key));
    const isStreet = /^ST(?:REET)?$/.test(at(tokens, after).key) && onlyTrimFollows(tokens, after + 1, end);
    if (!isName && !isStreet && !/^(?:NOR|SU[DR]|EST|O)/.test(at(tokens, start).key.replace(/^NORTH.*/, '')))
      return after;
  }
  return start;
}

/** A name runs up to a number that is not its own, as that of `Old 41 Rd` is. */
function nameLimit(tokens: readonly Token[], name: number, end: number): number {
  for (let i = name + 1; i < end; i++) {
    if (!is(tokens, i, HAS_DIGIT)) continue;
    const followsType = is(tokens, i - 1, PLAIN_TYPE);
    const isOwn =
      is(tokens, i, ORDINAL) || (i + 1 < end && is(tokens, i + 1, PLAIN_TYPE) && onlyTrimFollows(tokens, i + 2, end));
    if (followsType || !isOwn) return i;
  }
  return end;
}

function isMisspeltType({ key, kind }: Token): boolean {
  return kind === 0 && key.length > 3 && oftenMisspelt().some((type) => type[0] === key[0] && isOneSlipFrom(key, type));
}

function findType(tokens: readonly Token[], { start, name }: Street, limit: number): number {
  let type = -1;
  for (let i = name + 1; i < limit; i++) {
    const { kind, key } = tokens[i] as Token;
    if (!(kind & PLAIN_TYPE)) continue;
    // In "Oak St Maple Court" the second is a building, and in "Oak Ave Dr Jones" a doctor.
    const isApart = type >= 0 && i > directionEnd(tokens, type + 1, limit);
    const isBuilding = isApart && /^(?:PL|COURT|TERRACE)/.test(key) && at(tokens, type).key !== 'ST';
    if (type >= 0 && (isBuilding || (/^(?:DR|ST)$/.test(key) && !onlyTrimFollows(tokens, i + 1, limit)))) break;
    type = i;
  }
  if (type >= 0) {
    const isExtended = type + 1 < limit && is(tokens, type + 1, OTHER_TYPE) && onlyTrimFollows(tokens, type + 2, limit);
    // In "Oak Rd Route 9" the route is the street's other name.
    return isExtended && !(is(tokens, type + 1, ROAD) && is(tokens, type + 2, HAS_DIGIT)) ? type + 1 : type;
  }
  for (let i = limit - 1; i > name; i--) {
    if (!onlyTrimFollows(tokens, i + 1, limit)) continue;
    // "The Green" is a name, and so is the "Central Park" of "Central Park West".
    if (at(tokens, i - 1).key === 'THE') continue;
    const isSide = i + 1 < limit && is(tokens, i + 1, DIRECTION) && at(tokens, i + 1).key.length > 2;
    if (isSide && at(tokens, i).key === 'PARK') continue;
    if (is(tokens, i, OTHER_TYPE) || isMisspeltType(at(tokens, i))) return i;
    // Where streets take a direction, people leave out the type: "S Cottage Grove" is an avenue.
    const { kind, key } = at(tokens, i);
    if (kind & SCENIC_TYPE && !nameEndings().has(key) && (name === start || key.length < 5)) return i;
  }
  return -1;
}

function endWithDirection(tokens: readonly Token[], street: Street, from: number, end: number): Street {
  const after = directionEnd(tokens, from, end);
  // In "Oak St West Hall" the direction is the hall's.
  const startsName = after < end && at(tokens, from).key.length > 2 && is(tokens, after, BUILDING | OTHER_TYPE);
  street.direction = from;
  street.directionEnd = street.end = startsName ? from : after;
  return street;
}

/** Reads `rue Sainte-Catherine Ouest` and `3e Avenue`. */
function readFrench(tokens: readonly Token[], street: Street, end: number): Street | undefined {
  const { start } = street;
  if (start + 1 >= end) return undefined;
  street.evidence = SURE;
  if (is(tokens, start, HAS_DIGIT) && is(tokens, start + 1, FRENCH_TYPE)) {
    street.nameEnd = street.type = start + 1;
    return endWithDirection(tokens, street, start + 2, end);
  }
  const limit = nameLimit(tokens, start + 1, end);
  const isEnglish =
    is(tokens, limit - 1, PLAIN_TYPE) ||
    (limit > start + 2 && is(tokens, limit - 2, PLAIN_TYPE) && is(tokens, limit - 1, DIRECTION));
  if (isEnglish || !is(tokens, start, FRENCH_TYPE | BILINGUAL_TYPE) || is(tokens, start + 1, DIGITS | LETTER))
    return undefined;
  const hasDirection = limit > start + 2 && (is(tokens, limit - 1, DIRECTION) || at(tokens, limit - 1).key === 'O');
  street.type = start;
  street.name = start + 1;
  street.nameEnd = street.direction = hasDirection ? limit - 1 : limit;
  street.directionEnd = street.end = limit;
  return street;
}

/** Reads the street whose direction or name is at `start`, in words that have no break before `end`. */
export function readStreet(tokens: readonly Token[], start: number, end: number, isCanadian: boolean): Street {
  const street = { start, name: start, nameEnd: end, type: -1, direction: end, directionEnd: end, end, evidence: 0 };
  if (isCanadian && readFrench(tokens, street, end)) return street;
  const name = nameStart(tokens, start, end);
  street.name = name;
  street.evidence = SURE;

  const road = roadEnd(tokens, name, end);
  if (road > 0) {
    const hasType = road < end && is(tokens, road, PLAIN_TYPE | ROAD) && onlyTrimFollows(tokens, road + 1, end);
    street.nameEnd = road;
    if (hasType) street.type = road;
    return endWithDirection(tokens, street, hasType ? road + 1 : road, end);
  }

  const limit = nameLimit(tokens, name, end);
  const type = findType(tokens, street, limit);
  if (type >= 0) {
    street.nameEnd = street.type = type;
    if (!is(tokens, type, PLAIN_TYPE) && !is(tokens, type - 1, PLAIN_TYPE)) street.evidence = LIKELY;
    endWithDirection(tokens, street, type + 1, end);
    // Some registers write "Oak NW Ave".
    const { kind, key } = at(tokens, type - 1);
    const isEarly =
      kind & DIRECTION && key.length <= 2 && type - 1 > name && !is(tokens, type - 2, HAS_DIGIT | LETTER | PLAIN_TYPE);
    if (isEarly && street.end === type + 1) {
      street.nameEnd = street.direction = type - 1;
      street.directionEnd = type;
    }
    return street;
  }

  const { kind, key } = at(tokens, name);
  const isLed =
    limit > name + 1 &&
    (kind & (SPANISH_TYPE | BILINGUAL_TYPE) || key === 'RUE' || (key === 'EL' && is(tokens, name + 1, SPANISH_TYPE)));
  const isKnown =
    key === 'BROADWAY' ||
    (kind & HAS_DIGIT && /^(?:I|IH|US|SR|CR|FM|SH|[A-Z]{2}-|M-)-?\d/i.test(at(tokens, name).text));
  street.evidence =
    isLed || isKnown
      ? SURE
      : name > start || kind & ORDINAL || (limit > name + 1 && is(tokens, limit - 1, SCENIC_TYPE))
        ? LIKELY
        : 0;
  let nameEnd = limit;
  if (kind & SPANISH_TYPE && limit === name + 1 && limit < end) {
    street.evidence = SURE;
    nameEnd++;
  } else if (nameEnd > name + 1 && is(tokens, nameEnd - 1, NUMBER_SIGN | UNIT) && !is(tokens, nameEnd - 1, DIRECTION))
    nameEnd--;
  else if (
    nameEnd > name + 1 &&
    !isLed &&
    /^(?:REAR|BSMT|BASEMENT|UPPR|LOWR|FRNT|OFC|[A-DFG])$/.test(at(tokens, nameEnd - 1).key)
  )
    nameEnd--;
  const isArticled = /^(?:DEL?|OF|THE)$/.test(at(tokens, nameEnd - 2).key);
  if (nameEnd > name + 1 && is(tokens, nameEnd - 1, DIRECTION) && !isArticled && !(isLed && nameEnd === name + 2)) {
    nameEnd -= nameEnd > name + 2 && directionEnd(tokens, nameEnd - 2, nameEnd) === nameEnd ? 2 : 1;
  }
  street.nameEnd = nameEnd;
  if (find(tokens, name, nameEnd, BUILDING) === nameEnd - 1 && !isLed) street.evidence = 0;
  return endWithDirection(tokens, street, nameEnd, end);
}
