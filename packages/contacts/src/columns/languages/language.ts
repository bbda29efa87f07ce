import type { Field } from '../fields.js';

/** What an extra value is about, where other programs have a place for it. */
export type Topic = 'jobTitle' | 'department' | 'role' | 'note' | 'url' | 'groups' | 'photo' | 'anniversary' | 'uid';

/** A field, or a word whose field depends on the rest of the header or on the other columns. */
export type Meaning =
  | Exclude<Field, 'extra' | 'phoneLabel' | 'emailLabel' | 'addressLabel'>
  /** The whole name, or the surname beside a first name. */
  | 'nameOrLast'
  /** The whole name, or the first name beside a surname. */
  | 'nameOrFirst'
  /** `Dr.` or `Sales Manager`. */
  | 'title'
  /** The region in Britain and Ireland, but not in America. */
  | 'county'
  /** Of a phone or a house, or any other. */
  | 'number'
  /** The label of a phone, an e-mail address or a postal one. */
  | 'kind';

/** Phrases with commas between them. Their case, accents, spaces and punctuation do not count. */
type Phrases = string;

/** The words of one language's headers. */
export interface Language {
  /** Its tag, for the names of its months. */
  readonly locale: string;
  /** Where it is mostly written, the likeliest country first. */
  readonly countries: readonly string[];
  readonly meanings: { readonly [M in Meaning]?: Phrases };
  /** What tells one phone or address from another, by the English label that is stored. */
  readonly labels: Readonly<Record<string, Phrases>>;
  /** Labels that by themselves head a column of phone numbers. */
  readonly phoneKinds: Readonly<Record<string, Phrases>>;
  readonly topics: { readonly [T in Topic]?: Phrases };
  /** Words that add nothing. */
  readonly fillers: Phrases;
  /** What a list calls the people in it. */
  readonly roles: Phrases;
  /** Other people, whose names and numbers are not the contact's. */
  readonly others: Phrases;
  /** Kinds of organisation: with `name`, such a word heads the organisation's name. */
  readonly bodies: Phrases;
  /** Words that show a column to be about a field, and not to hold it, as in `Email status`. */
  readonly vetoes: Phrases;
  /** What a row of sums starts with, and what such a row counts. */
  readonly totals: Phrases;
  readonly counted: Phrases;
  /** What a line under a table starts with. */
  readonly footers: Phrases;
  readonly male: Phrases;
  readonly female: Phrases;
  readonly yesOrNo: Phrases;
}
