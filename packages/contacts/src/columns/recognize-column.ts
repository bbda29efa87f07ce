import { ADDRESS_FIELDS, type Field, isSingle } from './fields.js';
import { cutHeader, type HeaderTerms } from './header-terms.js';
import type { Meaning, Topic } from './languages/language.js';
import type { Term } from './vocabulary.js';

/** What a column holds. It is stored as JSON beside its rows. */
export interface Column {
  /** As written; for a column with none, `column 7`. It is the key of whatever goes to `extra`. */
  readonly header: string;
  readonly field: Field;
  /** What the header says of the value, such as `home fax`. */
  readonly label?: string | undefined;
  /** The 2 of `Phone 2`. Columns with the same label and number belong together. */
  readonly number?: string | undefined;
  /** Its field was told from its values. */
  readonly guessed?: true | undefined;
  /** How its cells differ from those of the field's other columns. */
  readonly quirk?: Quirk | undefined;
  /** Those of its vCard property, which are kept if the value goes to `extra`. */
  readonly parameters?: string | undefined;
}

export type Quirk =
  /** A prefix column that may hold job titles too. */
  | 'mayBeJob'
  /** A name column with the surname first, and perhaps no comma. */
  | 'lastFirst'
  /** A name column in which most are organisations, so that a word such as `Patina` is one too. */
  | 'mostlyFirms'
  /** An extra column whose cells are the keys for those of the next column. */
  | 'keyOfNext';

/** What a header alone says. The other columns and the values have the last word. */
export interface HeaderReading {
  readonly header: string;
  /** Undefined if the header names no field. A `role` is a word such as `Donor` alone, and a `label` one such as `Work`. */
  readonly meaning: Meaning | Field | 'role' | 'label' | undefined;
  readonly label?: string | undefined;
  readonly number?: string | undefined;
  readonly lastFirst?: boolean;
  /** The words that say whose value it is, such as `donor`. */
  readonly owner: string;
  /** Whether all of its words are known, or some are not, or they name another person, or rule out every field. */
  readonly standing: 'sure' | 'unsure' | 'other' | 'closed';
}

/** The CSV export marks extra columns so, and they are never taken for a field. */
export const EXTRA_MARK = 'Extra: ';

const NAME_WORDS: readonly Meaning[] = ['name', 'nameOrLast', 'nameOrFirst'];
const KIND_OF: { readonly [M in Meaning]?: Field } = {
  phone: 'phoneLabel',
  email: 'emailLabel',
  address: 'addressLabel',
};

/** What two or three meanings in one header come to. They are in alphabetical order, with any word for a name as `name`. */
const COMBINED: Readonly<Record<string, Meaning>> = {
  'first last': 'name',
  'first name': 'name',
  'last name': 'name',
  'name organization': 'organization',
  'name title': 'title',
  'name nickname': 'nickname',
  'name prefix': 'prefix',
  'name suffix': 'suffix',
  'middle name': 'middle',
  'city name': 'city',
  'country name': 'country',
  'name region': 'region',
  'name street': 'street',
  'birthDate city': 'birthPlace',
  'phone phoneExtension': 'phoneExtension',
  'street streetNumber': 'street',
  'street unit': 'street',
  'city region': 'cityLine',
  'city postCode': 'cityLine',
  'city postCode region': 'cityLine',
  'country region': 'country',
  'prefix title': 'prefix',
};

const valuesOf = (terms: readonly Term[], ...kinds: Term['kind'][]): string[] => [
  ...new Set(terms.filter(({ kind }) => kinds.includes(kind)).map(({ value }) => value)),
];

const isDetail = (meaning: Meaning): boolean =>
  meaning === 'phone' || meaning === 'email' || ADDRESS_FIELDS.includes(meaning as Field);

function combine(given: readonly Meaning[]): Meaning | Field | undefined {
  let meanings = given;
  const drop = (meaning: Meaning): void => {
    if (meanings.length > 1) meanings = meanings.filter((each) => each !== meaning);
  };
  if (meanings.includes('kind')) {
    drop('number');
    if (meanings.length > 2) drop('address');
    const labelled = meanings.find((meaning) => meaning !== 'kind');
    return meanings.length === 2 && labelled ? KIND_OF[labelled] : undefined;
  }
  // `Email address` and `Phone number` say one thing, but `Birth number` is no birth date.
  if (
    meanings.some((meaning) => isDetail(meaning) || meaning === 'phoneExtension' || meaning === 'socialSecurityNumber')
  ) {
    drop('number');
    drop('address');
  }
  if (meanings.length <= 1) return meanings[0];
  const names = new Set(meanings.map((meaning) => (NAME_WORDS.includes(meaning) ? 'name' : meaning)));
  return names.size === 1 ? 'name' : COMBINED[[...names].sort().join(' ')];
}

