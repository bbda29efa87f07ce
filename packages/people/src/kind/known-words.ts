import readKinds from '../data/kinds.unl';
import {
  isCommonGivenName,
  isEnglishSurname,
  isItalianGivenName,
  isPortugueseGivenName,
  isSpanishGivenName,
} from '../name/known-names.js';
import { listOf, type WordTest, wordSet } from '../word-lists.js';

const isRareGivenName = wordSet(() => listOf(readKinds(), 'given'));

/** An everyday English word that none of our lists has as a name. */
export const isEnglishWord = wordSet(() => listOf(readKinds(), 'word'));

export const isGivenName: WordTest = (key) =>
  isCommonGivenName(key) ||
  isRareGivenName(key) ||
  isSpanishGivenName(key) ||
  isPortugueseGivenName(key) ||
  isItalianGivenName(key);

/** A common given name that is no common surname. */
export const isSureGivenName: WordTest = (key) =>
  (isCommonGivenName(key) || isSpanishGivenName(key) || isPortugueseGivenName(key)) && !isEnglishSurname(key);
