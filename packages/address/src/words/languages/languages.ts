import type { Words } from '../../tokens/words.js';
import { DUTCH } from './dutch.js';
import { FRENCH } from './french.js';
import { GERMAN } from './german.js';
import { ITALIAN } from './italian.js';
import { OTHER_LANGUAGES } from './other-languages.js';
import { PORTUGUESE } from './portuguese.js';
import { SPANISH } from './spanish.js';

const MAIN_LANGUAGES: Readonly<Record<string, Words>> = {
  de: GERMAN,
  es: SPANISH,
  fr: FRENCH,
  it: ITALIAN,
  nl: DUTCH,
  pt: PORTUGUESE,
};

/** The words of those of some languages that have any, by their ISO 639-1 codes. English is not among them. */
export function wordsOfLanguages(codes: readonly string[]): Words[] {
  const all = Object.entries({ ...MAIN_LANGUAGES, ...OTHER_LANGUAGES });
  return all.filter(([speakers]) => speakers.split(' ').some((code) => codes.includes(code))).map(([, words]) => words);
}
