import {
  AND,
  BUILDING,
  DIGITS,
  DIRECTION,
  HAS_DIGIT,
  LETTER,
  NUMBER_WORD,
  ORDINAL,
  ORGANIZATION,
  OTHER_TYPE,
  PLAIN_TYPE,
  ROAD,
  ROAD_BRANCH,
  SPANISH_TYPE,
  TYPE,
} from '../words/lexicon.js';
import { directionEnd } from './directions.js';
import { isReference } from './find-unit.js';
import { LIKELY, readStreet, type Street, SURE } from './read-street.js';
import { at, find, is, join, segmentStart, type Token } from './tokenize.js';

/** Words with no break, box or unit among them. */
export interface Run {
  readonly start: number;
  readonly end: number;
}

/** One reading of the street line. It covers the words from `start` up to `end`. */
export interface StreetLine {
  readonly start: number;
  readonly end: number;
  readonly number: Run | undefined;
  readonly street: Street;
  readonly cross: Run | undefined;
  readonly score: number;
}

const GRID = /^[NSEW]\d+[NSEW]?$/;

/** Whether a number belongs to the word before it, as in `Acct # 12` and `Carr 2`. */
const isNumberedOtherwise = (tokens: readonly Token[], index: number): boolean =>
  isReference(tokens, index) || (index === 1 && is(tokens, 0, ROAD) && !is(tokens, 0, ROAD_BRANCH));

/** Whether a street's name, and not the type or direction of a numbered one, starts at `index`. */
const startsName = (tokens: readonly Token[], index: number, end: number): boolean =>
  index + 1 < end &&
  (is(tokens, index, ORDINAL | ROAD) || !is(tokens, index, PLAIN_TYPE | DIRECTION | HAS_DIGIT | AND | LETTER)) &&
  !/^(?:MILE|MI|TH|ND)$/.test(at(tokens, index).key);

/** Where a number that was typed with spaces ends: `W 5521`, `N 88 W 16783`, `28 W 531`, Queens's `104 20`. Else -1. */
function spacedEnd(tokens: readonly Token[], start: number, end: number): number {
  if (!at(tokens, start).opens || !is(tokens, start, HAS_DIGIT | LETTER)) return -1;
  if (!is(tokens, start + 1, DIGITS) && !is(tokens, start + 2, DIGITS)) return -1;
  for (let after = start + 4; after > start + 1; after--) {
    if (!is(tokens, after - 1, DIGITS) || !startsName(tokens, after, end)) continue;
    const isSpaced = /^(?:[NSEW] ?\d{1,3} [NSEW] \d{3,5}|[NSEW] \d{3,5}|\d\d? [NSW] \d{3}|\d{2,3} \d\d)$/i;
    if (isSpaced.test(join(tokens, start, after)) && find(tokens, after, end, PLAIN_TYPE | ROAD) >= 0) return after;
  }
  return -1;
}

