/** Latin letters that Unicode does not decompose, as people type them on a keyboard that lacks them. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ħ: 'h',
  ς: 'σ',
};

const SPECIAL_LETTERS = /[ßæœøłđðþıħς]/g;
const APOSTROPHES = /['’‘`´ʻʼ]/g;
/** The accents of Latin, Greek and Cyrillic letters. In other scripts a mark may be a vowel, and stays. */
const ACCENTS = /[\u0300-\u036f]/g;
const SEPARATORS = /[^\p{L}\p{M}\p{N}]+/gu;
const ASCII_SEPARATORS = /[^a-z0-9]+/g;
const NOT_ASCII = /[^ -~]/;

function plainLetters(text: string): string {
  return text
    .replace(APOSTROPHES, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(SPECIAL_LETTERS, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/**
 * A key for comparing text whatever its case, accents, spaces and punctuation.
 *
 * ```ts
 * import { foldText } from '@zdir/strings';
 *
 * foldText('Søren O’Neil-Groß'); // => 'sorenoneilgross'
 * ```
 */
export function foldText(text: string): string {
  if (NOT_ASCII.test(text)) return plainLetters(text).replace(SEPARATORS, '');
  return text.toLowerCase().replace(ASCII_SEPARATORS, '');
}

/**
 * The words of a text, each folded as by `foldText`. An apostrophe does not end a word.
 *
 * ```ts
 * import { foldWords } from '@zdir/strings';
 *
 * foldWords("St. Mary's Café"); // => ['st', 'marys', 'cafe']
 * ```
 */
export function foldWords(text: string): string[] {
  const words = NOT_ASCII.test(text)
    ? plainLetters(text).split(SEPARATORS)
    : text.toLowerCase().replace(APOSTROPHES, '').split(ASCII_SEPARATORS);
  return words.filter((word) => word !== '');
}
