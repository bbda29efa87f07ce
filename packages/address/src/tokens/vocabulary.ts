import { foldText } from '@zdir/strings';
import { placeKey, shortForms } from '../places/place-key.js';
import { isOneSlipFrom } from '../words/spelling.js';
import { spellingsOf } from '../words/word-list.js';
import { type Kind, kindOf, type Trait } from './traits.js';
import { keyOf, listingsOf, type Words } from './words.js';

export interface Word {
  readonly text: string;
  readonly key: string;
  readonly placeKey: string;
  readonly is: Kind;
  readonly startsPhrase: boolean;
  /** Where it starts in the text that it was cut from. */
  readonly offset: number;
}

/** What the lists say of one key. */
interface Entry {
  readonly traits: Trait[];
  /** Made from the traits on first need. */
  kind: Kind | undefined;
  placeKey: string;
  isPhrase: boolean;
  startsPhrase: boolean;
}

const FORMS: readonly (readonly [Trait, RegExp])[] = [
  ['digits', /^\d+\.?$/],
  ['hasDigit', /\d/],
  ['longNumber', /\d{3}/],
  ['serial', /^(?:\D*\d){10}|\d{7}|^\d+\/\d+\/\d{4}$/],
  ['fraction', /^\d\/\d$/],
  ['numberedName', /^\d+-[a-z]{4}|^[a-z]{3,}-\d/i],
  [
    'ordinal',
    /^\d+(?:st|nd|rd|th|er|re|[èe]re|i?[èe]me|\.?[ºª°])\.?$|^\d+-(?:[^\P{L}\p{sc=Latin}]{2,3}|[йяе]|c[iu]|oji)$/iu,
  ],
  ['letter', /^(?!\p{sc=Han})\p{L}[.-]?$/u],
  ['short', /^(?:\p{L}\.?){1,2}-?$|^[a-z][-/&][a-z]$|^[IVX]{3}$|^([a-z])\1\1$/iu],
];

function kindOfEntry(entry: Entry): Kind {
  entry.kind ??= kindOf(entry.traits);
  return entry.kind;
}

/** A text that was cut into words. Cutting is slow and addresses repeat their words, so recent ones are kept by their hash. */
interface Recent {
  readonly hash: number;
  readonly text: string;
  readonly words: readonly Word[];
}

const SLOT_BITS = 12;
const SLOTS = 1 << SLOT_BITS;
/** A text may be in either of two neighbouring slots, so that two frequent ones with one slot are both kept. */
const WAYS = 2;
const LETTER_A = 97;
/** A longer slice of a string would keep the whole text that it was cut from in memory. */
const LONGEST_KEPT = 12;

/** The words of one or more languages, ready for looking up. */
export class Vocabulary {
  /** In North America a dash or a bracket separates parts as a comma does. */
  readonly breaksAtPauses: boolean;
  readonly #entries = new Map<string, Entry>();
  readonly #streetEndings: readonly RegExp[];
  readonly #patterns: readonly (readonly [Trait, RegExp])[];
  readonly #cuts: readonly RegExp[];
  /** By their first letter, from A to Z. */
  readonly #oftenMisspelt: (string[] | undefined)[] = new Array(26).fill(undefined);
  readonly #nameKind = kindOf([]);
  readonly #streetKind = kindOf(['wholeStreet']);
  readonly #typeKind = kindOf(['otherType']);
  readonly #recent = new Array<Recent | undefined>(SLOTS).fill(undefined);

