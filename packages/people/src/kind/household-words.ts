import { wordSet } from '../word-lists.js';

/** `and`, as couples write it. */
export const AND = /\s*[&+]\s*|\s+(?:and|und|or)\s+/i;
export const isAnd = wordSet('and und or');
/** Words for `and` that are also initials, parts of names, or links between two surnames. */
export const DOUBTFUL_AND = /\s+(?:y|e|i|et|en|og|och|и)\s+|\s*\/\s*/;

/** What an address book calls its owner's relatives. */
export const isRelative = wordSet('mom mum mommy mummy dad daddy grandma grandpa granny grandad granddad nana cousin');

/** The titles that go with a husband's given names, as in `Mr. and Mrs. Tom Reed`. */
export const isWifesTitle = wordSet('mrs mme madame frau sra mevr mevrouw sigra');

const FAMILY_AFTER = 'family|household|residence|ailesi';
const FAMILY_BEFORE =
  'familie|famille|familia|família|famiglia|fam\\.|eheleute|ehepaar|gezin|family|familien|familjen|rodzina|семья';

/** Any word of those two lists. */
export const isFamilyWord = wordSet(() => `${FAMILY_AFTER}|${FAMILY_BEFORE}`.replaceAll('|', ' '));

/** The ways to name a family. The group holds its surname, or the name of its head. */
export const FAMILY_FORMS: readonly RegExp[] = [
  /^(.+?)\s+(?:and|&|und|et|y|e|en)\s+(?:family|familie|famille|familia|família|famiglia|wife|husband|spouse|frau|guest|children|kids)$/i,
  new RegExp(`^(?:the\\s+)?(.+?)\\s+(?:${FAMILY_AFTER})$`, 'i'),
  new RegExp(`^(?:(?:la|die|de|the)\\s+)?(?:${FAMILY_BEFORE})\\s+(?:of\\s+)?(.+)$`, 'i'),
  /^(.+?)\s*(?:ご?夫妻|夫妇|夫婦|ご?一家|ご?家族|가족|부부|család)$/,
];

/** `The Smiths`. */
export const PLURAL_FAMILY = /^the\s+(\p{L}[\p{L}'’-]+s)$/iu;

/** `Smith` for `Smiths`, and `Jones` for `Joneses`. */
export const singularOf = (plural: string): string => plural.replace(/(?<=s|x|z|ch|sh)es$|['’]?s$/i, '');
