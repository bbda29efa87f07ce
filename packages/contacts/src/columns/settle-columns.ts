import { foldText } from '@zdir/strings';
import { type Choice, VALUES_WEIGHED } from './choice.js';
import { type Field, isSingle, NAME_FIELDS } from './fields.js';
import { areMostly, isOrganization } from './value-kinds.js';

/** Mailchimp's export has this header, and its `REGION` is where the subscriber's computer was. */
const MAILCHIMP_HEADER = 'OPTIN_TIME';
/** One address has at most so many columns for its street. */
const STREET_LINES = 3;

/** `Name` beside a first name is the surname, and `Nombre` beside a surname is the first name. */
export function settleNames(choices: readonly Choice[], rows: readonly (readonly string[])[]): void {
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
export function settleNeighbours(choices: readonly Choice[]): void {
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
export function settlePlaces(choices: readonly Choice[]): void {
  const postCodes = choices.filter(({ field }) => field === 'postCode');
  const isBritish = postCodes.some(({ values }) => areMostly(values, (cell) => /^[A-Z]/i.test(cell)));
  const hasRegion = choices.some(({ field }) => field === 'region');
  for (const choice of choices.filter(({ isMapped }) => !isMapped)) {
    const { meaning, standing, header } = choice.reading;
    if (meaning === 'county' && standing === 'sure' && isBritish && !hasRegion) choice.field = 'region';
    if (choice.field === 'postCode' && postCodes.length > 1 && /zip.*4$/i.test(header)) choice.field = 'extra';
  }
}

/** The mapped column is the best, then one that has values, then the plainer header, then one of words and not of ids. */
function rankOf({ isMapped, values, reading }: Choice): number {
  const areIds = areMostly(values, (cell) => /^\d+$/.test(cell));
  const merits = [isMapped, values.length > 0, reading.standing === 'sure', reading.meaning !== 'title', !areIds];
  return merits.reduce((rank, merit) => rank * 2 + Number(merit), 0);
}

/** Of several columns for what there is one of, only the best keeps the field. */
export function dropRivals(choices: readonly Choice[]): void {
  const count = (...fields: Field[]): number => choices.filter(({ field }) => fields.includes(field)).length;
  const hasOneAddress = count('street', 'address') <= STREET_LINES && count('city') <= 1;
  const winners = new Set<string>();
  for (const choice of choices.toSorted((a, b) => rankOf(b) - rankOf(a))) {
    const { field, reading } = choice;
    // Shops write both `Province` and `Province Code`.
    const isRepeatedPart = hasOneAddress && (field === 'region' || field === 'country');
    if (!isSingle(field) && !isRepeatedPart) continue;
    const key = isRepeatedPart ? `${field} ${reading.label} ${reading.number}` : field;
    if (winners.has(key) && !choice.isMapped) choice.field = 'extra';
    winners.add(key);
  }
}