/** `Nom et prénom`, `Name, Vorname` and `Cognome e nome` put the surname first. */
function isLastFirst([first, second]: readonly Meaning[]): boolean {
  if (first === 'last') return second === 'first' || second === 'nameOrFirst';
  return first === 'nameOrLast' && second === 'first';
}

function meaningsAndLabels(terms: readonly Term[]): { meanings: Meaning[]; labels: string[] } {
  let meanings = valuesOf(terms, 'meaning') as Meaning[];
  const labels = valuesOf(terms, 'label', 'phoneKind');
  // `Name (first)` is the first name, where `Nom et prénom` is the whole.
  if (terms.some(({ value, language }) => (value === 'first' || value === 'last') && language.locale === 'en')) {
    meanings = meanings.filter((meaning) => meaning !== 'nameOrLast');
  }
  const isNumberOnly = meanings.length === 1 && meanings[0] === 'number';
  if (valuesOf(terms, 'phoneKind').length > 0 || (isNumberOnly && labels.length > 0)) meanings.push('phone');
  if (valuesOf(terms, 'body').length > 0 && meanings.some((meaning) => NAME_WORDS.includes(meaning))) {
    const isOfPerson = valuesOf(terms, 'role').length > 0;
    if (!isOfPerson) meanings.push('organization');
  }
  if (meanings.includes('organization') && meanings.some(isDetail)) {
    meanings = meanings.filter((meaning) => meaning !== 'organization');
    labels.unshift('company');
  }
  return { meanings: [...new Set(meanings)], labels };
}

function standingOf({ terms, unknown }: HeaderTerms): HeaderReading['standing'] {
  const vetoes = valuesOf(terms, 'veto', 'topic');
  const isBirthDate = vetoes.join() === 'date' && valuesOf(terms, 'meaning').includes('birthDate');
  if (vetoes.length > 0 && !isBirthDate) return 'closed';
  if (valuesOf(terms, 'other').length > 0) return 'other';
  return unknown.length > 0 ? 'unsure' : 'sure';
}

/** What a header names, whatever its language, case, spacing and punctuation. */
export function readHeader(header: string): HeaderReading {
  if (header.startsWith(EXTRA_MARK)) {
    return { header: header.slice(EXTRA_MARK.length), meaning: undefined, owner: '', standing: 'closed' };
  }
  const cut = cutHeader(header);
  const { terms, unknown, numbers } = cut;
  const { meanings, labels } = meaningsAndLabels(terms);
  const standing = standingOf(cut);
  const owner = [...valuesOf(terms, 'role', 'other'), ...unknown].join(' ');
  const number = numbers.join(' ') || undefined;
  if (standing === 'closed') return { header, meaning: undefined, owner, standing };
  if (meanings.length === 0) {
    if (standing === 'sure' && owner === '' && labels.length > 0)
      return { header, meaning: 'label', label: labels.join(' '), number, owner, standing };
    const isRole = standing === 'sure' && owner !== '';
    return { header, meaning: isRole ? 'role' : undefined, number, owner, standing };
  }
  const meaning = combine(meanings);
  if (!meaning) return { header, meaning, owner, standing: 'closed' };
  const label = labels.join(' ') || undefined;
  if (meaning === 'last' && number === '2') return { header, meaning: 'secondLast', owner, standing };
  if (label && meaning !== 'county' && isSingle(meaning as Field)) {
    // `Billing Name` is the contact's name only where the table has no plainer one.
    return {
      header,
      meaning,
      number,
      owner: `${label} ${owner}`.trim(),
      standing: standing === 'sure' ? 'unsure' : standing,
    };
  }
  return { header, meaning, label, number, owner, standing, lastFirst: isLastFirst(meanings) };
}

/** What the key of an extra value is about, if it is no more than a word for a note, a job title or the like. */
export function topicOf(key: string): Topic | undefined {
  const { terms, unknown } = cutHeader(key);
  const telling = terms.filter(
    ({ kind, value }) => !['filler', 'role', 'label'].includes(kind) && value !== 'organization',
  );
  const topics = new Set(
    telling.map(({ kind, value }) => (value === 'title' ? 'jobTitle' : kind === 'topic' && value)),
  );
  const [topic] = topics;
  return unknown.length === 0 && topics.size === 1 && topic ? (topic as Topic) : undefined;
}
