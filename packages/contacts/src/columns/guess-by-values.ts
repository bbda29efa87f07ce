import { lookupFirstName } from '@zdir/geo/first-name';
import { lookupState } from '@zdir/geo/state';
import { ADDRESS_FIELDS, type Field, NAME_FIELDS } from './fields.js';
import {
  areMostly,
  isCountry,
  isEmail,
  isFirstName,
  isOrganization,
  isPersonName,
  isPostCode,
  isStreet,
  isWholeAddress,
  isWords,
  isWrittenAsPhone,
  mayBePhone,
  shareOf,
  type ValueTest,
} from './value-kinds.js';

/** A column whose field is being decided. */
export interface Candidate {
  field: Field;
  guessed?: true | undefined;
  /** Its first few cells that are not empty. */
  readonly values: readonly string[];
  /** Whether its values may decide, because no header or map has. */
  readonly isOpen: boolean;
}

/** Of a column of phones, this share must be written as only phones are. The others may be bare digits. */
const WRITTEN_AS_PHONES = 0.4;
/** The table of first names is American, and knows fewer of another country's. */
const KNOWN_NAMES = 0.5;
/** Names mostly differ. A column that repeats a few holds, say, the staff who made the entries. */
const DIFFERENT_NAMES = 0.5;

const isVaried = (values: readonly string[]): boolean => new Set(values).size >= values.length * DIFFERENT_NAMES;
const isState: ValueTest = (cell) => ['US', 'CA', 'AU'].some((country) => lookupState(cell, { country }));

export const arePersonNames = (values: readonly string[]): boolean =>
  shareOf(values, isPersonName) >= KNOWN_NAMES && isVaried(values);

export const arePhones = (values: readonly string[], country: string | undefined): boolean =>
  areMostly(values, mayBePhone) && shareOf(values, (cell) => isWrittenAsPhone(cell, country)) >= WRITTEN_AS_PHONES;

const isFree = (column: Candidate | undefined): column is Candidate =>
  column?.isOpen === true && column.field === 'extra' && column.values.length > 0;

function guess(column: Candidate, field: Field): void {
  column.field = field;
  column.guessed = true;
}

/** How common some words are as first names, as the mean logarithm of their births. */
function commonness(values: readonly string[]): number {
  const births = values.map((value) => lookupFirstName(value)).map((name) => (name ? name.female + name.male : 1));
  return births.reduce((sum, count) => sum + Math.log(count), 0) / values.length;
}

/** A column of first names counts only with a column of surnames beside it. */
function guessNameParts(columns: readonly Candidate[]): boolean {
  const knownShare = (column: Candidate): number =>
    isFree(column) && isVaried(column.values) ? shareOf(column.values, isFirstName) : 0;
  const areSurnames = (column: Candidate | undefined): column is Candidate =>
    isFree(column) && areMostly(column.values, (cell) => isWords(cell) && cell.length > 1 && !isPersonName(cell));
  const at = columns.findIndex((column) => knownShare(column) >= KNOWN_NAMES && areSurnames(column));
  const found = columns[at];
  const beside = [columns[at - 1], columns[at + 1]].find(areSurnames);
  if (!found || !beside) return false;
  // Many surnames are first names too, but rarer ones.
  const isTurned = commonness(beside.values) > commonness(found.values);
  guess(found, isTurned ? 'last' : 'first');
  guess(beside, isTurned ? 'first' : 'last');
  return true;
}

function guessName(columns: readonly Candidate[]): void {
  const whole = columns.find((column) => isFree(column) && arePersonNames(column.values));
  if (whole) guess(whole, 'name');
  else guessNameParts(columns);
}

function localityField(values: readonly string[], taken: readonly Field[]): Field | undefined {
  const tests: [Field, ValueTest][] = [
    ['postCode', isPostCode],
    ['region', (cell) => taken.includes('city') && isState(cell)],
    ['country', (cell) => taken.includes('city') && isCountry(cell)],
    ['city', isWords],
    ['unit', (cell) => taken.length === 0 && /^(?:apt|suite|ste|unit|flat|#)/i.test(cell)],
  ];
  return tests.find(([field, test]) => !taken.includes(field) && areMostly(values, test))?.[0];
}

/** A city or a post code is known only by standing after a street. */
function guessAddress(columns: readonly Candidate[]): void {
  const whole = columns.find((column) => isFree(column) && areMostly(column.values, isWholeAddress));
  const street = whole ?? columns.find((column) => isFree(column) && areMostly(column.values, isStreet));
  if (!street) return;
  guess(street, whole ? 'address' : 'street');
  if (whole) return;
  const taken: Field[] = [];
  for (const column of columns.slice(columns.indexOf(street) + 1)) {
    if (column.values.length === 0) continue;
    const field = isFree(column) && localityField(column.values, taken);
    if (!field) return;
    guess(column, field);
    taken.push(field);
  }
}

/** Gives fields to open columns, for the kinds of value that no header has named. A date is never guessed to be a birthday. */
export function guessByValues(columns: readonly Candidate[], country: string | undefined): void {
  const named = columns.map(({ field }) => field);
  const lacks = (fields: readonly Field[]): boolean => !fields.some((field) => named.includes(field));
  for (const column of columns.filter(isFree)) {
    if (lacks(['email']) && areMostly(column.values, isEmail) && isVaried(column.values)) guess(column, 'email');
    else if (lacks(['phone']) && arePhones(column.values, country)) guess(column, 'phone');
  }
  if (lacks(ADDRESS_FIELDS.filter((field) => field !== 'country' && field !== 'region'))) guessAddress(columns);
  if (!lacks(NAME_FIELDS)) return;
  guessName(columns);
  const firms =
    lacks(['organization']) &&
    columns.find(
      (column) => isFree(column) && areMostly(column.values, (cell) => cell.includes(' ') && isOrganization(cell)),
    );
  const hasDetails = columns.some(({ field }) => field !== 'extra');
  if (firms && hasDetails && isVaried(firms.values) && areMostly(firms.values, isWords)) guess(firms, 'organization');
}
