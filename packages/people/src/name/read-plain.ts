import { anyOf, sieveOf } from '../word-lists.js';
import { hasSurnameRules } from './find-surname.js';
import type { Name } from './name.js';
import { isRomanSlavicEntry, mayInvert } from './split-family-first.js';
import { isCompoundTitle } from './take-prefix.js';
import { isTitleWord } from './titles.js';
import { isDoubtfulSuffix, isParticle, isRole, isSuffix, makeKey } from './words.js';

/** The commonest titles, which are titles in every language. */
const TITLE = 'Dr|Mrs?|Ms|Miss|Prof|Rev|DR|MRS?|MISS';

function patternsOf(word: string): { firstLast: RegExp; lastFirst: RegExp } {
  const middle = `(?: ([A-Z]\\.?|${word}))?`;
  return {
    firstLast: new RegExp(`^(?:((?:${TITLE})\\.?) )?(${word})${middle} (${word})$`),
    lastFirst: new RegExp(`^(${word}), (${word})${middle}$`),
  };
}

/** A name that mixes the two cases marks its surname, and is left to the full parser. */
const MIXED_CASE = /* @__PURE__ */ patternsOf("[A-Z][A-Za-zà-öø-ÿ']+(?:-[A-Z][A-Za-zà-öø-ÿ']*)?[a-zà-öø-ÿ]");
const CAPITALS = /* @__PURE__ */ patternsOf("[A-Z][A-Z'-]{2,}");

const LOWER_CASE_A = 0x61;
/** With its dot. */
const INITIAL_LENGTH = 2;

const isInTable = /* @__PURE__ */ anyOf(isTitleWord, isSuffix, isDoubtfulSuffix, isParticle, isRole);
const mayBeInTable = /* @__PURE__ */ sieveOf(isInTable);

function isOrdinary(word: string | undefined): boolean {
  if (word === undefined || word.length <= INITIAL_LENGTH) return true;
  return !(mayBeInTable(word) && isInTable(makeKey(word)));
}

function matchPlain(text: string): Name | undefined {
  const patterns = text.charCodeAt(1) < LOWER_CASE_A && text === text.toUpperCase() ? CAPITALS : MIXED_CASE;
  const isInverted = text.includes(',');
  const match = (isInverted ? patterns.lastFirst : patterns.firstLast).exec(text);
  if (!match) return undefined;
  const prefix = isInverted ? undefined : match[1];
  const first = match[2];
  const middle = match[3];
  const last = isInverted ? match[1] : match[4];
  if (!isOrdinary(first) || !isOrdinary(middle) || !isOrdinary(last)) return undefined;
  if (middle !== undefined && isRomanSlavicEntry(first as string, last as string)) return undefined;
  if (text.includes('-') && text.split(/[ ,]/).some(isCompoundTitle)) return undefined;
  return Object.freeze({ prefix, first, middle, last, suffix: undefined, nickname: undefined });
}

/** A caller that has asked for a name's kind asks for its parts next. */
let latestText = '';
let latestName: Name | undefined;

/**
 * A short cut for the commonest names: two or three words that are in no table, after at most a common title. It must
 * agree with the full parser.
 */
export function readPlain(text: string, language?: string): Name | undefined {
  if (text !== latestText) {
    latestName = matchPlain(text);
    latestText = text;
  }
  if (latestName === undefined || language === undefined || text.includes(',')) return latestName;
  const hasOwnRules = mayInvert(language) || (latestName.middle !== undefined && hasSurnameRules(language));
  return hasOwnRules ? undefined : latestName;
}
