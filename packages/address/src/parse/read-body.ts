import { type Draft, doubt } from '../parts.js';
import {
  BUILDING,
  BUILDING_LABEL,
  CARE_OF,
  DELIVERY,
  DISTRICT,
  FLOOR,
  HAS_DIGIT,
  LOOSE_UNIT,
  NUMBER_SIGN,
  NUMBER_WORD,
  ORGANIZATION,
  OTHER_TYPE,
  ROAD_OWNER,
  SPANISH_TYPE,
  UNIT,
} from '../words/lexicon.js';
import { directionEnd } from './directions.js';
import { readDelivery } from './find-delivery.js';
import { findStreet, type Run, type StreetLine } from './find-street.js';
import { readUnit } from './find-unit.js';
import { isBuilding, placeRun } from './place-words.js';
import { LIKELY, readStreet, SURE } from './read-street.js';
import { at, find, is, join, type Token, undotted } from './tokenize.js';

const LABEL = UNIT | LOOSE_UNIT | FLOOR | BUILDING_LABEL | NUMBER_SIGN;

/** In Puerto Rico a district may follow the street with no comma, or the street the district. */
const startsPart = (tokens: readonly Token[], start: number, index: number): boolean =>
  is(tokens, index, DISTRICT) ||
  (is(tokens, start, DISTRICT) &&
    index > start + 1 &&
    is(tokens, index, SPANISH_TYPE) &&
    find(tokens, start, index, HAS_DIGIT) < 0);

/** Takes out whatever has a label of its own, and gives the runs of words that remain. */
function takeLabelled(tokens: readonly Token[], end: number, draft: Draft): Run[] {
  const runs: Run[] = [];
  let start = 0;
  for (let i = 0; i < end; ) {
    const { kind, key, opens } = tokens[i] as Token;
    let after = i;
    // "RD" is a rural route only at the start of a line.
    if ((kind & DELIVERY && (opens || key !== 'RD')) || key === 'UNIT') after = readDelivery(tokens, i, end, draft);
    if (after === i && (kind & (LABEL | DELIVERY | ROAD_OWNER | BUILDING) || is(tokens, i + 1, FLOOR)))
      after = readUnit(tokens, i, end, draft);
    if (after > i || opens || kind & CARE_OF || (draft.region === 'PR' && startsPart(tokens, start, i))) {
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

/** Whether the house number ends a range whose dash has spaces around it, as in `1200 - 1210`. */
function isRange(tokens: readonly Token[], { start, end }: Run): boolean {
  const step = Number(at(tokens, start).text) - Number(at(tokens, start - 1).text);
  return end === start + 1 && at(tokens, start).key.length > 2 && step > 0 && step <= 30 && step % 2 === 0;
}

/** Whether a number and name are a building's, as in `900 Union Tower`. */
function isBuildingLine(tokens: readonly Token[], { number, street, cross }: StreetLine): boolean {
  if (!number || cross || street.evidence >= SURE || street.name > street.start) return false;
  if (is(tokens, street.end - 1, BUILDING)) return street.end > street.name + 1;
  if (!/^(?:CENT|CTR)/.test(at(tokens, street.type).key)) return false;
  return (
    is(tokens, number.start, NUMBER_WORD) ||
    /^(?:TRADE|BUSINESS|FINANCIAL|SHOPPING|OFFICE)$/.test(at(tokens, street.type - 1).key)
  );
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
  const isFrench =
    draft.country === 'CA' ||
    (!isPlaced && /^(?:rue|chemin)$/.test(at(tokens, 1).text) && /[A-Z]/.test(join(tokens, 2, end)));
  let line = findStreet(tokens, runs, isFrench);
  // A number in the middle of a sentence, or two names and an "and", need more to make them a street.
  if (line && line.score < 3 && (isDelivered || !(isPlaced || (line.number && draft.unit !== undefined))))
    line = undefined;
  const isOneWord = end === 1 && draft.city !== undefined && at(tokens, 1).opens;
  if (!line && !isDelivered && (isStreetColumn || isOneWord)) line = plainName(tokens, runs);

  if (line?.number?.start === 1 && draft.country === 'US' && isRange(tokens, line.number)) {
    line = { ...line, start: 0, number: { start: 0, end: 2 } };
  }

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