/** Where a house number that starts at `start` ends; `start` if there is none. */
function numberEnd(tokens: readonly Token[], start: number, end: number): number {
  const { kind, key, text, opens } = at(tokens, start);
  const next = at(tokens, start + 1);
  if (kind & NUMBER_WORD) {
    if ((next.kind & TYPE && start + 2 >= end) || next.key === 'MILE') return start;
    if (
      !opens &&
      (find(tokens, segmentStart(tokens, start), start, HAS_DIGIT | DIRECTION | NUMBER_WORD) >= 0 ||
        find(tokens, start + 2, end, PLAIN_TYPE | OTHER_TYPE) < 0)
    )
      return start;
    let after = start + 1;
    while (after < end - 1 && (is(tokens, after, NUMBER_WORD) || /^(?:HUNDRED|THOUSAND)$/.test(at(tokens, after).key)))
      after++;
    return after;
  }
  if (!(kind & HAS_DIGIT)) {
    if (!opens) return start;
    const isMilepost = /^(?:MILE|MILEPOST|MI|MP|MM)$/.test(key) && next.kind & (HAS_DIGIT | LETTER);
    if (key === '#' && next.kind & HAS_DIGIT) return start + 2;
    return isMilepost && start + 2 < end ? start + 2 : start;
  }
  if (kind & ORDINAL || (!opens && isNumberedOtherwise(tokens, start))) return start;
  if (!(kind & DIGITS)) {
    if (GRID.test(key) && GRID.test(next.key) && start + 2 < end) return start + 2;
    if (!/^(?:[A-Z]?-?\d|[NSEW]{2}\d)/i.test(text) || /^I-?\d|^\d{3}[-.]\d{3}[-.]\d{4}/i.test(text)) return start;
  }
  if (key.length > 12) return start;
  if (start + 2 >= end) return start + 1;
  if (next.kind & HAS_DIGIT) {
    // Close numbers on one side of the street are a range that lost its dash.
    const step = kind & next.kind & DIGITS && key.length > 2 ? Number(next.key) - Number(key) : 0;
    const isRange = step > 0 && step <= 30 && step % 2 === 0 && start + 3 < end;
    return isRange || /^[1-3]\/[2-4]$/.test(next.text) ? start + 2 : start + 1;
  }
  if (next.kind & AND && is(tokens, start + 2, DIGITS) && start + 3 < end) return start + 3;
  // A letter is the house's in "12 B Oak St", and the street's in "12 B St" and "12 L B J Fwy".
  const isSuffix = (next.kind & LETTER && /[A-DFGHR]/.test(next.key)) || next.key === 'BIS';
  if (!isSuffix) return start + 1;
  const third = at(tokens, start + 2);
  const isName =
    third.kind & (PLAIN_TYPE | AND) ||
    third.text[1] === '/' ||
    (third.kind & (LETTER | DIGITS) && !(third.kind & DIRECTION));
  const endsStreet =
    third.kind & (TYPE | DIRECTION) &&
    find(tokens, start + 3, end, ~(DIRECTION | LETTER | HAS_DIGIT | DIGITS)) < 0 &&
    directionEnd(tokens, start + 3, end) === end;
  return !isName && !endsStreet ? start + 2 : start + 1;
}

function numbered(tokens: readonly Token[], number: Run, end: number, isCanadian: boolean): StreetLine | undefined {
  const first = at(tokens, number.end);
  if (first.kind & AND && first.key.length < 3) return undefined;
  let street = readStreet(tokens, number.end, end, isCanadian);
  let cross: Run | undefined;
  const and = find(tokens, number.end + 2, end - 1, AND);
  if (and > 0 && is(tokens, and - 1, PLAIN_TYPE)) {
    street = readStreet(tokens, number.end, and, isCanadian);
    cross = { start: and + 1, end };
  }
  const isBareNumber = first.kind & HAS_DIGIT && !(first.kind & ORDINAL) && street.name === street.start;
  if (
    isBareNumber &&
    street.nameEnd === street.name + 1 &&
    street.end === street.nameEnd &&
    !/[A-Z]-?\d/.test(first.key)
  )
    return undefined;
  let score = 2 + street.evidence + (at(tokens, number.start).opens ? 1 : 0) + (street.name > street.start ? 0.5 : 0);
  // In "4 120 Oak St" the house is the second number, and in "120 8 Mile Rd" the first.
  if (isBareNumber && street.nameEnd > street.name + 1 && at(tokens, street.name + 1).key !== 'MILE') score -= 2;
  if (is(tokens, number.start, NUMBER_WORD)) score -= 0.75;
  // Buildings are often named so, and then the street follows.
  if (street.name === street.start && /^PL(?:ACE)?$/.test(at(tokens, street.type).key)) score -= 1.25;
  if (find(tokens, street.name, street.nameEnd, ORGANIZATION) > street.name && street.evidence < SURE) score -= 2;
  return { start: number.start, end: cross ? end : street.end, number, street, cross, score };
}

