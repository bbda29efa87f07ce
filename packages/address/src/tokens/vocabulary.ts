import { editDistance, foldText } from '@zdir/strings';
import { placeKey, placeKeyOfWord } from '../places/place-key.js';
import { spellingsOf } from '../words/word-list.js';
import { type Kind, kindOf, type Trait } from './traits.js';

/** What a language or a country knows about words. */
export interface Words {
  /** The word list of each trait. `entriesOf` describes the format. */
  readonly lists?: Readonly<Partial<Record<Trait, string>>>;
  /** Traits of words that no list could hold, as patterns for the word as it was typed. */
  readonly patterns?: Readonly<Partial<Record<Trait, RegExp>>>;
  /** Patterns for words that were typed without a space between them. Each group is one word. */
  readonly cuts?: readonly RegExp[];
  /** Types so long that a word one slip away from them is no other word. */
  readonly oftenMisspelt?: string;
}

export interface Word {
  readonly text: string;
  readonly key: string;
  readonly placeKey: string;
  readonly is: Kind;
  readonly startsPhrase: boolean;
  /** Where it starts in the text that it was cut from. */
  readonly offset: number;
}

const FORMS: readonly (readonly [Trait, RegExp])[] = [
  ['digits', /^\d+\.?$/],
  ['hasDigit', /\d/],
  ['longNumber', /\d{3}/],
  ['serial', /^(?:\D*\d){10}|\d{7}|^\d+\/\d+\/\d{4}$/],
  ['fraction', /^\d\/\d$/],
  ['numberedName', /^\d+-[a-z]{4}/i],
  ['ordinal', /^\d+(?:st|nd|rd|th|er|re|[èe]re|i?[èe]me|\.?[ºª°])\.?$/i],
  ['letter', /^(?!\p{sc=Han})\p{L}[.-]?$/u],
  ['short', /^(?:\p{L}\.?){1,2}-?$|^[a-z][-/&][a-z]$|^[IVX]{3}$|^([a-z])\1\1$/iu],
];

