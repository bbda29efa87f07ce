import { append, type Draft, leaveUnparsed } from '../parts.js';
import {
  BARE_UNIT,
  BOX,
  BUILDING,
  CARE_OF,
  DIGITS,
  DIRECTION,
  DISTRICT,
  HAS_DIGIT,
  LETTER,
  ORDINAL,
  ORGANIZATION,
  OTHER_TYPE,
  PLAIN_TYPE,
  ROAD,
  SCENIC_TYPE,
  UNIT,
} from '../words/lexicon.js';
import { BUILDING_STARTS } from '../words/unit-words.js';
import { wordSet } from '../words/word-list.js';
import type { Run } from './find-street.js';
import { addUnit, floorNames, isReference, isUnitName } from './find-unit.js';
import { at, find, is, join, type Token, undotted } from './tokenize.js';

const buildingStarts = wordSet(BUILDING_STARTS);

export function isBuilding(tokens: readonly Token[], start: number, end: number): boolean {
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
  if (
    end - start === 2 &&
    (first.kind & (BARE_UNIT | ORDINAL | DIRECTION) || floorNames().has(first.key)) &&
    is(tokens, start + 1, UNIT)
  ) {
    addUnit(draft, undotted(at(tokens, start + 1)), first.text);
    return end;
  }
  if (end - start === 1 && first.kind & DIRECTION && (draft.unit ?? draft.floor) !== undefined && !first.opens) {
    addUnit(draft, undefined, first.text);
    return end;
  }
  if (end - start > 3) return start;
  for (let i = start; i < end; i++) {
    const token = at(tokens, i);
    const isName =
      isUnitName(token) && token.key.length <= 9 && (token.kind & (HAS_DIGIT | LETTER) || token.text.includes('-'));
    if (
      !isName &&
      !(token.kind & (BARE_UNIT | DIRECTION) && end - start > 1) &&
      !(token.key === '&' && i > start && i < end - 1)
    )
      return start;
  }
  // Ten digits are a phone number.
  if (join(tokens, start, end).replace(/\D/g, '').length >= 10) return start;
  addUnit(draft, undefined, join(tokens, start, end));
  return end;
}

/** Whether the words are a unit under a label that no table has, such as `Annex 4` or `SCB 223`. */
function isOwnLabel(tokens: readonly Token[], start: number, end: number): boolean {
  if (end - start !== 2 || is(tokens, start, HAS_DIGIT | ROAD | PLAIN_TYPE) || isReference(tokens, start + 1))
    return false;
  const { kind, key } = at(tokens, start + 1);
  return (kind & (HAS_DIGIT | LETTER)) !== 0 && !(kind & DIRECTION) && key.length <= 6;
}

/** Whether the word belongs to the label after it, as in `Conference Room D`. */
function qualifiesUnit(tokens: readonly Token[], start: number, end: number, draft: Draft): boolean {
  const label = at(tokens, end);
  return (
    end - start === 1 &&
    at(tokens, start).kind === 0 &&
    at(tokens, start).opens &&
    !label.opens &&
    label.text === draft.unitType &&
    label.key !== '#'
  );
}

/** Places words that are not the street line. `side` is negative before it, positive after it, and 0 if there is none. */
export function placeRun(tokens: readonly Token[], { start, end }: Run, side: number, draft: Draft): void {
  const first = at(tokens, start);
  const words = join(tokens, start, end);
  const hasPlace = side !== 0 || draft.poBox !== undefined || draft.unit !== undefined;
  if (first.kind & DISTRICT && end - start > 1 && (draft.region === 'PR' || first.key.startsWith('URB'))) {
    draft.urbanization = append(draft.urbanization, words);
  } else if (first.kind & CARE_OF) {
    draft.recipient = append(draft.recipient, words);
  } else if (side > 0 && first.key === 'KM' && draft.number === undefined) {
    draft.number = words;
  } else if (side > 0 && end - start > 1 && /^(?:ROOM|RM|SUITE|STE)$/.test(at(tokens, end - 1).key)) {
    addUnit(draft, at(tokens, end - 1).text, join(tokens, start, end - 1));
  } else if (
    hasPlace &&
    !(side < 0 && /^\d+-?[a-z]{4}/i.test(words)) &&
    takeBareUnit(tokens, start, end, draft) > start
  ) {
    return;
  } else if ((side > 0 || (side === 0 && start > 0 && hasPlace)) && isOwnLabel(tokens, start, end)) {
    addUnit(draft, undotted(first), join(tokens, start + 1, end));
  } else if (side > 0 && qualifiesUnit(tokens, start, end, draft)) {
    draft.unitType = `${words} ${draft.unitType}`;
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
