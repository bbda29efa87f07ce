import { append, type Draft, doubt, leaveUnparsed } from '../parts.js';
import {
  BARE_UNIT,
  BOX,
  BUILDING,
  BUILDING_LABEL,
  CARE_OF,
  DELIVERY,
  DIGITS,
  DIRECTION,
  DISTRICT,
  FLOOR,
  HAS_DIGIT,
  LETTER,
  LOOSE_UNIT,
  NUMBER_SIGN,
  NUMBER_WORD,
  ORGANIZATION,
  OTHER_TYPE,
  PLAIN_TYPE,
  SCENIC_TYPE,
  SPANISH_TYPE,
  UNIT,
} from '../words/lexicon.js';
import { BUILDING_STARTS } from '../words/unit-words.js';
import { wordSet } from '../words/word-list.js';
import { readDelivery } from './find-delivery.js';
import { findStreet, type Run, type StreetLine } from './find-street.js';
import { addUnit, isUnitName, readUnit } from './find-unit.js';
import { directionEnd, LIKELY, readStreet, SURE } from './read-street.js';
import { at, find, is, join, type Token, undotted } from './tokenize.js';

const buildingStarts = wordSet(BUILDING_STARTS);
const LABEL = UNIT | LOOSE_UNIT | FLOOR | BUILDING_LABEL | NUMBER_SIGN;

/** Takes out whatever has a label of its own, and gives the runs of words that remain. */
function takeLabelled(tokens: readonly Token[], end: number, draft: Draft): Run[] {
  const runs: Run[] = [];
  let start = 0;
  for (let i = 0; i < end; ) {
    const { kind, opens } = tokens[i] as Token;
    let after = i;
    if (kind & (DELIVERY | UNIT)) after = readDelivery(tokens, i, end, draft);
    if (after === i && (kind & (LABEL | DELIVERY) || is(tokens, i + 1, FLOOR))) after = readUnit(tokens, i, end, draft);
    if (after > i || opens || kind & CARE_OF || (kind & DISTRICT && draft.region === 'PR')) {
      if (i > start) runs.push({ start, end: i });
      start = after;
    }
    i = Math.max(after, i + 1);
  }
  if (end > start) runs.push({ start, end });
  return runs;
}

function direction(tokens: readonly Token[], start: number, end: number): string | undefined {
  if (start >= end) return undefined;
  const first = undotted(at(tokens, start));
  return end === start + 1 ? first : first + (first.length > 1 ? ' ' : '') + undotted(at(tokens, start + 1));
}

function setStreet(tokens: readonly Token[], { number, street, cross }: StreetLine, draft: Draft): void {
  if (number) {
    const text = join(tokens, at(tokens, number.start).key === '#' ? number.start + 1 : number.start, number.end, ' ');
    // In Canada, "10-123 Main St" is unit 10.
    const [, unit, house] = (draft.country === 'CA' && !draft.unit && /^(\w+)-(\d.*)$/.exec(text)) || [];
    draft.number = house ?? text;
    if (unit) draft.unit = unit;
  }
  const isTypeFirst = street.type >= 0 && street.type < street.name;
  if (isTypeFirst) draft.streetTypeFirst = true;
  else draft.preDirection = direction(tokens, street.start, street.name);
  draft.street = join(tokens, street.name, street.nameEnd);
  if (street.type >= 0) draft.streetType = undotted(at(tokens, street.type));
  draft.postDirection = direction(tokens, street.direction, street.directionEnd);
  if (cross) draft.crossStreet = join(tokens, cross.start, cross.end);
}

/** Whether a number and name are a building's, as in `900 Union Tower`. */
function isBuildingLine(tokens: readonly Token[], { number, street, cross }: StreetLine): boolean {
  if (!number || cross || street.evidence >= SURE || street.name > street.start) return false;
  if (is(tokens, street.end - 1, BUILDING)) return street.end > street.name + 1;
  return is(tokens, number.start, NUMBER_WORD) && /^(?:CENT|CTR)/.test(at(tokens, street.type).key);
}

function isBuilding(tokens: readonly Token[], start: number, end: number): boolean {
  if (is(tokens, start, CARE_OF) || find(tokens, start, end, ORGANIZATION) >= 0) return false;
  const last =
    end - start > 1 && (is(tokens, end - 1, DIRECTION) || isUnitName(at(tokens, end - 1))) ? end - 2 : end - 1;
  if (is(tokens, last, BUILDING | OTHER_TYPE | PLAIN_TYPE) && end - start > 1) return true;
  const isSite = /^(?:STATION|VILLAGE|MANOR|ESTATES|GARDENS|LODGE)$/.test(at(tokens, last).key);
  return isSite || (buildingStarts().has(at(tokens, start).key) && at(tokens, start).key !== 'THE');
}

/** Takes a unit that has no label, or a label that has no number, from the start of a run. */
function takeBareUnit(tokens: readonly Token[], start: number, end: number, draft: Draft): number {
  const first = at(tokens, start);
  if (end - start === 1 && first.kind & (BARE_UNIT | UNIT)) {
    addUnit(draft, undotted(first), undefined);
    return end;
  }
  if (end - start > 3) return start;
  for (let i = start; i < end; i++) {
    const token = at(tokens, i);
    const isName =
      isUnitName(token) && token.key.length <= 9 && (token.kind & (HAS_DIGIT | LETTER) || token.text.includes('-'));
    if (!isName && !(token.kind & (BARE_UNIT | DIRECTION) && end - start > 1)) return start;
  }
  // Ten digits are a phone number.
  if (join(tokens, start, end).replace(/\D/g, '').length >= 10) return start;
  addUnit(draft, undefined, join(tokens, start, end));
  return end;
}

