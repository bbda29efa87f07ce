import readKinds from '../data/kinds.unl';
import {
  isCommonGivenName,
  isEnglishSurname,
  isItalianGivenName,
  isPortugueseGivenName,
  isSpanishGivenName,
} from '../name/known-names.js';
import { listOf, type WordTest, wordSet } from '../word-lists.js';

const listed = (name: string, more = ''): WordTest => wordSet(() => `${listOf(readKinds(), name)} ${more}`);

/** With the English words that are given names in other countries, which American births do not show. */
const isRareGivenName = listed(
  'given',
  `ales beauty bright comfort favour friday gift goodness happiness innocent knowledge marvellous marvelous memory monday
  pretty privilege progress prosper saturday soon success talent wisdom`,
);

/** An English word that none of our lists has as a name. */
export const isNobodysName = listed('word');
const isWordAndRareSurname = listed('word and rare surname');
/** Such as `Carpenter` and `Fields`. */
const isWordAndCommonSurname = listed('word and common surname');
/** Given names such as `Cedar`, and words so short that they are a name in some language. */
const isWordAndOtherName = listed('word and other name');

/** An English word that is seldom a name. */
export const isEnglishWord: WordTest = (key) => isNobodysName(key) || isWordAndRareSurname(key);

/** An English word, however often it is a name too. */
export const isInDictionary: WordTest = (key) =>
  isEnglishWord(key) || isWordAndCommonSurname(key) || isWordAndOtherName(key);

export const isGivenName: WordTest = (key) =>
  isCommonGivenName(key) ||
  isRareGivenName(key) ||
  isSpanishGivenName(key) ||
  isPortugueseGivenName(key) ||
  isItalianGivenName(key);

/** A common given name that is no common surname. */
export const isSureGivenName: WordTest = (key) =>
  (isCommonGivenName(key) || isSpanishGivenName(key) || isPortugueseGivenName(key)) && !isEnglishSurname(key);
