import { lazy } from '../words/word-list.js';
import { at, isApart, join, joinKeys, type Token } from './token.js';
import { type Kind, kindOf } from './traits.js';
import type { Vocabulary, Word } from './vocabulary.js';

// What a character does. Those of words are bits, so that one number says which a word has.
const SMALL = 1;
const CAPITAL = 2;
const DIGIT = 4;
const OTHER = 8;
const SPACE = 16;
const BREAK = 17;
const PAUSE = 18;
/** `#` is a word of its own, with or without spaces. */
const SIGN = 19;

const ASCII = 128;
const HASH_FACTOR = 31;
/** A hash of 30 bits is a small integer to the engine, and so needs no memory of its own. */
const HASH_BITS = 0x3fffffff;
const roles = lazy(() => {
  const table = new Uint8Array(ASCII).fill(OTHER);
  const alphabet = 'abcdefghijklmnopqrstuvwxyz';
  const characters = {
    [SMALL]: alphabet,
    [CAPITAL]: alphabet.toUpperCase(),
    [DIGIT]: '0123456789',
    [SPACE]: ' \t"',
    [BREAK]: ',;|\r\n',
    [PAUSE]: '()',
    [SIGN]: '#',
  };
  for (const [role, list] of Object.entries(characters)) {
    for (const character of list) table[character.charCodeAt(0)] = Number(role);
  }
  return table;
});

const SHORTEST_PLAIN_WORD = 4;

/** Whether letters are too many to be a code such as `III` or `APTB`. Takes the roles of the first character and of the rest. */
function isPlainWord(length: number, first: number, rest: number): boolean {
  if (rest === SMALL) return first <= CAPITAL && length >= SHORTEST_PLAIN_WORD;
  return rest === CAPITAL && first === CAPITAL && length > SHORTEST_PLAIN_WORD;
}

const LONG_DIGITS = 3;
const SERIAL_DIGITS = 7;
const numberKinds = lazy(() => ({
  short: kindOf(['digits', 'hasDigit']),
  long: kindOf(['digits', 'hasDigit', 'longNumber']),
  serial: kindOf(['digits', 'hasDigit', 'longNumber', 'serial']),
  zipPlus4: kindOf(['hasDigit', 'longNumber']),
}));

export const ZIP_PLUS_4 = /^\d{5}-\d{4}$/;

/** Numbers seldom repeat and need no word list, so they go past the vocabulary. */
function kindOfNumber(digits: number): Kind {
  const { short, long, serial } = numberKinds();
  if (digits >= SERIAL_DIGITS) return serial;
  return digits >= LONG_DIGITS ? long : short;
}

function numberWord(text: string, key: string, is: Kind): Word {
  return { text, key, placeKey: key, is, startsPhrase: false, offset: 0 };
}

class Tokenizer {
  readonly tokens: Token[] = [];
  readonly #vocabulary: Vocabulary;
  #opens = true;
  #pauses = false;
  /** The indexes of the tokens that may start a phrase, if there are any. */
  #phraseStarts: number[] | undefined;

  constructor(vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
  }

  read(text: string): void {
    const table = roles();
    for (let i = 0; i < text.length; ) {
      const from = i;
      let hash = text.charCodeAt(i++);
      const role = hash < ASCII ? (table[hash] as number) : OTHER;
      if (role === BREAK) this.#opens = true;
      if (role === PAUSE) this.#pause();
      if (role >= SPACE && role !== SIGN) continue;
      let rest = 0;
      for (; role !== SIGN && i < text.length; i++) {
        const code = text.charCodeAt(i);
        const next = code < ASCII ? (table[code] as number) : OTHER;
        if (next >= SPACE) break;
        rest |= next;
        hash = (Math.imul(hash, HASH_FACTOR) + code) & HASH_BITS;
      }
      const piece = text.slice(from, i);
      const word = this.#simpleWord(piece, role, rest);
      if (word) this.#addWord(word, from);
      else this.#addPiece(piece, from, hash);
    }
    if (this.#phraseStarts) this.#joinPhrases(this.#phraseStarts);
  }

  #pause(): void {
    this.#pauses = true;
    this.#opens ||= this.#vocabulary.breaksAtPauses;
  }

  /** The word of a piece that needs no cutting. Takes the roles of its first character and of the rest. */
  #simpleWord(piece: string, first: number, rest: number): Word | undefined {
    if ((first | rest) === DIGIT) return numberWord(piece, piece, kindOfNumber(piece.length));
    if (isPlainWord(piece.length, first, rest)) return this.#vocabulary.plainWord(piece);
    if (first !== DIGIT || !ZIP_PLUS_4.test(piece)) return undefined;
    return numberWord(piece, piece.replace('-', ''), numberKinds().zipPlus4);
  }

  #addPiece(text: string, from: number, hash: number): void {
    // A slash joins two streets only after the type of the first.
    const isSeparator = text === '/' && !at(this.tokens, this.tokens.length - 1).is.plainType;
    const words = isSeparator ? [] : this.#vocabulary.lookUp(text, hash);
    // Punctuation that stands alone, such as a dash, only separates.
    if (words.length === 0 && text !== '.' && text !== ':') this.#pause();
    let end = 0;
    for (const word of words) {
      if (word.offset > end && !this.#vocabulary.breaksAtPauses) this.#pause();
      this.#addWord(word, from + word.offset);
      end = word.offset + word.text.length;
    }
    if (end > 0 && end < text.length && !this.#vocabulary.breaksAtPauses) this.#pause();
  }

  #addWord({ text, key, placeKey, is, startsPhrase }: Word, from: number): void {
    if (startsPhrase) {
      this.#phraseStarts ??= [];
      this.#phraseStarts.push(this.tokens.length);
    }
    const to = from + text.length;
    this.tokens.push({ is, opens: this.#opens, pauses: this.#pauses, text, key, placeKey, from, to });
    this.#opens = false;
    this.#pauses = false;
  }

  /** Makes one token of each phrase of the vocabulary, such as `P. O. Box`. */
  #joinPhrases(starts: readonly number[]): void {
    let removed = 0;
    let next = 0;
    for (const start of starts) {
      if (start < next) continue;
      const count = this.#joinPhrase(start - removed);
      removed += count - 1;
      next = start + count;
    }
  }

  /** Gives the number of tokens in the longest phrase that starts at `start`, or 1. */
  #joinPhrase(start: number): number {
    const { tokens } = this;
    const first = at(tokens, start);
    let is: Kind | undefined;
    let end = start + 1;
    let key = first.key;
    for (let i = start + 1; !isApart(at(tokens, i)); i++) {
      key += at(tokens, i).key;
      const phrase = this.#vocabulary.phrase(key);
      if (phrase) end = i + 1;
      is = phrase ?? is;
      if (!this.#vocabulary.startsPhrase(key)) break;
    }
    if (!is) return 1;
    const words = tokens.slice(start, end);
    const { opens, pauses, from } = first;
    const placeKey = words.reduce((joined, word) => joined + word.placeKey, '');
    const { to } = at(tokens, end - 1);
    tokens.splice(start, words.length, {
      is,
      opens,
      pauses,
      text: join(tokens, start, end),
      key: joinKeys(tokens, start, end),
      placeKey,
      from,
      to,
    });
    return words.length;
  }
}

/** Splits text that has been through `tidy`. */
export function tokenize(text: string, vocabulary: Vocabulary): Token[] {
  const tokenizer = new Tokenizer(vocabulary);
  tokenizer.read(text);
  return tokenizer.tokens;
}
