import type { Words } from '../tokens/words.js';

/** How a country outside North America writes its addresses. What is left out comes from the general rules. */
export interface CountryRules {
  /** The words of its languages, and any of its own. Of two spellings of a type, the later source's is the standard. */
  readonly words: readonly Words[];
  /** How the street's line is printed. The parser expects the number on the same side. */
  readonly streetLine: '{number} {street}' | '{street} {number}' | '{street}, {number}';
  /**
   * The layout of a label, in the notation of Google's address formats: `%A` for the lines of the street, `%D` the district,
   * `%C` the city, `%S` the region, `%Z` the post code and `%n` a line break. The parser expects the same order.
   */
  readonly format: string;
  /** The layout of an address in Chinese or Japanese characters, which has no spaces. */
  readonly nativeFormat?: string;
  /** A regular expression for its post codes, in capitals. It is empty where there are none. */
  readonly postCode: string;
  /** A regular expression for the first half of a post code, where people write it alone. */
  readonly postalDistrict?: string;
  /** The post codes of the provinces' capitals. Beside any other code, a capital's name is more likely its province's. */
  readonly capitalPostCode?: RegExp;
  /** Whether a capital's post codes cover other towns of its province too, and so do not show that it is the city. */
  readonly hasWidePostalAreas?: boolean;
  /** A word list of regions, besides those of `@zdir/geo`. */
  readonly regions?: string;
  /** Whether a region in brackets after a town is no part of the town's name, though the format has no region. */
  readonly bracketsRegion?: boolean;
  /** Whether a district often stands between the street and the city. */
  readonly hasDistricts: boolean;
  /** Whether few of its streets have more than one word before their type. */
  readonly hasShortStreets?: boolean;
  /** Whether the unit is printed before the building and street. */
  readonly isUnitFirst?: boolean;
  /** Whether a unit with no label is joined to the house number by a slash. */
  readonly joinsUnitBySlash?: boolean;
  /** Whether people often start with the post code and city, and end with the street. */
  readonly isOftenReversed?: boolean;
  /** The words before the number of a post office box. */
  readonly boxLabel: string;
  /** Characters that only this country's addresses have. */
  readonly script?: RegExp;
}

export type OwnRules = Partial<CountryRules>;
