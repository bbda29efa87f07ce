import { GROUP_LIMIT, ordinalName, SMALL, scaleName, TENS } from './number-names.js';
import { suffixOfDigits } from './ordinal.js';

export interface Token {
  readonly kind: 'small' | 'tens' | 'hundred' | 'scale' | 'digits' | 'a' | 'and' | 'oh' | 'point' | 'sign' | 'comma';
  /** A word's worth; for a scale its count of zeros, and for a sign 1 or -1. */
  readonly value: number;
  readonly ordinal: boolean;
  readonly text: string;
}

let vocabulary: Map<string, Token> | undefined;

function makeVocabulary(): Map<string, Token> {
  const words = new Map<string, Token>();
  const add = (text: string, kind: Token['kind'], value = 0, ordinal = false): void => {
    words.set(text, { kind, value, ordinal, text });
  };
  const addBoth = (text: string, kind: Token['kind'], value: number): void => {
    add(text, kind, value);
    add(ordinalName(text), kind, value, true);
  };
  for (const [value, word] of SMALL.entries()) addBoth(word, 'small', value);
  for (const [value, word] of TENS.entries()) if (word) addBoth(word, 'tens', value * 10);
  addBoth('hundred', 'hundred', 100);
  for (let power = 1; power < GROUP_LIMIT; power++) addBoth(scaleName(power), 'scale', power * 3);
  for (const word of ['nought', 'naught']) add(word, 'small');
  for (const word of ['minus', 'negative', '-', '−']) add(word, 'sign', -1);
  for (const word of ['plus', '+']) add(word, 'sign', 1);
  for (const word of ['a', 'and', 'oh', 'point'] as const) add(word, word);
  add(',', 'comma');
  return words;
}

const DIGITS = /^(\d+|[1-9]\d{0,2}(?:,\d{3})+|(?=\.))(?:\.\d+|(st|nd|rd|th))?$/;
/** A figure, or a word, each with any hyphen that joins it to the next word; or any other character. */
const PIECE = /((?:\d|[.,](?=\d))+[a-z]*|[a-z]+)(?:[-‐‑–](?=[a-z]))?|\S/g;

/** The tokens of a number, or the first piece of the text that cannot be part of one. */
export function tokenizeNumber(text: string): Token[] | string {
  vocabulary ??= makeVocabulary();
  const tokens: Token[] = [];
  for (const [all, piece = all] of text.toLowerCase().matchAll(PIECE)) {
    const word = vocabulary.get(piece);
    if (word) {
      tokens.push(word);
      continue;
    }
    const [figure, whole = '', suffix] = DIGITS.exec(piece) ?? [];
    if (!figure || (suffix && suffix !== suffixOfDigits(whole))) return piece;
    tokens.push({ kind: 'digits', value: 0, ordinal: suffix !== undefined, text: piece });
  }
  return tokens;
}
