import { append, type Draft } from '../parts.js';
import {
  BARE_UNIT,
  BUILDING_LABEL,
  DIGITS,
  DIRECTION,
  FLOOR,
  HAS_DIGIT,
  LETTER,
  LOOSE_UNIT,
  NUMBER_SIGN,
  NUMBER_WORD,
  ORDINAL,
  PLAIN_TYPE,
  ROAD,
  ROAD_OWNER,
  SPANISH_TYPE,
  TYPE,
  UNIT,
} from '../words/lexicon.js';
import { FLOOR_NAMES, REFERENCE_LABELS } from '../words/unit-words.js';
import { wordSet } from '../words/word-list.js';
import { at, find, is, join, segmentStart, type Token, undotted } from './tokenize.js';

export const floorNames = wordSet(FLOOR_NAMES);
const references = wordSet(REFERENCE_LABELS);
const LABEL = UNIT | FLOOR | BUILDING_LABEL;

/** A second unit, as in `Suite 4 Room 12`, joins the first with its label. */
export function addUnit(draft: Draft, label: string | undefined, id: string | undefined): void {
  const bare = id?.endsWith('.') ? id.slice(0, -1) : id;
  if (bare !== undefined && label !== undefined && bare === draft.unit && label === draft.unitType) return;
  if (draft.unit === undefined && (draft.unitType === undefined || label === undefined)) {
    draft.unitType ??= label;
    draft.unit = bare;
  } else {
    draft.unit = append(draft.unit, label && bare ? `${label} ${bare}` : ((label ?? bare) as string), ' ');
  }
}

const endsAt = (tokens: readonly Token[], index: number, end: number): boolean =>
  index >= end || at(tokens, index).opens;

/** Whether the word could be the whole name of a unit, such as `4B`, `C`, `C-D`, `II` or `Two`. */
export function isUnitName({ kind, key, text }: Token): boolean {
  if (kind & (HAS_DIGIT | LETTER | NUMBER_WORD)) return true;
  if (kind & (PLAIN_TYPE | LABEL | NUMBER_SIGN) || !/^[A-Z]+$/.test(key)) return false;
  return (
    (key.length === 2 && !/^(?:OF|DE|LA|DU|IN|TO|AT|ON)$/.test(key)) || /^(?:[a-z][-/&][a-z]|[IVX]{3})$/i.test(text)
  );
}

/** Where the name of a unit that starts at `start` ends: `4`, `4 B`, `B 4`, `4 & 5`, `4 Rear`. */
function nameEnd(tokens: readonly Token[], start: number, end: number): number {
  if (start >= end) return start;
  const isCoded =
    (at(tokens, start).key.length <= 3 || is(tokens, start, DIRECTION)) &&
    !is(tokens, start, LABEL | TYPE | HAS_DIGIT | NUMBER_SIGN) &&
    is(tokens, start + 1, DIGITS);
  if (
    isCoded &&
    !endsAt(tokens, start + 1, end) &&
    !startsStreet(tokens, start + 1, end) &&
    at(tokens, start).key !== 'OF'
  )
    return start + 2;
  if (!isUnitName(at(tokens, start))) return start;
  let after = start + 1;
  if (endsAt(tokens, after, end)) return after;
  const next = at(tokens, after);
  if ((next.key === '&' || next.key === 'AND') && after + 1 < end && isUnitName(at(tokens, after + 1)))
    return after + 2;
  const isLast = endsAt(tokens, after + 1, end) || is(tokens, after + 1, UNIT | BUILDING_LABEL);
  if (isLast && next.kind & (HAS_DIGIT | LETTER | DIRECTION | BARE_UNIT) && !(next.kind & (NUMBER_SIGN | ORDINAL)))
    after++;
  return after;
}

