import { hasSurnameRules } from './find-surname.js';
import type { Name } from './name.js';
import { mayInvert } from './split-family-first.js';
import { titlesOf } from './titles.js';
import { isDoubtfulSuffix, isParticle, isRole, isSuffix } from './words.js';

function patternsOf(word: string): { firstLast: RegExp; lastFirst: RegExp } {
  const middle = `(?: ([A-Z]\\.?|${word}))?`;
  return {
    firstLast: new RegExp(`^(${word})${middle} (${word})$`),
    lastFirst: new RegExp(`^(${word}), (${word})${middle}$`),
  };
}

/** A name that mixes the two cases marks its surname, and is left to the full parser. */
const MIXED_CASE = /* @__PURE__ */ patternsOf("[A-Z][A-Za-z']+(?:-[A-Z][A-Za-z']*)?[a-z]");
const CAPITALS = /* @__PURE__ */ patternsOf("[A-Z][A-Z'-]{2,}");

/** What was found out about the words of earlier names. The limit keeps a long import from filling the memory. */
const ordinaryWords = new Map<string, boolean>();
const MAX_REMEMBERED = 20_000;

function isOrdinary(word: string | undefined): boolean {
  if (word === undefined || word.length < 3) return true;
  let answer = ordinaryWords.get(word);
  if (answer === undefined) {
    const key = word.toLowerCase();
    answer = !(titlesOf(key) || isSuffix(key) || isDoubtfulSuffix(key) || isParticle(key) || isRole(key));
    if (ordinaryWords.size < MAX_REMEMBERED) ordinaryWords.set(word, answer);
  }
  return answer;
}

const nameOf = (first?: string, middle?: string, last?: string): Name =>
  Object.freeze({ prefix: undefined, first, middle, last, suffix: undefined, nickname: undefined });

/** A short cut for the commonest names: two or three words that are in no table. It must agree with the full parser. */
export function readPlain(text: string, language: string | undefined): Name | undefined {
  const isInverted = text.includes(',');
  const form = isInverted ? 'lastFirst' : 'firstLast';
  const match = MIXED_CASE[form].exec(text) ?? CAPITALS[form].exec(text);
  if (!match || !isOrdinary(match[1]) || !isOrdinary(match[2]) || !isOrdinary(match[3])) return undefined;
  if (isInverted) return nameOf(match[2], match[3], match[1]);
  if (language !== undefined && (mayInvert(language) || (match[2] && hasSurnameRules(language)))) return undefined;
  return nameOf(match[1], match[2], match[3]);
}
