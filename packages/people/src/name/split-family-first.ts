import type { WordTest } from '../word-lists.js';
import {
  isAsianSurname,
  isCommonGivenName,
  isCyrillicGivenName,
  isFamilyFirstLanguage,
  isHungarianGivenName,
  isHungarianSurname,
  isItalianGivenName,
  isItalianSurname,
  isRomanChineseSurname,
  isRomanJapaneseSurname,
  isRomanKoreanSurname,
  isVietnameseSurname,
} from './known-names.js';
import { isInitial, isParticle, keyOf, type Split } from './words.js';

const CYRILLIC = /^\p{sc=Cyrillic}/u;
const PATRONYMIC = /(?:[оеєё]вич|[оеєёії]вна|ьич|ич|ічна|ична|іч|[oe]v[iy]t?ch|[oeiy]vna|ichna)$/i;
const SLAVIC_SURNAME = /(?:[оеєё]ва?|[иі]на?|[сц]ь?к(?:ий|ая|а|ій)|ко|[уюя]к|ич|дзе|швили|ян)$/i;
const ROMAN_PATRONYMIC = /[oeiy]v(?:[iy]t?ch|na)$/i;
const ROMAN_SLAVIC_SURNAME = /...(?:[oe]va?|enko|chuk|sk(?:y|iy|yi|aya))$/i;
/** The languages whose official lists give the surname, the first name and the patronymic, in that order. */
const PATRONYMIC_LANGUAGES = ['ru', 'uk', 'be', 'kk', 'ky'];

/** Letters and marks that no other language uses. */
const VIETNAMESE_LETTER = /[\u1ea0-\u1ef9ơưƠƯđĐ]|\u0309|\u031b|\u0323|\b[Vv]ăn\b/;
/** As in `Min-jun`. */
const KOREAN_GIVEN_NAME = /^[A-Z][a-z]{0,5}-[a-z]{1,6}$/;

/** In these languages a given name of two words is one name, and not a first and a middle one. */
const SURNAMES_BY_LANGUAGE: Readonly<Record<string, WordTest>> = {
  ja: isRomanJapaneseSurname,
  ko: isRomanKoreanSurname,
  vi: isVietnameseSurname,
  yue: isRomanChineseSurname,
  zh: isRomanChineseSurname,
};

/** Whether a language's names may be in another order, so that no short cut applies. */
export const mayInvert = (language: string): boolean =>
  language === 'it' || isFamilyFirstLanguage(language) || PATRONYMIC_LANGUAGES.includes(language);

const HYPHEN = 0x2d;
const LAST_OF_LATIN_1 = 0xff;

function mayShowOrder(word: string): boolean {
  for (let i = 0; i < word.length; i++) {
    const code = word.charCodeAt(i);
    if (code === HYPHEN || code > LAST_OF_LATIN_1) return true;
  }
  return false;
}

/** `Petrov Ivan Sergeevich`. In Latin letters the surname must look Slavic too, since `Ann Marie Petrovich` ends so as well. */
export const isRomanSlavicEntry = (first: string, last: string): boolean =>
  ROMAN_PATRONYMIC.test(last) && ROMAN_SLAVIC_SURNAME.test(first) && !isCommonGivenName(keyOf(first));

const splitAt = (words: readonly string[], length: number): Split => ({
  given: words.slice(length),
  last: words.slice(0, length),
});

const INITIALS = /^(?:\p{Lu}\.)+$/u;
const areInitials = (word: string): boolean => INITIALS.test(word);

function splitSlavic(words: readonly string[], language: string | undefined): Split | undefined {
  const [first = '', second = '', third = ''] = words;
  const isListLanguage = language !== undefined && PATRONYMIC_LANGUAGES.includes(language);
  if (!isListLanguage && !CYRILLIC.test(first)) return undefined;
  // A surname can end as a patronymic does, but then the patronymic stands before it.
  if (words.length === 3 && PATRONYMIC.test(second)) return undefined;
  if (words.length === 3 && PATRONYMIC.test(third) && !isInitial(second)) return splitAt(words, 1);
  if (!areInitials(first) && words.slice(1).every(areInitials)) return splitAt(words, 1);
  if (!CYRILLIC.test(first) || areInitials(first) || isCyrillicGivenName(keyOf(first))) return undefined;
  if (isCyrillicGivenName(keyOf(second))) return splitAt(words, 1);
  if (SLAVIC_SURNAME.test(words.at(-1) as string)) return undefined;
  return isListLanguage || SLAVIC_SURNAME.test(first) ? splitAt(words, 1) : undefined;
}

