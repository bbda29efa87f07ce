import { foldText, foldWords } from '@zdir/strings';
import type { Row } from '../build/row.js';
import type { Field } from '../columns/fields.js';
import type { Contact } from '../contact.js';
import { finishHash } from './hash.js';

// Release 1.0.0 kept no source rows, and its parsers may have read a row otherwise than today's. But it lost no text. So a
// row is known again by its words, wherever they went.

/** A country code may have been guessed wrongly, but not the end of the number. */
const LAST_DIGITS = 7;
/** Cells that are stored as a code, which shares no word with what was typed. */
const CODED: readonly Field[] = ['sex', 'country', 'region', 'addressParts', 'phoneLabel', 'addressLabel'];
/** An address gains and loses words: `Massachusetts` becomes `MA`, and a country's name its code. */
const LEAST_SHARE_OF_ADDRESS = 0.6;

/** The same for two texts with the same letters and digits in any order. */
function looseKey(text: string): number {
  const folded = foldText(text);
  let sum = 0;
  for (let i = 0; i < folded.length; i++) sum = (sum + finishHash(folded.charCodeAt(i))) | 0;
  return finishHash(sum);
}

function textsOf(contact: Contact): string[] {
  const { name, organization, birthDate, birthPlace, socialSecurityNumber, phones, emails, addresses, extra } = contact;
  const texts = [
    Object.values(name).join(' '),
    organization,
    birthDate,
    birthPlace,
    socialSecurityNumber,
    ...phones.map(({ nationalNumber }) => nationalNumber.slice(-LAST_DIGITS)),
    ...emails,
    ...addresses.flatMap((address) => [address.toStreetLines().join(' '), address.city, address.postCode]),
    ...Object.values(extra),
  ];
  return texts.filter((text) => text?.trim()) as string[];
}

export const looseKeysOf = (contact: Contact): number[] => [...new Set(textsOf(contact).map(looseKey))];

export const looseKeysOfRow = ({ contact, cells }: Row): number[] => [
  ...new Set([...looseKeysOf(contact), ...cells.filter(Boolean).map(looseKey)]),
];

/** Every value of a contact, folded and run together. */
function wholeTextOf(contact: Contact): string {
  const phones = contact.phones.map((phone) => `${phone.countryCode}${phone.nationalNumber} ${phone.extension ?? ''}`);
  const remarks = contact.phones.flatMap(({ label, notes = [] }) => [label, ...notes]);
  const addresses = contact.addresses.flatMap((address) => Object.values(address.toJSON()));
  return foldText([...textsOf(contact), ...phones, ...remarks, ...addresses].join(' '));
}

function shareHeld(text: string, held: string): number {
  const words = foldWords(text);
  return words.length === 0 ? 1 : words.filter((word) => held.includes(word)).length / words.length;
}

/** The order of day and month is the caller's option, and may since have been corrected. */
const isSameDate = (a = '', b = ''): boolean => a !== '' && a.split('-').sort().join() === b.split('-').sort().join();

function holdsCell(known: Contact, held: string, row: Row, index: number): boolean {
  const field = row.layout.columns[index]?.field ?? 'extra';
  const cell = row.value(index);
  if (CODED.includes(field) || held.includes(foldText(cell))) return true;
  const { birthDate, phones } = row.contact;
  if (field === 'birthDate') {
    const dates = [known.birthDate, known.extra['other birthDate']];
    return dates.some(
      (date) => isSameDate(date, birthDate) || (birthDate?.[0] === '-' && date?.endsWith(birthDate.slice(1))),
    );
  }
  if (field === 'phone') {
    const digits = cell.replace(/\D/g, '');
    const ends = (contact: Pick<Contact, 'phones'>): string[] =>
      contact.phones.map(({ nationalNumber }) => nationalNumber.slice(-LAST_DIGITS));
    return ends(known).some(
      (end) => digits.includes(end) || (digits.length < LAST_DIGITS && ends({ phones }).includes(end)),
    );
  }
  const isAddress = field === 'address' || field === 'street' || field === 'cityLine';
  const hasItsNumbers = (cell.match(/\d+/g) ?? []).every((digits) => held.includes(digits));
  return hasItsNumbers && shareHeld(cell, held) >= (isAddress ? LEAST_SHARE_OF_ADDRESS : 1);
}

/**
 * Whether an earlier release stored a row in a contact: `alone` if the contact holds nothing else, and `merged` if it
 * holds more and shares a phone, an e-mail, a street, an identifier or a birth date with it.
 */
export function storedAs(known: Contact, row: Row): 'alone' | 'merged' | undefined {
  const held = wholeTextOf(known);
  if (!row.cells.some(Boolean) || !row.cells.every((_, index) => holdsCell(known, held, row, index))) return undefined;
  const typed = foldText(row.cells.join(' ')) + wholeTextOf(row.contact);
  const isTyped = (text: string): boolean => shareHeld(text, typed) === 1;
  if (textsOf(known).every(isTyped)) return 'alone';
  const { first = '', last = '' } = known.name;
  const { phones, emails, addresses, socialSecurityNumber, birthDate, birthPlace } = row.contact;
  const hasDetail = phones.length + emails.length > 0 || addresses.some(({ number, poBox }) => number ?? poBox);
  const isItsName = isTyped(`${first} ${last}`) || socialSecurityNumber !== undefined;
  return isItsName && (hasDetail || socialSecurityNumber || (birthDate && birthPlace)) ? 'merged' : undefined;
}