  constructor(sources: readonly Words[], { breaksAtPauses = false } = {}) {
    this.breaksAtPauses = breaksAtPauses;
    this.#patterns = sources.flatMap(({ patterns = {} }) => Object.entries(patterns) as [Trait, RegExp][]);
    this.#streetEndings = sources.flatMap(({ streetEndings }) => streetEndings ?? []);
    for (const [word, short] of shortForms()) this.#entry(word).placeKey = short;
    this.#cuts = sources.flatMap(({ cuts = [] }) => cuts);
    for (const type of sources.flatMap(({ oftenMisspelt = '' }) => spellingsOf(oftenMisspelt)).map(foldText)) {
      const letter = type.charCodeAt(0) - LETTER_A;
      this.#oftenMisspelt[letter] = [...(this.#oftenMisspelt[letter] ?? []), type];
    }
    for (const source of sources) {
      for (const { trait, key, beginnings } of listingsOf(source)) {
        for (const beginning of beginnings) this.#entry(beginning).startsPhrase = true;
        const entry = this.#entry(key);
        entry.isPhrase ||= beginnings.length > 0;
        entry.traits.push(trait);
      }
    }
  }

  #entry(key: string): Entry {
    const known = this.#entries.get(key);
    if (known) return known;
    const entry = { traits: [], kind: undefined, placeKey: key, isPhrase: false, startsPhrase: false };
    this.#entries.set(key, entry);
    return entry;
  }

  startsPhrase(key: string): boolean {
    return this.#entries.get(key)?.startsPhrase ?? false;
  }

  /** The kind of the phrase whose words' keys, run together, are `key`. */
  phrase(key: string): Kind | undefined {
    const entry = this.#entries.get(key);
    return entry?.isPhrase ? kindOfEntry(entry) : undefined;
  }

  /** The word of a text that is four letters or more and nothing else, as most names are. No pattern applies to it. */
  plainWord(text: string): Word {
    const key = text.toLowerCase();
    const entry = this.#entries.get(key);
    const is = entry?.traits.length ? kindOfEntry(entry) : this.#unlistedKind(text, key);
    return { text, key, placeKey: entry?.placeKey ?? key, is, startsPhrase: entry?.startsPhrase ?? false, offset: 0 };
  }

  /** The words of any other text that has no space in it. There are none if it is only punctuation. */
  lookUp(text: string, hash: number): readonly Word[] {
    const slot = (hash ^ (hash >>> SLOT_BITS)) & (SLOTS - 1);
    for (let way = 0; way < WAYS; way++) {
      const recent = this.#recent[slot ^ way];
      if (recent?.hash === hash && recent.text === text) return recent.words;
    }
    const words = this.#cut(text, 0);
    if (text.length <= LONGEST_KEPT) {
      this.#recent[slot ^ 1] = this.#recent[slot] ?? this.#recent[slot ^ 1];
      this.#recent[slot] = { hash, text, words };
    }
    return words;
  }

  #unlistedKind(text: string, key: string): Kind {
    for (const ending of this.#streetEndings) if (ending.test(text)) return this.#streetKind;
    const types = this.#oftenMisspelt[key.charCodeAt(0) - LETTER_A];
    if (types) for (const type of types) if (isOneSlipFrom(key, type)) return this.#typeKind;
    return this.#nameKind;
  }

  #cut(text: string, offset: number): Word[] {
    for (const pattern of this.#cuts) {
      const pieces = pattern.exec(text)?.slice(1).filter(Boolean);
      if (!pieces) continue;
      if (pieces[0] === text) break;
      let from = 0;
      return pieces.flatMap((piece) => {
        const start = text.indexOf(piece, from);
        from = start + piece.length;
        return this.#cut(piece, offset + start);
      });
    }
    const key = keyOf(text);
    if (key === '' || (key === '/' && !this.#entries.has(key))) return [];
    const is = kindOf(this.#traitsOf(text, key));
    return [{ text, key, placeKey: placeKey(text), is, startsPhrase: this.startsPhrase(key), offset }];
  }

  #traitsOf(text: string, key: string): Trait[] {
    const matching = [...FORMS, ...this.#patterns].filter(([, pattern]) => pattern.test(text));
    const listed = this.#entries.get(key)?.traits ?? [];
    const ending: Trait[] = this.#streetEndings.some((pattern) => pattern.test(text)) ? ['wholeStreet'] : [];
    // "A-V" is no avenue.
    const isCode = /^[a-z][-&][a-z]$/i.test(text);
    return [...matching.map(([trait]) => trait), ...ending, ...(isCode ? [] : listed)];
  }
}
