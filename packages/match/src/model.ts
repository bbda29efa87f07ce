/** What a comparison may ask about all the values of its field. */
export interface FieldValues {
  /** How much a word tells: the logarithm of how many values there are for each that holds it. */
  weightOf(word: string): number;
}

/** A degree of likeness between two values that are not equal. Both numbers are first guesses, which training corrects. */
export interface Level {
  /** How often two records of one thing agree just so. */
  readonly same: number;
  /** How often two unrelated records do. */
  readonly chance: number;
}

/** How the values of a field compare. Every field also has the levels `equal` and `different`. */
export interface Comparison {
  /** The levels between those two, the likest first. */
  readonly levels: Readonly<Record<string, Level>>;
  /** The name of the level of two unequal values, or undefined if they are different. */
  compare(a: string, b: string, values: FieldValues): string | undefined;
}

/** A record's value, or all of them. Give them as they should be compared, such as through `foldText`. Empty is missing. */
export type Values = string | readonly (string | undefined)[] | undefined;

export interface Field<T> {
  value(record: T): Values;
  /** By default, values are equal or different. */
  readonly comparison?: Comparison | undefined;
  /** How often two unrelated records share a value. By default, the list's own values tell. */
  readonly chance?: number | undefined;
  /** Its values are all about as common as each other, as dates are and surnames are not. */
  readonly isEven?: boolean | undefined;
  /** A first guess at how often two records of one thing are at the level `different`. The default is 0.05. */
  readonly differs?: number | undefined;
  /** The most that training may make of that. Without it, "the same" can drift until it takes in a rival. */
  readonly maxDiffers?: number | undefined;
  /** A value that more records than this share, such as a switchboard's number, is no evidence. */
  readonly crowd?: number | undefined;
  /** The levels at which two records are not merged, however likely they are. */
  readonly vetoes?: readonly string[] | undefined;
  /** Those of the vetoes that give way in a list that shows them to be mostly typing errors. */
  readonly maySlip?: readonly string[] | undefined;
  /** The levels that bear a merge out. If any field has some, a pair at none of them is only a question. */
  readonly anchors?: readonly string[] | undefined;
  /** The field that its value may have been swapped with. Both comparisons need a level named `swapped`. */
  readonly swapsWith?: string | undefined;
}

/** Another reason why two records are alike, such as being a book and its sequel. */
export interface Rival {
  /** A first guess at the number of such pairs for each record. With `tiedTo`, for each pair of that other rival. */
  readonly rate: number;
  /** For a rival that looks too much like a duplicate for its number to be learnt, unless it is far the commoner. */
  readonly tiedTo?: string | undefined;
  /** A field that both records must have, for a rival that only explains why that field is alike. */
  readonly needs?: string | undefined;
  /**
   * For each field that is not as between unrelated records: how often it is as between duplicates, which training
   * corrects; or the fixed shares of some of its levels.
   */
  readonly fields: Readonly<Record<string, number | Readonly<Record<string, number>>>>;
}

export interface Model<T> {
  readonly fields: Readonly<Record<string, Field<T>>>;
  /** Only records that share a key are compared. Give each about eight, so that one typo cannot spoil them all. */
  keys(record: T): readonly (string | undefined)[];
  readonly rivals?: Readonly<Record<string, Rival>> | undefined;
}