/** Places words that are not the street line. `side` is negative before it, positive after it, and 0 if there is none. */
function placeRun(tokens: readonly Token[], { start, end }: Run, side: number, draft: Draft): void {
  const first = at(tokens, start);
  const words = join(tokens, start, end);
  const hasPlace = side !== 0 || draft.poBox !== undefined || draft.unit !== undefined;
  if (first.kind & DISTRICT && end - start > 1 && (draft.region === 'PR' || first.key.startsWith('URB'))) {
    draft.urbanization = append(draft.urbanization, words);
  } else if (first.kind & CARE_OF) {
    draft.recipient = append(draft.recipient, words);
  } else if (side > 0 && first.key === 'KM' && draft.number === undefined) {
    draft.number = words;
  } else if (side > 0 && end - start > 1 && /^(?:ROOM|SUITE)$/.test(at(tokens, end - 1).key)) {
    addUnit(draft, at(tokens, end - 1).text, join(tokens, start, end - 1));
  } else if (hasPlace && takeBareUnit(tokens, start, end, draft) > start) {
    return;
  } else if (isBuilding(tokens, start, end) && !(side > 0 && first.kind & DIGITS && is(tokens, end - 1, PLAIN_TYPE))) {
    draft.building = append(draft.building, words);
  } else if (side > 0 && (first.key === 'THE' || (is(tokens, end - 1, SCENIC_TYPE) && end - start > 1))) {
    draft.building = append(draft.building, words);
  } else if (
    find(tokens, start, end, ORGANIZATION) >= 0 ||
    (side <= 0 && /\p{L}{2}/u.test(words) && !is(tokens, end - 1, BOX))
  ) {
    draft.recipient = append(draft.recipient, words);
  } else {
    leaveUnparsed(draft, words);
  }
}

/** The one line of a street column is the street, though nothing in it says so. */
function plainName(tokens: readonly Token[], runs: readonly Run[]): StreetLine | undefined {
  const [run] = runs;
  if (!run || runs.length > 1 || isBuilding(tokens, run.start, run.end)) return undefined;
  const { start, end } = run;
  if (find(tokens, start, end, HAS_DIGIT | CARE_OF | ORGANIZATION | DISTRICT) >= 0) return undefined;
  const street = readStreet(tokens, start, end, false);
  return { start, end: street.end, number: undefined, street, cross: undefined, score: 1 };
}

/** Reads all that comes before the city. Gives whether it holds good evidence of an address. */
export function readBody(tokens: readonly Token[], end: number, draft: Draft, isStreetColumn = false): boolean {
  const runs = takeLabelled(tokens, end, draft);
  const isDelivered = draft.poBox !== undefined || draft.route !== undefined;
  const isPlaced = draft.city !== undefined || draft.region !== undefined || draft.postCode !== undefined;
  const isFrench = draft.country === 'CA' || (!isPlaced && /^(?:RUE|CHEMIN)$/.test(at(tokens, 1).key));
  let line = findStreet(tokens, runs, isFrench);
  // A number in the middle of a sentence, or two names and an "and", need more to make them a street.
  if (line && line.score < 3 && (isDelivered || !(isPlaced || (line.number && draft.unit !== undefined))))
    line = undefined;
  if (!line && !isDelivered && isStreetColumn) line = plainName(tokens, runs);

  if (line && isBuildingLine(tokens, line)) {
    // A government's office building is addressed by room, and the room stands where a house number would.
    const isRoom = at(tokens, line.end - 2).key === 'OFFICE' || /^[HS]OB$/.test(at(tokens, line.end - 1).key);
    if (isRoom) draft.number = join(tokens, line.start, line.street.start);
    draft.building = join(tokens, isRoom ? line.street.start : line.start, line.end);
  } else if (line) {
    setStreet(tokens, line, draft);
    if (line.score <= (isPlaced ? LIKELY : 3) && line.street.evidence === 0) doubt(draft, 'street-uncertain');
  }

  for (const run of runs) {
    if (!line) {
      placeRun(tokens, run, 0, draft);
      continue;
    }
    if (run.start < line.start) placeRun(tokens, { start: run.start, end: Math.min(run.end, line.start) }, -1, draft);
    let start = Math.max(run.start, line.end);
    if (start >= run.end) continue;
    // The direction of "M Street, NW" has a comma before it.
    if (
      start === line.end &&
      draft.postDirection === undefined &&
      draft.street !== undefined &&
      at(tokens, start).opens
    ) {
      const after = directionEnd(tokens, start, run.end);
      if (after === run.end || /^[NS][EW]$/.test(at(tokens, start).key)) {
        draft.postDirection = direction(tokens, start, after);
        start = after;
      }
    }
    if (start < run.end) placeRun(tokens, { start, end: run.end }, 1, draft);
  }
  if (line || isDelivered) return true;
  if (runs.length > 0 && draft.building === undefined) doubt(draft, 'street-uncertain');
  const hasUnit = (draft.unit ?? draft.floor ?? draft.buildingNumber) !== undefined;
  const isNamed = runs.some(
    (run) => is(tokens, run.end - 1, BUILDING) || (is(tokens, run.start, CARE_OF) && run.end > run.start + 1),
  );
  return (
    isNamed ||
    (hasUnit && (runs.length === 0 || draft.building !== undefined || find(tokens, 0, end, UNIT | FLOOR) >= 0)) ||
    draft.urbanization !== undefined ||
    (draft.building !== undefined && find(tokens, 0, end, OTHER_TYPE | SPANISH_TYPE) > 0)
  );
}
