import { foldText } from '@zdir/strings';
import { type ColumnMap, mappedFields } from './column-map.js';
import { ADDRESS_FIELDS, FIELD_TITLES, type Field, isSingle, NAME_FIELDS } from './fields.js';
import { arePersonNames, arePhones, type Candidate, guessByValues } from './guess-by-values.js';
import { type Column, type HeaderReading, type Quirk, readHeader } from './recognize-column.js';
import {
  areMostly,
  isEmail,
  isOrganization,
  isPersonName,
  isTitle,
  isWords,
  isYesOrNo,
  mayBePhone,
  shareOf,
} from './value-kinds.js';

/** A table's headers, which are empty if it has none, and its first rows. */
export interface TableSample {
  readonly headers: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

interface Choice extends Candidate {
  readonly reading: HeaderReading;
  readonly isMapped: boolean;
}

const VALUES_WEIGHED = 60;
/** Fewer names than this say nothing of the next. */
const FEWEST_FIRMS = 5;
const NEARLY_ALL = 0.8;
const MANY = 0.4;
const FEW = 0.2;
const MAIL_TYPE = /^(?:SMTP|EX|html|text)$/;
const NAME_MEANINGS: readonly unknown[] = ['name', 'nameOrLast', 'nameOrFirst', 'first', 'last'];
const FIELD_OF_MEANING: Readonly<Record<string, Field>> = {
  nameOrLast: 'name',
  nameOrFirst: 'name',
  role: 'name',
  title: 'prefix',
};
/** Mailchimp's export has this header, and its `REGION` is where the subscriber's computer was. */
const MAILCHIMP_HEADER = 'OPTIN_TIME';
/** Outlook's export has these, and its `Title` is never a job. */
const OUTLOOK_HEADERS = ['Job Title', 'Business Street'];
const CUSTOM_LABEL = /^Custom Field \d+ - (?:Label|Type)$/;

function fieldOf({ meaning }: HeaderReading): Field {
  if (meaning === undefined) return 'extra';
  return FIELD_OF_MEANING[meaning] ?? (Object.hasOwn(FIELD_TITLES, meaning) ? (meaning as Field) : 'extra');
}

function readingAt(headers: readonly string[], index: number): HeaderReading {
  const header = headers[index] ?? '';
  const reading = readHeader(header);
  if (header === '') return { ...reading, header: `column ${index + 1}` };
  const isOutlooksPrefix = header === 'Title' && OUTLOOK_HEADERS.every((other) => headers.includes(other));
  return isOutlooksPrefix ? { ...reading, meaning: 'prefix' } : reading;
}

function valuesAt(rows: TableSample['rows'], index: number): string[] {
  const values: string[] = [];
  for (const row of rows) {
    if (row[index] && values.push(row[index]) === VALUES_WEIGHED) break;
  }
  return values;
}

/** Whose name the rows bear: nobody's in particular, or the `donor` of `Donor Name`. Undefined if no header has a name. */
function subjectOf(choices: readonly Choice[]): string | undefined {
  const names = choices.filter(({ reading }) => NAME_MEANINGS.includes(reading.meaning));
  const isPart = ({ reading }: Choice): boolean => reading.meaning === 'first' || reading.meaning === 'last';
  const areNames = (choice: Choice): boolean =>
    isPart(choice) ? areMostly(choice.values, isWords) : arePersonNames(choice.values);
  const sure = names.find(({ reading }) => reading.standing === 'sure');
  if (sure) return sure.reading.owner;
  if (choices.some(({ reading, values }) => reading.meaning === 'role' && arePersonNames(values))) return undefined;
  const ownersDetails = (choice: Choice): boolean =>
    choices.some(
      ({ reading }) =>
        reading.owner === choice.reading.owner && !isSingle(fieldOf(reading)) && fieldOf(reading) !== 'extra',
    );
  return (names.find(areNames) ?? names.find(ownersDetails))?.reading.owner;
}

/** Whether the values bear out a header with words that are not known, such as `Camper Email`. */
function isBorneOut({ reading, values }: Choice, choices: readonly Choice[]): boolean {
  const field = fieldOf(reading);
  if (field === 'email') return areMostly(values, isEmail);
  if (field === 'phone') return areMostly(values, mayBePhone);
  if (field === 'organization') return reading.owner.split(' ').length <= 2 && areMostly(values, isOrganization);
  if (!ADDRESS_FIELDS.includes(field) || areMostly(values, isYesOrNo)) return false;
  const parts = choices.filter((other) => ADDRESS_FIELDS.includes(fieldOf(other.reading)));
  if (
    parts.some(
      (other) => other.reading.standing === 'sure' && ['address', 'street', 'city'].includes(fieldOf(other.reading)),
    )
  )
    return false;
  const ownParts = parts.filter((other) => other.reading.owner === reading.owner);
  return ownParts.length > 1 || (field === 'address' && areMostly(values, (cell) => /\d.* |\s.*\d/.test(cell)));
}

/** Takes each header at its word, unless it speaks of somebody else or its values say otherwise. */
function believeHeaders(choices: readonly Choice[]): void {
  const subject = subjectOf(choices);
  const strangers = choices
    .filter(
      ({ reading }) => NAME_MEANINGS.includes(reading.meaning) && reading.owner !== '' && reading.owner !== subject,
    )
    .filter(({ reading }) => subject !== undefined && (reading.standing !== 'sure' || subject !== ''))
    .map(({ reading }) => reading.owner);
  for (const choice of choices) {
    const { owner, standing, meaning } = choice.reading;
    if (choice.isMapped || meaning === undefined) continue;
    const isStrangers =
      strangers.includes(owner) && !(standing === 'sure' && !NAME_MEANINGS.includes(meaning) && owner === 'contact');
    const isOwn = (standing === 'sure' || owner === subject) && !isStrangers;
    if (isOwn || (standing === 'unsure' && !isStrangers && isBorneOut(choice, choices)))
      choice.field = fieldOf(choice.reading);
  }
}

/** `Contact`, `Home` and `Address` may hold e-mail addresses, and the first two phone numbers. */
function fieldByValues({ field, values, reading }: Choice, country: string | undefined): Field | undefined {
  const { meaning, owner, standing } = reading;
  const isVague = standing === 'sure' && (meaning === 'role' || meaning === 'number' || meaning === 'label');
  if (!isVague && field !== 'address' && field !== 'name') return undefined;
  if (shareOf(values, (cell) => !cell.includes('<') && isEmail(cell)) > NEARLY_ALL) return 'email';
  // Bare digits under `Customer` or `Number` may be any number.
  const hintsAtPhones = meaning === 'label' || owner === 'contact';
  return isVague && (hintsAtPhones ? areMostly(values, mayBePhone) : arePhones(values, country)) ? 'phone' : undefined;
}

/** `Email` may hold the answer to whether one may be sent, and `Title` only jobs. */
function isBelied({ field, values, reading }: Choice): boolean {
  // Outlook's `E-mail Type` is the way in which mail is sent, and Mailchimp's is its format.
  if (field === 'emailLabel') return !/ - |label/i.test(reading.header) && values.every((cell) => MAIL_TYPE.test(cell));
  if (values.length === 0) return false;
  if (reading.meaning === 'role') return !areMostly(values, (cell) => /\p{L}{2}/u.test(cell) && !isYesOrNo(cell));
  if (reading.meaning === 'title') return shareOf(values, isTitle) < MANY;
  return (field === 'email' || field === 'phone') && values.length > 1 && values.every(isYesOrNo);
}

function heedValues(choice: Choice, country: string | undefined): void {
  const field = fieldByValues(choice, country);
  if (field) {
    choice.field = field;
    choice.guessed = true;
  } else if (isBelied(choice)) choice.field = 'extra';
}

/** `Name` beside a first name is the surname, and `Nombre` beside a surname is the first name. */
function settleNames(choices: readonly Choice[], rows: TableSample['rows']): void {
  const indexOf = (field: Field): number => choices.findIndex((choice) => choice.field === field);
  const holds = (whole: number, part: number): boolean => {
    const both = rows.slice(0, VALUES_WEIGHED).filter((row) => row[whole] && row[part]);
    const holding = both.filter(
      (row) => row[whole]?.includes(' ') && foldText(row[whole]).includes(foldText(row[part] as string)),
    );
    return holding.length * 2 > both.length;
  };
  for (const [index, choice] of choices.entries()) {
    if (choice.isMapped || choice.field !== 'name') continue;
    const { meaning } = choice.reading;
    const first = indexOf('first');
    const last = indexOf('last');
    const hasOtherName = choices.some((other) => other !== choice && NAME_FIELDS.includes(other.field));
    if (meaning === 'nameOrLast' && first >= 0 && last < 0 && !holds(index, first)) choice.field = 'last';
    else if (meaning !== 'name' && meaning !== 'role' && last >= 0 && first < 0 && !holds(index, last))
      choice.field = 'first';
    else if (hasOtherName && indexOf('organization') < 0 && areMostly(choice.values, isOrganization))
      choice.field = 'organization';
    else if (
      meaning === 'role' &&
      choices.some((other) => other.reading.meaning !== 'role' && NAME_FIELDS.includes(other.field))
    )
      choice.field = 'extra';
  }
  // In Brazil, the `Apelido` beside a `Sobrenome` is a nickname.
  const surnames = choices.filter(({ field }) => field === 'last');
  const nickname = surnames.find(({ reading, isMapped }) => !isMapped && foldText(reading.header) === 'apelido');
  if (nickname && surnames.length > 1) nickname.field = 'nickname';
}

/** Decides the columns that mean something only beside certain others. */
function settleNeighbours(choices: readonly Choice[]): void {
  const has = (field: Field): boolean => choices.some((choice) => choice.field === field);
  const isMailchimp = choices.some(({ reading }) => reading.header === MAILCHIMP_HEADER);
  for (const [index, choice] of choices.entries()) {
    if (choice.isMapped) continue;
    const { field, reading, values } = choice;
    const besideStreet =
      ['street', 'address'].includes(choices[index - 1]?.field ?? '') ||
      (index > 0 && choices[index + 1]?.field === 'street');
    if (field === 'extra' && reading.meaning === 'number' && reading.owner === '' && besideStreet)
      choice.field = 'streetNumber';
    else if (
      field === 'birthDate' &&
      has('birthMonth') &&
      !has('birthDay') &&
      values.every((cell) => /^\d\d?$/.test(cell))
    )
      choice.field = 'birthDay';
    else if (field === 'region' && isMailchimp && reading.header === 'REGION') choice.field = 'extra';
  }
  const isWholeDate = has('birthMonth') && has('birthDay');
  for (const choice of choices) {
    if (!choice.isMapped && !isWholeDate && ['birthYear', 'birthMonth', 'birthDay'].includes(choice.field))
      choice.field = 'extra';
  }
}

/** A county is the region beside post codes with letters, and four digits beside a ZIP code are no post code of their own. */
function settlePlaces(choices: readonly Choice[]): void {
  const postCodes = choices.filter(({ field }) => field === 'postCode');
  const isBritish = postCodes.some(({ values }) => areMostly(values, (cell) => /^[A-Z]/i.test(cell)));
  const hasRegion = choices.some(({ field }) => field === 'region');
  for (const choice of choices.filter(({ isMapped }) => !isMapped)) {
    const { meaning, standing, header } = choice.reading;
    if (meaning === 'county' && standing === 'sure' && isBritish && !hasRegion) choice.field = 'region';
    if (choice.field === 'postCode' && postCodes.length > 1 && /zip.*4$/i.test(header)) choice.field = 'extra';
  }
}

/** Of two columns for what there is one of, the mapped one wins, then the one that has values, then the plainer header. */
function dropRivals(choices: readonly Choice[]): void {
  const rank = ({ isMapped, values, reading }: Choice): number =>
    [
      isMapped,
      values.length > 0,
      reading.standing === 'sure',
      reading.meaning !== 'title',
      !areMostly(values, (cell) => /^\d+$/.test(cell)),
    ].reduce((sum: number, holds) => sum * 2 + Number(holds), 0);
  const winners = new Set<string>();
  const hasOneStreet =
    choices.filter(({ field }) => field === 'street' || field === 'address' || field === 'city').length <= 3 &&
    choices.filter(({ field }) => field === 'city').length <= 1;
  for (const choice of choices.toSorted((a, b) => rank(b) - rank(a))) {
    const { field, reading } = choice;
    // Shops write both `Province` and `Province Code`.
    const isRepeatedPart = hasOneStreet && (field === 'region' || field === 'country');
    if (!isSingle(field) && !isRepeatedPart) continue;
    const key = isRepeatedPart ? `${field} ${reading.label} ${reading.number}` : field;
    if (winners.has(key) && !choice.isMapped) choice.field = 'extra';
    winners.add(key);
  }
}

const areFirms = (values: readonly string[]): boolean =>
  shareOf(values, isOrganization) >= MANY && shareOf(values, isPersonName) < FEW;

function quirkOf({ field, reading, values }: Choice, next: Choice | undefined): Quirk | undefined {
  if (field === 'prefix' && reading.meaning === 'title') return 'mayBeJob';
  if (field === 'name' && reading.lastFirst) return 'lastFirst';
  if (field === 'name' && values.length >= FEWEST_FIRMS && areFirms(values)) return 'mostlyFirms';
  const isPair =
    CUSTOM_LABEL.test(reading.header) && next?.field === 'extra' && next.reading.header.endsWith(' - Value');
  return field === 'extra' && isPair ? 'keyOfNext' : undefined;
}

/** Decides what each column holds, by the map, the header's words, the other columns and the values, in that order. */
export function chooseColumns(
  { headers, rows }: TableSample,
  { map, country }: { readonly map: ColumnMap; readonly country?: string | undefined },
): Column[] {
  const mapped = mappedFields(headers, map);
  // Whoever maps a file with no header has said which columns matter.
  const mayGuess = headers.some(Boolean) || !mapped.some(Boolean);
  const choices = headers.map((_, index): Choice => {
    const reading = readingAt(headers, index);
    const isMapped = mapped[index] !== undefined;
    const isOpen = mayGuess && !isMapped && (reading.standing === 'sure' || reading.standing === 'unsure');
    return { reading, isMapped, isOpen, field: mapped[index] ?? 'extra', values: valuesAt(rows, index) };
  });
  believeHeaders(choices);
  for (const choice of choices)
    if (choice.isOpen || (!choice.isMapped && choice.field !== 'extra')) heedValues(choice, country);
  settleNames(choices, rows);
  settleNeighbours(choices);
  settlePlaces(choices);
  guessByValues(choices, country);
  dropRivals(choices);
  return choices.map((choice, index): Column => {
    const { field, reading, guessed } = choice;
    const quirk = quirkOf(choice, choices[index + 1]);
    if (field === 'extra') return { header: reading.header, field, quirk };
    return { header: reading.header, field, label: reading.label, number: reading.number, guessed, quirk };
  });
}
