import { foldWords } from '@zdir/strings';
import { isAsianSurname, isCommonGivenName, isVietnameseSurname } from '../name/known-names.js';
import type { Name } from '../name/name.js';
import { tryParseName } from '../name/parse-name.js';
import { titlesOf } from '../name/titles.js';
import { isParticle } from '../name/words.js';
import { isRelative } from './household-words.js';
import { isEnglishWord, isGivenName, isInDictionary, isNobodysName, isSureGivenName } from './known-words.js';
import {
  isAlsoVirtue,
  isDedicatedPlace,
  isDoubtfulWord,
  isFunctionWord,
  isMostlyName,
  isOpeningWord,
  isSaint,
  looksLikeShop,
} from './organization-words.js';

const POSSESSIVE = /\p{L}{2}['’]s(?:\s|$)/iu;
/** Initials run together, or a firm's letters. */
const ACRONYM = /^[b-df-hj-np-tv-xz]{3,5}$/;
/** With this many words, and no given name among them, a text is no one's name. */
const MANY_WORDS = 6;

/** The length from which an English word that no list has as a name shows a firm. Shorter ones are names in some language. */
const TELLING_LENGTH = { opening: 5, plural: 6, elsewhere: 7, afterFirstName: 8 } as const;

const isOrdinaryWord = (key: string): boolean => isEnglishWord(key) || isDoubtfulWord(key);

/** Whether a word is no surname even after a first name, as in `Otto Vale Upholstery`. */
export const namesTrade = (key: string): boolean => key.length >= TELLING_LENGTH.afterFirstName && isNobodysName(key);

/** `Grace Church` and `Saint Anne` are places, where `Charlotte Church` is a woman. */
function isDedication(keys: readonly string[]): boolean {
  const [first = '', second = '', third = ''] = keys;
  if (keys.length > 2 && (first === 'saint' || first === 'st') && isGivenName(second)) {
    // A list may put a surname such as `St. John` before the first name.
    if (!isSureGivenName(third)) return true;
  }
  return isDedicatedPlace(keys.at(-1) ?? '') && keys.some((key) => isAlsoVirtue(key) || isSaint(key));
}

/** `The` is also a Vietnamese name, and a word at the end links nothing. */
function hasFunctionWord(keys: readonly string[]): boolean {
  const isVietnamese = keys.some(isVietnameseSurname) && !keys.some(isEnglishWord);
  return !isVietnamese && keys.slice(0, -1).some(isFunctionWord);
}

/** A title that is no everyday word, or a surname from a language whose syllables only look like English. */
function hasSignOfPerson({ prefix = '', last = '' }: Name, first: string): boolean {
  const hasTitle = foldWords(prefix).some((key) => titlesOf(key) && !isEnglishWord(key));
  return hasTitle || isAsianSurname(first) || isAsianSurname(foldWords(last)[0] ?? '');
}

/** `Copper Kettle` and `Quarn Garden Inn` are phrases, where `Stormy Waters` and `Carpenter James` are names. */
function isPhrase(keys: readonly string[]): boolean {
  const [first = '', ...later] = keys;
  const last = later.at(-1);
  if (last === undefined || isCommonGivenName(first) || first.length === 1 || !later.every(isInDictionary))
    return false;
  const endsInBody = isDoubtfulWord(last) && !isMostlyName(last);
  const hasRareWord = endsInBody || later.some(isEnglishWord);
  if (!isInDictionary(first)) return later.length > 1 && hasRareWord && !keys.slice(0, -1).every(isGivenName);
  if (hasRareWord) return true;
  return !isGivenName(first) && (isEnglishWord(first) || !later.some(isGivenName));
}

/** After a first name, one English word is a surname. Two are not, nor is one that follows a whole name. */
function hasWordsAfterName(keys: readonly string[]): boolean {
  const later = keys.slice(1);
  const last = later.at(-1) ?? '';
  if (later.filter(isEnglishWord).length > 1) return true;
  const followsSurname = later.length > 1 && later.slice(0, -1).some((key) => key.length > 2 && !isGivenName(key));
  return followsSurname && isNobodysName(last) && last.length >= TELLING_LENGTH.opening;
}

/** Many surnames are English words, so one word alone must be long, open the name, or be a kind of body at its end. */
function tellsAlone(word: string, keys: readonly string[]): boolean {
  if (isDoubtfulWord(word)) return word === keys.at(-1) && keys.length > 1 && !isMostlyName(word);
  if (word === keys[0]) return word.length >= TELLING_LENGTH.opening && (keys.length > 1 || isNobodysName(word));
  return isNobodysName(word) && word.length >= (word.endsWith('s') ? TELLING_LENGTH.plural : TELLING_LENGTH.elsewhere);
}

/** Weighs a text that opens with no given name that we know. */
function hasWordsWithoutName(text: string, keys: readonly string[]): boolean {
  const words = keys.filter(isOrdinaryWord);
  const [word] = words;
  if (word === undefined) return keys.length >= MANY_WORDS && !keys.some(isGivenName);
  if (words.length > 1) return true;
  // A list may put the surname first, and a name with accents is seldom English.
  const mayBeName = isCommonGivenName(keys.at(-1) as string) || /[^ -~]/.test(text) || keys.some(isParticle);
  return !mayBeName && tellsAlone(word, keys);
}

/** `Stadt Altdorf`, `Ville de Quarn` and `Cerrajería Gómez`. Ville is also a Finnish first name. */
function opensAsBody(keys: readonly string[]): boolean {
  const [first = '', second] = keys;
  if (second === undefined) return false;
  if (first === 'ville') return second === 'de' || second === 'd' || second === 'du';
  if (isOpeningWord(first)) return !keys.some(isCommonGivenName);
  return looksLikeShop(first) && !keys.some(isGivenName);
}

/** Weighs a text that has no sure sign either way, by the words that are left without its titles and degrees. */
export function looksLikeOrganization(text: string): boolean {
  const name = tryParseName(text);
  if (!name) return false;
  const keys = foldWords([name.first, name.middle, name.last].join(' '));
  const [first = '', second = ''] = keys;
  if (hasFunctionWord(keys)) return name.prefix === undefined;
  if (POSSESSIVE.test(text) || isDedication(keys)) return true;
  const isInverted = text.includes(',');
  if (!isInverted && opensAsBody(keys)) return true;
  if (isRelative(first)) return false;
  if (keys.length > 1 && namesTrade(keys.at(-1) as string)) return true;
  if (hasSignOfPerson(name, first)) return false;
  if (ACRONYM.test(first) && !isGivenName(first) && !isGivenName(second) && keys.slice(1).some(isOrdinaryWord))
    return true;
  if (!isInverted && isPhrase(keys)) return true;
  return first.length === 1 || isGivenName(first) ? hasWordsAfterName(keys) : hasWordsWithoutName(text, keys);
}
