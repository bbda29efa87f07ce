import { tryParseAddress } from '@zdir/address';
import { lookupCountry } from '@zdir/geo/country';
import { lookupFirstName } from '@zdir/geo/first-name';
import { lookupTitle, nameKind, tryParseEmail, tryParseName, tryParsePhones } from '@zdir/people';
import { foldText } from '@zdir/strings';
import { isListed } from './vocabulary.js';

// Tests of what one cell looks like. A column is judged by the share of its cells that pass.

export type ValueTest = (cell: string) => boolean;

const LONGEST_NAME = 80;
const LONGEST_VALUE = 300;
const FEWEST_PHONE_DIGITS = 7;
const MOST = 0.6;

export function shareOf(values: readonly string[], test: ValueTest): number {
  return values.length === 0 ? 0 : values.filter(test).length / values.length;
}

export const areMostly = (values: readonly string[], test: ValueTest): boolean => shareOf(values, test) >= MOST;

export const isYesOrNo: ValueTest = (cell) => isListed('yesOrNo', foldText(cell));

export const isEmail: ValueTest = (cell) =>
  cell.includes('@') && (tryParseEmail(cell) ?? tryParseEmail(cell.split(/[;,\s]/)[0] as string)) !== undefined;

export const isDate: ValueTest = (cell) =>
  /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d))(?:$|[ T])/.test(cell);

/** Enough for a column whose header speaks of phones. */
export function mayBePhone(cell: string): boolean {
  const digits = cell.replace(/\D/g, '').length;
  return digits >= FEWEST_PHONE_DIGITS && digits * 2 >= cell.length && !isDate(cell);
}

/** Written as only phone numbers are, and with room in a numbering plan. Bare digits may be any number. */
export function isWrittenAsPhone(cell: string, country: string | undefined): boolean {
  const isGrouped =
    /^\(?\+|^\(\d{2,5}\) ?\d|^(?:1[ .-])?\d{3}[ .-]\d{3}[ .-]\d{4}\b|^0\d{1,4}[ /]\d|^0\d(?:\.\d\d){4}$/.test(cell);
  if (!isGrouped || !mayBePhone(cell)) return false;
  // A trunk zero before spaced digits shows a phone, even when its country is not yet known.
  return /^\(?0[\d ./()-]{8,15}$/.test(cell) || tryParsePhones(cell, { country, strict: true }) !== undefined;
}

export const isWords: ValueTest = (cell) =>
  cell.length <= LONGEST_NAME && /^\p{L}[\p{L}\p{M} .,'’"()&-]*$/u.test(cell) && !isYesOrNo(cell);

export const isFirstName: ValueTest = (cell) =>
  isWords(cell) && cell.split(/[ -]/).every((word) => word.length <= 2 || lookupFirstName(word) !== undefined);

export const isOrganization: ValueTest = (cell) => cell.length <= LONGEST_VALUE && nameKind(cell) === 'organization';

/** A first name that is known, and a surname. */
export function isPersonName(cell: string): boolean {
  if (!isWords(cell) || !/[ ,]/.test(cell) || isOrganization(cell)) return false;
  const { first, last } = tryParseName(cell) ?? {};
  return last !== undefined && lookupFirstName(first?.split('-')[0]) !== undefined;
}

export const isTitle: ValueTest = (cell) =>
  lookupTitle(cell) !== undefined ||
  // No job is written as shortly as the French `M.`
  /^\p{L}{1,2}\.$/u.test(cell) ||
  cell.split(' ').every((word) => /^(?:&|and)$/.test(word) || lookupTitle(word));

export function isWholeAddress(cell: string): boolean {
  const address = cell.length <= LONGEST_VALUE && /\d/.test(cell) && cell.includes(' ') && tryParseAddress(cell);
  if (!address || address.doubts?.includes('street-uncertain')) return false;
  return Boolean(address.city && (address.street ?? address.poBox ?? address.lines));
}

export function isStreet(cell: string): boolean {
  const address = cell.length <= LONGEST_VALUE && /\d/.test(cell) && /\p{L}{2}/u.test(cell) && tryParseAddress(cell);
  if (!address || address.doubts?.includes('street-uncertain')) return false;
  return Boolean(address.poBox ?? (address.number && address.street));
}

export const isPostCode: ValueTest = (cell) =>
  /^(?:\d{4,6}(?:-\d{3,4})?|\d{4} ?[A-Z]{2}|[A-Z]\d[A-Z] ?\d[A-Z]\d|[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2})$/i.test(cell);

export const isCountry: ValueTest = (cell) => lookupCountry(cell) !== undefined;
