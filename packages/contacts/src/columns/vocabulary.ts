import { foldText } from '@zdir/strings';
import { DUTCH } from './languages/dutch.js';
import { ENGLISH } from './languages/english.js';
import { FRENCH } from './languages/french.js';
import { GERMAN } from './languages/german.js';
import { ITALIAN } from './languages/italian.js';
import type { Language, Meaning, Topic } from './languages/language.js';
import { PORTUGUESE } from './languages/portuguese.js';
import { SPANISH } from './languages/spanish.js';

/** Where two have the same phrase, the earlier language has its way. */
export const LANGUAGES: readonly Language[] = [ENGLISH, GERMAN, FRENCH, SPANISH, PORTUGUESE, ITALIAN, DUTCH];

type Sense =
  | { readonly kind: 'meaning'; readonly value: Meaning }
  | { readonly kind: 'topic'; readonly value: Topic }
  | { readonly kind: 'label' | 'phoneKind' | 'filler' | 'role' | 'other' | 'body' | 'veto'; readonly value: string };

/** What a word or phrase of a header says. */
export type Term = Sense & { readonly language: Language };

const WORD_LISTS = { filler: 'fillers', role: 'roles', other: 'others', body: 'bodies', veto: 'vetoes' } as const;
const KEYED_LISTS = { meaning: 'meanings', phoneKind: 'phoneKinds', label: 'labels', topic: 'topics' } as const;

const keysOf = (phrases: string): string[] => phrases.split(',').map((phrase) => foldText(phrase));

function* termsOf(language: Language): Generator<[string, Term]> {
  for (const [kind, list] of Object.entries(KEYED_LISTS)) {
    for (const [value, phrases] of Object.entries(language[list])) {
      for (const key of keysOf(phrases)) yield [key, { kind, value, language } as Term];
    }
  }
  for (const [kind, list] of Object.entries(WORD_LISTS)) {
    for (const key of keysOf(language[list])) yield [key, { kind, value: key, language } as Term];
  }
}

let terms: Map<string, Term> | undefined;

/** Looks up a folded phrase, whose words are run together. */
export function lookUpTerm(key: string): Term | undefined {
  terms ??= new Map(LANGUAGES.flatMap((language) => [...termsOf(language)]).reverse());
  return terms.get(key);
}

type ValueList = 'totals' | 'counted' | 'footers' | 'male' | 'female' | 'yesOrNo';
const valueLists = new Map<ValueList, Set<string>>();

/** Whether a folded phrase is in a list of any language. */
export function isListed(list: ValueList, key: string): boolean {
  let keys = valueLists.get(list);
  if (!keys) {
    keys = new Set(LANGUAGES.flatMap((language) => keysOf(language[list])));
    valueLists.set(list, keys);
  }
  return keys.has(key);
}