function intersection(tokens: readonly Token[], { start, end }: Run, isCanadian: boolean): StreetLine | undefined {
  const and = find(tokens, start + 1, end - 1, AND);
  if (and < 0 || find(tokens, start, end, ORGANIZATION | BUILDING) >= 0) return undefined;
  const of = tokens
    .slice(start, and - 1)
    .findIndex(
      ({ key }, i) => key === 'OF' && /^(?:CORNER|COR|INTERSECTION|JUNCTION)$/.test(at(tokens, start + i - 1).key),
    );
  const from = start + of + 1;
  if (is(tokens, from, DIGITS) && !is(tokens, from + 1, AND | PLAIN_TYPE)) return undefined;
  const street = readStreet(tokens, from, and, isCanadian);
  const other = readStreet(tokens, and + 1, end, isCanadian);
  if (street.end < and) return undefined;
  const evidence =
    street.evidence + other.evidence + (of >= 0 || /^(?:STS|STREETS)$/.test(at(tokens, end - 1).key) ? SURE : 0);
  if (evidence === 0 && (and - from > 2 || end - and > 3)) return undefined;
  const score = evidence >= SURE ? SURE + 0.5 : evidence > 0 ? 3 : 1;
  return { start, end, number: undefined, street, cross: { start: and + 1, end }, score };
}

function unnumbered(tokens: readonly Token[], { start, end }: Run, isCanadian: boolean): StreetLine | undefined {
  const street = readStreet(tokens, start, end, isCanadian);
  // Spanish puts the house after the name: "Calle Luna 150".
  const house =
    at(tokens, street.end).key === '#' || at(tokens, street.end).key === 'NUM' ? street.end + 1 : street.end;
  if (is(tokens, start, SPANISH_TYPE) && house < end && is(tokens, house, HAS_DIGIT)) {
    return { start, end: house + 1, number: { start: house, end: house + 1 }, street, cross: undefined, score: 6 };
  }
  if (street.evidence === SURE && at(tokens, street.end).key === 'KM' && street.end + 1 < end) {
    return { start, end, number: { start: street.end, end }, street, cross: undefined, score: 6 };
  }
  if (street.evidence < LIKELY || is(tokens, end - 1, BUILDING | ORGANIZATION)) return undefined;
  if (street.evidence < SURE && street.type < 0 && (end - start > 3 || !is(tokens, start, DIRECTION | ORDINAL)))
    return undefined;
  const isWhole = street.end === end || is(tokens, street.end, HAS_DIGIT | LETTER);
  if (
    !isWhole ||
    (street.evidence < SURE &&
      street.type >= 0 &&
      street.name === start &&
      !/^(?:LOOP|BYP|ROW|RUN|CV|PATH|PASS|TRACE)/.test(at(tokens, street.type).key))
  )
    return undefined;
  return { start, end: street.end, number: undefined, street, cross: undefined, score: street.evidence - 0.25 };
}

/** Forms every reading of the street line that the runs allow, and keeps the best; of equals, the first. */
export function findStreet(
  tokens: readonly Token[],
  runs: readonly Run[],
  isCanadian: boolean,
): StreetLine | undefined {
  let best: StreetLine | undefined;
  const consider = (line: StreetLine | undefined): void => {
    if (line && line.score > (best?.score ?? 0)) best = line;
  };
  for (let r = 0; r < runs.length; r++) {
    const run = runs[r] as Run;
    for (let start = run.start; start < run.end; start++) {
      // In Canada the first of two numbers is a unit.
      const spaced = isCanadian || start > run.start ? -1 : spacedEnd(tokens, start, run.end);
      const end = spaced > 0 ? spaced : numberEnd(tokens, start, run.end);
      if (end === start) continue;
      // A comma may follow the number, as it does in French.
      const next = runs[r + 1];
      if (end < run.end) consider(numbered(tokens, { start, end }, run.end, isCanadian));
      else if (start === run.start && next?.start === end)
        consider(numbered(tokens, { start, end }, next.end, isCanadian));
      if (best && best.score >= 3 + SURE) return best;
      start = end - 1;
    }
    if (numberEnd(tokens, run.start, run.end) === run.start || is(tokens, run.start + 1, AND)) {
      consider(intersection(tokens, run, isCanadian) ?? unnumbered(tokens, run, isCanadian));
    }
  }
  return best;
}