/** These are words, though folding leaves nothing of them or makes another word of them. */
const SIGN = /^(?:[#&@%〒]|c\/o?[.:]?|s\/n[.º°]?)$/i;
const keyOf = (text: string): string => (SIGN.test(text) ? text.toLowerCase().replace(/[.:º°]/, '') : foldText(text));
const PLAIN_WORD = /^(?:[A-Za-z][a-z]{3,}|[A-Z]{5,})$/;
const SHORTEST_MISSPELLING = 5;

// Addresses repeat their words, so recent ones are kept by their hash. A table of all would outgrow the processor's cache.
const SLOTS = 4096;
/** A longer slice of a string would keep the whole text that it was cut from in memory. */
const LONGEST_KEPT = 12;

/** The words of one or more languages, ready for looking up. */
export class Vocabulary {
  /** In North America a dash or a bracket separates parts as a comma does. */
  readonly breaksAtPauses: boolean;
  readonly #traits = new Map<string, Trait[]>();
  readonly #kinds = new Map<string, Kind>();
  readonly #phraseStarts = new Set<string>();
  readonly #phrases = new Set<string>();
  readonly #patterns: readonly (readonly [Trait, RegExp])[];
  readonly #cuts: readonly RegExp[];
  readonly #oftenMisspelt: readonly string[];
  readonly #nameKind = kindOf([]);
  readonly #hashes = new Int32Array(SLOTS);
  readonly #recentTexts = new Array<string>(SLOTS).fill('');
  readonly #recentWords = new Array<readonly Word[]>(SLOTS).fill([]);

  constructor(sources: readonly Words[], { breaksAtPauses = false } = {}) {
    this.breaksAtPauses = breaksAtPauses;
    this.#patterns = sources.flatMap(({ patterns = {} }) => Object.entries(patterns) as [Trait, RegExp][]);
    this.#cuts = sources.flatMap(({ cuts = [] }) => cuts);
    this.#oftenMisspelt = sources.flatMap(({ oftenMisspelt = '' }) => spellingsOf(oftenMisspelt)).map(foldText);
    for (const { lists = {} } of sources) {
      for (const [trait, list] of Object.entries(lists)) {
        for (const spelling of spellingsOf(list)) this.#add(spelling, trait as Trait);
      }
    }
  }

  #add(spelling: string, trait: Trait): void {
    let key = '';
    // A backslash stands for a slash, which would separate spellings.
    for (const word of spelling.replace('\\', '/').split('_')) {
      if (key !== '') this.#phraseStarts.add(key);
      key += keyOf(word);
    }
    if (spelling.includes('_')) this.#phrases.add(key);
    this.#traits.set(key, [...(this.#traits.get(key) ?? []), trait]);
  }

  startsPhrase(key: string): boolean {
    return this.#phraseStarts.has(key);
  }

  /** The kind of the phrase whose words' keys, run together, are `key`. */
  phrase(key: string): Kind | undefined {
    return this.#phrases.has(key) ? this.#listedKind(key) : undefined;
  }

  /** The words of a text that has no space in it. There are none if it is only punctuation. */
  lookUp(text: string, hash: number): readonly Word[] {
    const slot = (hash ^ (hash >>> 12)) & (SLOTS - 1);
    const isRecent = this.#hashes[slot] === hash;
    if (isRecent && this.#recentTexts[slot] === text) return this.#recentWords[slot] as readonly Word[];
    const words = PLAIN_WORD.test(text) ? [this.#plainWord(text)] : this.#cut(text, 0);
    // A plain name is quick to read, so it is kept only when it comes again.
    if (text.length <= LONGEST_KEPT && (isRecent || words[0]?.is !== this.#nameKind)) {
      this.#recentTexts[slot] = text;
      this.#recentWords[slot] = words;
    }
    this.#hashes[slot] = hash;
    return words;
  }

  #listedKind(key: string): Kind | undefined {
    const traits = this.#traits.get(key);
    if (!traits) return undefined;
    const kind = this.#kinds.get(key) ?? kindOf(traits);
    this.#kinds.set(key, kind);
    return kind;
  }

  #plainWord(text: string): Word {
    const key = text.toLowerCase();
    const is = this.#listedKind(key) ?? this.#unlistedKind(text, key);
    return { text, key, placeKey: placeKeyOfWord(key), is, startsPhrase: this.startsPhrase(key), offset: 0 };
  }

  #unlistedKind(text: string, key: string): Kind {
    for (const [trait, pattern] of this.#patterns) if (pattern.test(text)) return kindOf([trait]);
    if (key.length < SHORTEST_MISSPELLING) return this.#nameKind;
    for (const type of this.#oftenMisspelt) {
      const isNear = type[0] === key[0] && Math.abs(type.length - key.length) <= 1;
      if (isNear && editDistance(type, key) === 1) return kindOf(['otherType']);
    }
    return this.#nameKind;
  }

  #cut(text: string, offset: number): Word[] {
    for (const pattern of this.#cuts) {
      const pieces = pattern.exec(text)?.slice(1).filter(Boolean);
      if (!pieces || pieces[0] === text) continue;
      let from = 0;
      return pieces.flatMap((piece) => {
        const start = text.indexOf(piece, from);
        from = start + piece.length;
        return this.#cut(piece, offset + start);
      });
    }
    const key = keyOf(text);
    if (key === '') return [];
    const is = kindOf(this.#traitsOf(text, key));
    return [{ text, key, placeKey: placeKey(text), is, startsPhrase: this.startsPhrase(key), offset }];
  }

  #traitsOf(text: string, key: string): Trait[] {
    const matching = [...FORMS, ...this.#patterns].filter(([, pattern]) => pattern.test(text));
    const listed = this.#traits.get(key) ?? [];
    // "A-V" is no avenue.
    const isCode = /^[a-z][-&][a-z]$/i.test(text);
    return [...matching.map(([trait]) => trait), ...(isCode ? [] : listed)];
  }
}