function readFloor(tokens: readonly Token[], start: number, end: number, draft: Draft): number {
  if (draft.floor !== undefined) return start;
  const token = at(tokens, start);
  if (token.kind & FLOOR) {
    const id = is(tokens, start + 1, NUMBER_SIGN) ? start + 2 : start + 1;
    const isName = id < end && !at(tokens, id).opens && (isUnitName(at(tokens, id)) || is(tokens, id, ORDINAL));
    // In "100 FL 44" it is a state road.
    if (!isName || (start > 0 && start < 3 && is(tokens, start - 1, DIGITS | DIRECTION) && !token.opens)) return start;
    draft.floor = floorName(at(tokens, id));
    return id + 1;
  }
  if (!is(tokens, start + 1, FLOOR) || endsAt(tokens, start + 1, end)) return start;
  const hasOwnNumber =
    !endsAt(tokens, start + 2, end) && is(tokens, start + 2, DIGITS) && endsAt(tokens, start + 3, end);
  const isNumber = token.kind & ORDINAL || (token.kind & HAS_DIGIT && (start > 0 || endsAt(tokens, start + 2, end)));
  if (
    hasOwnNumber ||
    (is(tokens, start + 2, PLAIN_TYPE) && !endsAt(tokens, start + 2, end)) ||
    !(isNumber || floorNames().has(token.key))
  )
    return start;
  if (!(token.kind & ORDINAL) && start === 1 && is(tokens, 0, HAS_DIGIT)) return start;
  draft.floor = floorName(token);
  return start + 2;
}

/** `39th` is floor 39. */
const floorName = (token: Token): string => /^(\d+)(?:ST|ND|RD|TH|E|ER|I?EME)$/.exec(token.key)?.[1] ?? undotted(token);

/** Whether the number at `index` is one that a biller prints above the address, as in `Acct # 12`. */
export function isReference(tokens: readonly Token[], index: number): boolean {
  return references().has(at(tokens, is(tokens, index - 1, NUMBER_SIGN) ? index - 2 : index - 1).key);
}

/** Whether a `#` belongs to a road's or a house's number: `State Route # 9`, `Calle Luna # 5`, `# 12 Oak St`. */
function isStreetSign(tokens: readonly Token[], start: number, end: number): boolean {
  if (at(tokens, start).opens) {
    const isNamed = !endsAt(tokens, start + 2, end) && !is(tokens, start + 2, HAS_DIGIT | LABEL | LETTER);
    return start === 0 && isNamed && find(tokens, 3, end, DIGITS) < 0 && find(tokens, 3, end, TYPE) > 0;
  }
  const segment = segmentStart(tokens, start);
  if (is(tokens, segment, SPANISH_TYPE)) return true;
  if (!is(tokens, start - 1, ROAD | PLAIN_TYPE)) return false;
  if (is(tokens, start - 2, ROAD_OWNER))
    return is(tokens, start - 1, ROAD) || /^R(?:OA)?D$/.test(at(tokens, start - 1).key);
  const before = is(tokens, start - 2, DIRECTION) && start - 2 >= segment ? start - 3 : start - 2;
  return is(tokens, start - 1, ROAD) && (before < segment || is(tokens, before, DIGITS));
}

