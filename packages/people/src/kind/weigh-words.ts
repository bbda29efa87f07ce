import { foldWords } from '@zdir/strings';
import { isAsianSurname, isCommonGivenName, isEnglishSurname } from '../name/known-names.js';
import type { Name } from '../name/name.js';
import { tryParseName } from '../name/parse-name.js';
import { titlesOf } from '../name/titles.js';
import { isParticle } from '../name/words.js';
import { isEnglishWord, isGivenName } from './known-words.js';
import {
  hasTradeEnding,
  isAlsoVirtue,
  isDedicatedPlace,
  isDoubtfulWord,
  isFunctionWord,
  isOpeningArticle,
  isSaint,
} from './organization-words.js';

const POSSESSIVE = /\p{L}{2}['’]s(?:\s|$)/iu;
/** Short words in -ers and -ors are surnames as often as trades: Waters, Sellers. */
const SHORT_AGENT_NOUN = /^.{0,5}[eo]rs$/;
/** With this many words, and no given name among them, a text is no one's name. */
const MANY_WORDS = 6;
/** A shorter English word, with no other beside it, is as likely a name. */
const TELLING_LENGTH = 5;

/** Initials run together, or a firm's letters. */
const ACRONYM = /^[b-df-hj-np-tv-xz]{3,5}$/;
/** An English word of this length is seldom a surname. */
const LONG_WORD_LENGTH = 7;

const isOrdinaryWord = (key: string): boolean => isEnglishWord(key) || isDoubtfulWord(key);

/** After a first name, an English word must be this long, or have a trade's ending, to be no surname. */
const TRADE_LENGTH = 10;

export const namesTrade = (key: string): boolean =>
  (key.length >= TRADE_LENGTH || (hasTradeEnding(key) && !SHORT_AGENT_NOUN.test(key))) && isEnglishWord(key);

/** After a first name, one English word is a surname, unless it names a trade. */
function hasTradeAfterName(keys: readonly string[]): boolean {
  return keys.filter(isEnglishWord).length > 1 || (keys.length > 1 && namesTrade(keys.at(-1) as string));
}

/** `Grace Church` and `Saint Anne` are places, where `Charlotte Church` is a woman. */
function isDedication(keys: readonly string[]): boolean {
  const [first = '', second = ''] = keys;
  if (keys.length > 2 && (first === 'saint' || first === 'st') && isGivenName(second)) return true;
  return isDedicatedPlace(keys.at(-1) ?? '') && keys.some((key) => isAlsoVirtue(key) || isSaint(key));
}

/** A title that is no everyday word, or a surname from a language whose syllables only look like English. */
function hasSignOfPerson({ prefix = '', last = '' }: Name, first: string): boolean {
  const hasTitle = foldWords(prefix).some((key) => titlesOf(key) && !isEnglishWord(key));
  return hasTitle || isAsianSurname(first) || isAsianSurname(foldWords(last)[0] ?? '');
}

/** Weighs a text that has no sure sign either way, by the words that are left without its titles and degrees. */
export function looksLikeOrganization(text: string): boolean {
  const name = tryParseName(text);
  if (!name) return false;
  const keys = foldWords([name.first, name.middle, name.last].join(' '));
  const [first = ''] = keys;
  if (keys.some(isFunctionWord)) return name.prefix === undefined;
  if (POSSESSIVE.test(text) || isDedication(keys)) return true;
  if (keys.length > 1 && isOpeningArticle(first) && !text.includes(',') && !keys.some(isCommonGivenName)) return true;
  if (hasSignOfPerson(name, first)) return false;
  if (keys.length > 1 && ACRONYM.test(first) && !isGivenName(keys[1] as string) && keys.slice(1).some(isOrdinaryWord))
    return true;
  if (first.length === 1 || isGivenName(first)) return hasTradeAfterName(keys);

  const words = keys.filter(isOrdinaryWord);
  if (words.length === 0) return keys.length >= MANY_WORDS && !keys.some(isGivenName);
  // A list may put the surname first, and a name with accents is seldom English.
  const mayBeName = isCommonGivenName(keys.at(-1) as string) || /[^ -~]/.test(text);
  if (words.length > 1) return true;
  const [word = ''] = words;
  // Many surnames are English words, so one word alone must be long, open the name, or be a kind of body at its end.
  const isTelling =
    word.length >= LONG_WORD_LENGTH ||
    (word.length >= TELLING_LENGTH && word === first) ||
    (word === keys.at(-1) && isDoubtfulWord(word) && !isEnglishSurname(word));
  return isTelling && !mayBeName && !keys.some(isParticle);
}
