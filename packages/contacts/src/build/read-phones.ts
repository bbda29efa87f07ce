import { ZError } from '@zdir/core';
import { callingCodeOf, type PhoneNumber, parsePhones, tryParsePhone, tryParsePhones } from '@zdir/people';
import type { Group } from '../columns/layout.js';
import { addPhone } from '../match/add-details.js';
import { type Row, splitJoined } from './row.js';
import { countryShownBy } from './row-country.js';

/** Grouped as North Americans write their numbers. */
export const AMERICAN_SHAPE = /^(?:1[ .-]?)?(?:\(\d{3}\) ?|\d{3}[.-])\d{3}[.-]\d{4}(?!\d)/;
/** With a calling code, after a plus or an exit code. */
export const INTERNATIONAL = /^[^\d+]*(?:\+|00|011[ .-])/;
const LONG_NUMBER = /^([2-9]\d{10,14})(\.0)?$/;
const EXTENSION = /^(?:x|ext\.?)? ?(\d{1,20})(?:\.0)?$/i;

const isAmerican = (country: string | undefined): boolean =>
  country === undefined || country === 'US' || callingCodeOf(country) === '1';

function parseIn(text: string, country: string | undefined): PhoneNumber[] {
  // A spreadsheet drops the plus of `+447400123456` when it takes it for a number.
  const digits = text.length > 10 && LONG_NUMBER.exec(text)?.[1];
  const restored =
    digits && !tryParsePhone(text, { country, strict: true }) && tryParsePhone(`+${digits}`, { strict: true });
  return restored ? [restored] : parsePhones(text, { country });
}

/** Someone may live in one country and keep a number of the file's own. */
function parseAwayFromDefault(row: Row, index: number, text: string, country: string): PhoneNumber[] {
  const fallback = row.settings.country;
  const looksAmerican = AMERICAN_SHAPE.test(text);
  const own = tryParsePhones(text, { country, strict: true });
  const mayBeDefault = isAmerican(fallback) ? looksAmerican : !own;
  const other = mayBeDefault ? tryParsePhones(text, { country: fallback, strict: true }) : undefined;
  if (other && other[0]?.e164 !== own?.[0]?.e164) {
    const reason = own
      ? "it was read as a number of the row's country, but is written as a North American one"
      : "it is no number of the row's country, and was read as one of the default country";
    row.doubt(index, text, reason);
  }
  return own ?? other ?? parseIn(text, country);
}

function parseCell(row: Row, index: number, text: string, country: string | undefined): PhoneNumber[] {
  const { settings } = row;
  if (country === undefined) {
    if (!settings.isAbroad || INTERNATIONAL.test(text) || AMERICAN_SHAPE.test(text))
      return parseIn(text, settings.country);
    const phones = parseIn(text, undefined);
    if (phones.every(({ countryCode }) => countryCode !== '1')) return phones;
    const reason = "most of the file's numbers are not North American; name their country with the option country";
    throw new ZError('AMBIGUOUS', `Cannot read the phone number: ${reason}`);
  }
  const isDefault = country === (settings.country ?? 'US') || (isAmerican(country) && isAmerican(settings.country));
  return isDefault || text[0] === '+' ? parseIn(text, country) : parseAwayFromDefault(row, index, text, country);
}

/** A phone is in the country of the address with its label, or else in the row's. */
function countryOfPhone(row: Row, label: string | undefined): string | undefined {
  const { addresses } = row.contact;
  let country = row.country;
  if (label && addresses.length > 1) {
    const beside = addresses.find(
      (address) => address.label && label.toLowerCase().includes(address.label.toLowerCase()),
    );
    country = (beside && countryShownBy(beside)) ?? country;
  }
  // A few territories have no numbering plan of their own.
  return country === undefined || country === 'US' || callingCodeOf(country) ? country : undefined;
}

function addPhones(row: Row, phones: readonly PhoneNumber[], label: string | undefined): boolean {
  let isLabelUsed = false;
  for (const phone of phones) {
    isLabelUsed ||= !phone.label || phone.label === label;
    addPhone(row.contact, label && !phone.label ? phone.with({ label }) : phone);
  }
  return isLabelUsed;
}

export function readPhones(row: Row, { label: byHeader, at }: Group): void {
  const index = at.phone as number;
  const cell = row.value(at.phone);
  let extension = row.value(at.phoneExtension);
  const labels = splitJoined(row.text(at.phoneLabel));
  let isLabelUsed = false;
  for (const [position, text] of splitJoined(cell).entries()) {
    if (text === '') continue;
    const typed = labels[position] ?? labels[0];
    // Google stars the label of the main value.
    const label = typed?.replace(/^\*(?: |$)|[{}]/g, '').trim() || byHeader;
    const phones = row.attempt(index, text, () => parseCell(row, index, text, countryOfPhone(row, label))) ?? [];
    const digits = extension && phones[0] && !phones[0].extension && EXTENSION.exec(extension)?.[1];
    if (digits) {
      phones[0] = (phones[0] as PhoneNumber).with({ extension: digits });
      extension = '';
    }
    isLabelUsed = addPhones(row, phones, label) || isLabelUsed;
  }
  row.keep(at.phoneExtension, extension);
  // A card's types were kept along with a number that could not be read.
  if (!isLabelUsed && cell && !row.layout.columns[index]?.parameters) row.keep(at.phoneLabel);
}