/** Reads a labelled unit, floor or building number at `start`, and gives the index after it. */
export function readUnit(tokens: readonly Token[], start: number, end: number, draft: Draft): number {
  const afterFloor = readFloor(tokens, start, end, draft);
  if (afterFloor > start) return afterFloor;
  const token = at(tokens, start);
  const isMailStop = token.key === 'MAIL' && /^(?:STOP|CODE|DROP|BOX|SLOT|STATION)$/.test(at(tokens, start + 1).key);
  // After a street's own type, "St 400" is a suite.
  const isShortSuite =
    token.key === 'ST' &&
    start > 2 &&
    (token.opens || is(tokens, start - 1, PLAIN_TYPE)) &&
    is(tokens, start + 1, DIGITS) &&
    endsAt(tokens, start + 2, end);
  if (isShortSuite && start + 1 < end) {
    addUnit(draft, undotted(token), at(tokens, start + 1).text);
    return start + 2;
  }
  // After a street, "Tower 2" is a part of the place and not its name.
  const isTower =
    token.key === 'TOWER' &&
    start > 2 &&
    (token.opens || is(tokens, start - 1, TYPE | DIRECTION | HAS_DIGIT)) &&
    at(tokens, start + 1).key.length <= 2;
  if (!isMailStop && !isTower && !(token.kind & (UNIT | LOOSE_UNIT | BUILDING_LABEL | NUMBER_SIGN))) return start;
  let id = isMailStop ? start + 2 : start + 1;
  if (token.key === '#' && is(tokens, id, LABEL) && id < end) return Math.max(readUnit(tokens, id, end, draft), id);
  if (is(tokens, id, NUMBER_SIGN) && id + 1 < end) id++;
  const isSure = (token.kind & (UNIT | BUILDING_LABEL)) !== 0 || token.key === '#' || isMailStop;
  // A dash or comma may stand between a label and its number, but then nothing else follows.
  if (at(tokens, id).opens && !(token.kind & UNIT && endsAt(tokens, id + 1, end))) return start;
  let after = nameEnd(tokens, id, end);
  const isWord = after === id && id < end && endsAt(tokens, id + 1, end) && !is(tokens, id, PLAIN_TYPE | LABEL);
  if (
    isWord &&
    (token.key === '#' || /^(?:APT|UNIT|SUITE)$/.test(token.key) || (isSure && is(tokens, id, BARE_UNIT | DIRECTION)))
  )
    after++;
  if (after === id || (is(tokens, id, ORDINAL) && is(tokens, id + 1, FLOOR))) return start;

  const startsName =
    start > 0 && start < 3 && !token.opens && is(tokens, start - 1, DIGITS | DIRECTION) && is(tokens, 0, HAS_DIGIT);
  const precedesType = !endsAt(tokens, after, end) && is(tokens, after, PLAIN_TYPE) && at(tokens, after).key !== 'ST';
  if ((startsName && (!isSure || token.key === 'RM')) || (precedesType && !isSure)) return start;
  if (
    !isSure &&
    !is(tokens, id, HAS_DIGIT) &&
    !(is(tokens, id, LETTER) && !is(tokens, id, DIRECTION) && endsAt(tokens, after, end))
  )
    return start;
  // "Pier 1 Imports" is a firm.
  if (!isSure && start === 0 && token.kind & LOOSE_UNIT && !endsAt(tokens, after, end) && at(tokens, after).kind === 0)
    return start;
  if (token.kind & NUMBER_SIGN && (isStreetSign(tokens, start, end) || isReference(tokens, id))) return start;
  // In "Acme Building 12 Oak St" the number is the house's.
  const mayBeHouse = token.kind & (BUILDING_LABEL | LOOSE_UNIT) || /^(?:DEP|BUREAU|NO$)/.test(token.key);
  if (mayBeHouse && is(tokens, id, DIGITS) && id === start + 1 && !token.opens && startsStreet(tokens, id, end))
    return start;

  const name = join(tokens, id, after);
  if (token.kind & BUILDING_LABEL && draft.buildingNumber === undefined) draft.buildingNumber = name.replace(/\.$/, '');
  else addUnit(draft, isMailStop ? join(tokens, start, start + 2) : undotted(token).replace(':', ''), name);
  return after;
}

/** Whether the words from a number up to the next break or number hold a street's type. */
function startsStreet(tokens: readonly Token[], number: number, end: number): boolean {
  for (let i = number + 1; !endsAt(tokens, i, end) && !is(tokens, i, DIGITS | LABEL); i++) {
    if (
      is(tokens, i, PLAIN_TYPE | ROAD) ||
      (i === number + 1 && is(tokens, i, DIRECTION) && !endsAt(tokens, i + 1, end))
    )
      return true;
  }
  return false;
}
