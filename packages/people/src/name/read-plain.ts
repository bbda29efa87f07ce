import type { Name } from './name.js';
import { titlesOf } from './titles.js';
import { isDoubtfulSuffix, isParticle, isRole, isSuffix } from './words.js';

const WORD = "([A-Z][A-Za-z'-]{2,})";
const MIDDLE = `(?: ([A-Z]\\.?|[A-Z][A-Za-z'-]{2,}))?`;
const FIRST_LAST = new RegExp(`^${WORD}${MIDDLE} ${WORD}$`);
const LAST_FIRST = new RegExp(`^${WORD}, ${WORD}${MIDDLE}$`);

function isOrdinary(word: string | undefined): boolean {
  if (word === undefined || word.length < 3) return true;
  const key = word.toLowerCase();
  return !(titlesOf(key) || isSuffix(key) || isDoubtfulSuffix(key) || isParticle(key) || isRole(key));
}

/** A short cut for the commonest names: two or three words that are in no table. It must agree with the full parser. */
export function readPlain(text: string): Name | undefined {
  const inverted = text.includes(',');
  const match = (inverted ? LAST_FIRST : FIRST_LAST).exec(text);
  if (!match || !isOrdinary(match[1]) || !isOrdinary(match[2]) || !isOrdinary(match[3])) return undefined;
  const [first, middle, last] = inverted ? [match[2], match[3], match[1]] : [match[1], match[2], match[3]];
  return Object.freeze({ prefix: undefined, first, middle, last, suffix: undefined, nickname: undefined });
}
