import { BARE_UNIT, DIRECTION, HAS_DIGIT, LETTER, ORDINAL, UNIT } from '../words/lexicon.js';
import { at, is, type Token } from './tokenize.js';

/** Whether a folded text is `NE`, `SOUTHWEST` or the like. No town's name starts with the short ones. */
export const isQuadrant = (key: string): boolean => /^(?:[NS][EW]|(?:NORTH|SOUTH)(?:EAST|WEST))$/.test(key);

/** Where a direction of one or two words that starts at `start` ends. */
export function directionEnd(tokens: readonly Token[], start: number, end: number): number {
  if (start >= end || !is(tokens, start, DIRECTION)) return start;
  if (start + 1 === end || !is(tokens, start + 1, DIRECTION)) return start + 1;
  return isQuadrant(at(tokens, start).key + at(tokens, start + 1).key) ? start + 2 : start + 1;
}

/** Whether a street could end at `index`: nothing but a direction or a unit follows. */
export function onlyTrimFollows(tokens: readonly Token[], index: number, end: number): boolean {
  const next = directionEnd(tokens, index, end);
  if (next >= end) return true;
  if (is(tokens, next, HAS_DIGIT | UNIT)) return !is(tokens, next, ORDINAL);
  return next + 1 === end && is(tokens, next, LETTER | BARE_UNIT);
}