/** Italian lists put the surname first with no comma, and everyday writing does not, so the names themselves must tell. */
function splitItalian(words: readonly string[]): Split | undefined {
  const keys = words.map(keyOf);
  const isGiven = (key: string): boolean => isItalianGivenName(key) || isCommonGivenName(key);
  const first = keys[0] as string;
  const last = keys.at(-1) as string;
  if (!isGiven(last) || isInitial(words[0] as string)) return undefined;
  // Where both ends can be given names, only the first may also be a surname.
  const opensWithSurname = isItalianSurname(first) || isParticle(first);
  if (isGiven(first) && (!opensWithSurname || isItalianSurname(last))) return undefined;
  const length = keys.findIndex((key, i) => i > 0 && isGiven(key) && !isParticle(keys[i - 1] as string));
  return length > 0 ? splitAt(words, length) : undefined;
}

function splitHungarian(words: readonly string[]): Split | undefined {
  const keys = words.map(keyOf);
  const isGiven = (key: string): boolean => isHungarianGivenName(key) || isCommonGivenName(key);
  const first = keys[0] as string;
  const last = keys.at(-1) as string;
  if (isGiven(first) && !isGiven(last) && (isHungarianSurname(last) || !isHungarianSurname(first))) return undefined;
  // A surname may be two, follow an initial, or follow the married name that ends in -né.
  let length = 1;
  while (length < words.length - 1 && !isGiven(keys[length] as string)) length++;
  return splitAt(words, length);
}

/** People of these languages often turn their name round for readers abroad. A known surname at the end shows that. */
function splitRomanised(words: readonly string[], isSurname: WordTest): Split | undefined {
  const first = keyOf(words[0] as string);
  const last = keyOf(words.at(-1) as string);
  if (!isSurname(first) && (isSurname(last) || (isCommonGivenName(first) && !isAsianSurname(first)))) return undefined;
  if (isInitial(words[0] as string)) return undefined;
  return { given: [words.slice(1).join(' ')], last: words.slice(0, 1) };
}

/** The language that a name in Latin letters shows by its spelling alone. */
function languageShownBy(words: readonly string[]): string | undefined {
  const [first = '', second = ''] = words;
  if (words.length === 2 && KOREAN_GIVEN_NAME.test(second) && isRomanKoreanSurname(keyOf(first))) return 'ko';
  return words.some((word) => VIETNAMESE_LETTER.test(word)) && isVietnameseSurname(keyOf(first)) ? 'vi' : undefined;
}

/** Splits two or more words if the locale or the spelling shows that the family name comes first. */
export function splitFamilyFirst(words: readonly string[], stated: string | undefined): Split | undefined {
  if (words.length === 3 && isRomanSlavicEntry(words[0] as string, words[2] as string)) return splitAt(words, 1);
  // Otherwise, with no locale, only a hyphen or a letter beyond Latin-1 can show the order.
  if (stated === undefined && !words.some(mayShowOrder)) return undefined;
  const slavic = splitSlavic(words, stated);
  if (slavic) return slavic;
  const language = languageShownBy(words) ?? stated;
  if (language === 'it') return splitItalian(words);
  if (language === undefined || !isFamilyFirstLanguage(language)) return undefined;
  if (language === 'hu') return splitHungarian(words);
  const isSurname = SURNAMES_BY_LANGUAGE[language];
  if (isSurname) return splitRomanised(words, isSurname);
  return isCommonGivenName(keyOf(words[0] as string)) ? undefined : splitAt(words, 1);
}
