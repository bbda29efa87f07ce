import { remembered } from '../remembered.js';
import { hasSurnameRules } from './find-surname.js';
import type { Name } from './name.js';
import { mayInvert } from './split-family-first.js';
import { titlesOf } from './titles.js';
import { isDoubtfulSuffix, isParticle, isRole, isSuffix, keyOf } from './words.js';

function patternsOf(word: string): { firstLast: RegExp; lastFirst: RegExp } {
  const middle = `(?: ([A-Z]\\.?|${word}))?`;
  return {
    firstLast: new RegExp(`^(${word})${middle} (${word})$`),
    lastFirst: new RegExp(`^(${word}), (${word})${middle}$`),
  };
}

/** A name that mixes the two cases marks its surname, and is left to the full parser. */
const MIXED_CASE = /* @__PURE__ */ patternsOf("[A-Z][A-Za-zà-öø-ÿ']+(?:-[A-Z][A-Za-zà-öø-ÿ']*)?[a-zà-öø-ÿ]");
const CAPITALS = /* @__PURE__ */ patternsOf("[A-Z][A-Z'-]{2,}");

const LOWER_CASE_A = 0x61;

const isInNoTable = /* @__PURE__ */ remembered((word) => {
  const key = keyOf(word);
  return !(titlesOf(key) || isSuffix(key) || isDoubtfulSuffix(key) || isParticle(key) || isRole(key));
});

const isOrdinary = (word: string | undefined): boolean => word === undefined || word.length < 3 || isInNoTable(word);

const nameOf = (first?: string, middle?: string, last?: string): Name =>
  Object.freeze({ prefix: undefined, first, middle, last, suffix: undefined, nickname: undefined });

/** A short cut for the commonest names: two or three words that are in no table. It must agree with the full parser. */
export function readPlain(text: string, language: string | undefined): Name | undefined {
  const isInverted = text.includes(',');
  const patterns = text.charCodeAt(1) < LOWER_CASE_A && text === text.toUpperCase() ? CAPITALS : MIXED_CASE;
  const match = (isInverted ? patterns.lastFirst : patterns.firstLast).exec(text);
  if (!match || !isOrdinary(match[1]) || !isOrdinary(match[2]) || !isOrdinary(match[3])) return undefined;
  if (isInverted) return nameOf(match[2], match[3], match[1]);
  if (language !== undefined && (mayInvert(language) || (match[2] && hasSurnameRules(language)))) return undefined;
  return nameOf(match[1], match[2], match[3]);
}
