import {
  MISPLACED,
  MIXED_EAST_ASIAN,
  NOT_WESTERN,
  OTHER_ALPHABETS,
  SELDOM_USED,
  SELDOM_WESTERN,
  SIGN_FOR_LETTER,
  WESTERN_ALPHABETS,
} from './word-patterns.js';

/** A run of characters between ASCII spaces, digits and punctuation. */
const WORD = /[A-Za-z\u0080-\uffff]+/g;
const NOT_ASCII = /[\u0080-\uffff]/;

/** Punctuation and signs that stand at the edges of words, or join two. */
const OPENING = /^[\u00a0¡¿«»‹„‚“”‘’•·–—…§©®°±£€¥№¶×÷µ´¼½¾]+/;
const CLOSING = /[\u00a0«»›“”‘’•·–—…©®™°²³ªº€£¢†‡‰´¼½¾]+$/;
const JOINING = /[\u00a0\u00ad’´–—…·•]/;

const EAST_ASIAN = /[\u2e80-\ud7ff\uf900-\uffef]/;
const ONE_SCRIPT =
  /^(?:\p{sc=Cyrillic}+|\p{sc=Greek}+|(?:\p{scx=Hebrew}|\p{Cf})+|(?:\p{scx=Arabic}|\p{Cf})+)$|\p{sc=Thai}{3}/u;
const LATIN = /^(?:\p{sc=Latin}|\p{sc=Inherited})+$/u;
const VIETNAMESE = /\p{sc=Inherited}|[ơưđ]/u;
/** A capital after a small letter, or a small letter after two capitals, where one of them is not ASCII. */
const BROKEN_CASE =
  /\p{Ll}(?![A-Z])\p{Lu}|(?![a-zß])\p{Ll}\p{Lu}|\p{Lu}{2}(?![a-zß])\p{Ll}|\p{Lu}(?![A-Z])\p{Lu}\p{Ll}/u;
/** Latin words have few accents in a row. Only the Nordic languages have words of two such letters. */
const ACCENTED_RUN = /[^a-z]{4}|^[^a-z]{3}$|^[^a-zåæøäöéðþí]{2}$/;

/** How far a word is from what people write. */
const SOUND = 0;
const UNUSUAL = 0.2;
const SUSPECT = 0.5;
const GARBLED = 1;

/** Longer runs are cut, which bounds the work on text with no spaces. */
const MAX_WORD_LENGTH = 60;

const matchesAny = (patterns: readonly RegExp[], word: string): boolean =>
  patterns.some((pattern) => pattern.test(word));

function fitsAny(alphabets: readonly string[], word: string): boolean {
  const letters = [...word.replace(/[a-z]/g, '')];
  return alphabets.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}

function latinOddness(word: string): number {
  const lower = word.replaceAll('İ', 'ı').toLowerCase();
  const isWestern = fitsAny(WESTERN_ALPHABETS, lower);
  const isOther = fitsAny(OTHER_ALPHABETS, lower);
  if (isOther && !isWestern) return SOUND;
  if (ACCENTED_RUN.test(lower)) return GARBLED;
  if (!isWestern) return VIETNAMESE.test(lower) ? UNUSUAL : GARBLED;
  if (matchesAny(NOT_WESTERN, lower)) return SUSPECT;
  return matchesAny(SELDOM_WESTERN, lower) ? UNUSUAL : SOUND;
}

function partOddness(part: string): number {
  if (!NOT_ASCII.test(part)) return SOUND;
  if (BROKEN_CASE.test(part)) return GARBLED;
  if (LATIN.test(part)) return latinOddness(part);
  return ONE_SCRIPT.test(part) && !matchesAny(MISPLACED, part.toLowerCase()) ? SOUND : GARBLED;
}

const withoutSigns = (word: string): string => word.replace(OPENING, '').replace(CLOSING, '');

function oddnessOf(word: string): number {
  if (SELDOM_USED.test(word)) return GARBLED;
  if (EAST_ASIAN.test(word)) return matchesAny(MIXED_EAST_ASIAN, word) ? GARBLED : SOUND;
  if (SIGN_FOR_LETTER.test(word)) return SUSPECT;
  const bare = withoutSigns(word);
  // Signs alone come singly or in pairs.
  if (bare === '') return new Set(word).size > 2 ? GARBLED : SOUND;
  return Math.max(...bare.split(JOINING).map((part) => partOddness(withoutSigns(part))));
}

export interface Oddness {
  /** How many different words are not ASCII. */
  readonly words: number;
  /** How many of them no language would write. One that is only suspect counts for a half. */
  readonly odd: number;
  /** The second divided by the first. */
  readonly share: number;
}

/** Judges a decoding by its words: the wrong code page mixes scripts and cases, and puts signs among letters. */
export function measureOddness(text: string): Oddness {
  const words = new Set(text.match(WORD)?.filter((word) => NOT_ASCII.test(word)));
  let odd = 0;
  for (const word of words) odd += oddnessOf(word.slice(0, MAX_WORD_LENGTH));
  return { words: words.size, odd, share: words.size === 0 ? 0 : odd / words.size };
}

/** The share of a text's words that are not ASCII and fit the one alphabet, outside the West, that most of them fit. */
export function shareOfOneLanguage(text: string): number {
  const words =
    text
      .toLowerCase()
      .match(/\p{L}+/gu)
      ?.filter((word) => NOT_ASCII.test(word)) ?? [];
  const counts = OTHER_ALPHABETS.map((alphabet) => words.filter((word) => fitsAny([alphabet], word)).length);
  return Math.max(...counts) / Math.max(words.length, 1);
}
