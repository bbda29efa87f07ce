import {
  DIGITS,
  DIRECTION,
  FRENCH_TYPE,
  HAS_DIGIT,
  LETTER,
  NUMBER_SIGN,
  NUMBER_WORD,
  ORDINAL,
  PLAIN_TYPE,
  ROAD,
  ROAD_BRANCH,
  ROAD_OWNER,
  TYPE,
} from '../words/lexicon.js';
import { directionEnd, onlyTrimFollows } from './directions.js';
import { regions } from './gazetteer.js';
import { at, is, type Token } from './tokenize.js';

const isState = (token: Token): boolean => regions().byName.has(token.key);

/** Whether the word at `index` is the `Road` of `County Road`, or the like. */
function isOwned(tokens: readonly Token[], name: number, index: number): boolean {
  if (index === name) return false;
  const { kind, key } = at(tokens, index);
  const owner = at(tokens, index - 1);
  const isRoad =
    key === 'RD' ||
    key === 'ROAD' ||
    key === 'TRUNK' ||
    (/^ST(?:REET)?$/.test(key) && owner.key === 'COUNTY') ||
    (/^DR/.test(key) && /^P(?:RIVATE|VT)$/.test(at(tokens, index - 1).key));
  if (owner.kind & (ROAD_OWNER | ROAD)) return (kind & ROAD) !== 0 || isRoad;
  // "Ohio Road 5" is a road with a unit, but "OH Rd 5" and "Ohio Route 5" are numbered.
  return isState(owner) && ((kind & ROAD) !== 0 || (isRoad && owner.key.length === 2));
}

/** Whether a number that follows the word at `index` is a road's. */
function takesNumber(tokens: readonly Token[], name: number, index: number): boolean {
  const token = at(tokens, index);
  const { kind, key } = token;
  if (index === name) return (kind & (ROAD | PLAIN_TYPE | ROAD_OWNER | LETTER | FRENCH_TYPE)) !== 0 || isState(token);
  if (kind & ROAD && kind & TYPE && !(kind & ROAD_BRANCH)) return true;
  const previous = at(tokens, index - 1);
  const isInitials = index === name + 1 && (kind & previous.kind & LETTER) !== 0;
  const isOldRoute = (previous.kind & ROAD_OWNER) !== 0 && key.length === 2 && !(kind & TYPE) && isState(token);
  return isInitials || isOldRoute || isOwned(tokens, name, index) || (key === 'S' && previous.key === 'U');
}

/** Whether letters that follow the word at `index` name a road, as in `County Road AA` and `Avenue B`. */
function takesLetters(tokens: readonly Token[], name: number, index: number, id: Token): boolean {
  const { kind, key } = at(tokens, index);
  if (!(kind & (ROAD | PLAIN_TYPE | ROAD_OWNER)) || id.kind & (PLAIN_TYPE | ROAD_BRANCH) || id.key === 'OF')
    return false;
  const isLeading = index === name && key !== 'ST' && key !== 'DR' && (kind & (ROAD | PLAIN_TYPE)) !== 0;
  if (id.kind & NUMBER_WORD) return (isLeading && (kind & ROAD) !== 0) || isOwned(tokens, name, index);
  if (!/^[A-Z]{1,3}$/.test(id.key) || (id.kind & DIRECTION && id.key.length > 1)) return false;
  if (isOwned(tokens, name, index)) return !(id.kind & DIRECTION) || is(tokens, index - 1, ROAD_OWNER);
  if (kind & ROAD_BRANCH && id.kind & DIRECTION) return false;
  return isLeading && (id.key.length < 3 || /^(.)\1\1$/.test(id.key));
}

/** Where a numbered road such as `County Road 12` or `Old US 41 Business` ends, or -1. */
export function roadEnd(tokens: readonly Token[], name: number, end: number): number {
  for (let i = name; i < end - 1 && i < name + 5; i++) {
    const { kind } = tokens[i] as Token;
    if (kind & HAS_DIGIT) return -1;
    const id = is(tokens, i + 1, NUMBER_SIGN) && i + 2 < end ? i + 2 : i + 1;
    const next = at(tokens, id);
    const isRoad =
      next.kind & HAS_DIGIT
        ? !(next.kind & ORDINAL) && takesNumber(tokens, name, i)
        : kind !== 0 && takesLetters(tokens, name, i, next) && onlyTrimFollows(tokens, id + 1, end);
    if (isRoad) {
      let after = id + 1;
      if (after < end && /^\d\/\d$/.test(at(tokens, after).text)) after++;
      if (
        after + 1 < end &&
        at(tokens, after).key === '&' &&
        is(tokens, after + 1, DIGITS) &&
        is(tokens, name - 1, DIGITS)
      )
        after += 2;
      // The direction of "I 49 S Service Rd" is inside its name.
      const branch = directionEnd(tokens, after, end);
      if (branch + 1 < end && is(tokens, branch, ROAD_BRANCH) && is(tokens, branch + 1, PLAIN_TYPE)) after = branch;
      while (after < end && is(tokens, after, ROAD_BRANCH)) after++;
      return after;
    }
    if (kind & PLAIN_TYPE && i > name && !(kind & (ROAD | ROAD_OWNER))) return -1;
  }
  return -1;
}
