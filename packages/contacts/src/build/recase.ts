import type { AddressParts, PostalAddress } from '@zdir/address';
import { recaseName } from '@zdir/people';
import type { Draft } from '../contact.js';

const WORDED_PARTS = [
  'recipient',
  'building',
  'preDirection',
  'street',
  'streetType',
  'postDirection',
  'crossStreet',
  'unitType',
  'route',
  'urbanization',
  'district',
  'city',
] as const;

/** Words of an address or a firm's name that are written in capitals. */
const CAPITALS = new Set(
  'NE NW SE SW PO RR HC PSC APO FPO DPO US USA UK LLC LLP PLC PC AG SA BV NV II III IV'.split(' '),
);
/** Words that stay in lower case inside such a name. */
const SMALL_WORDS = new Set(
  'of the and on upon am an der den im de del des du da do das dos di la le les sur en van'.split(' '),
);
/** A region's code, or a firm's initials. */
const LONGEST_CODE = 3;

const isOneCase = (text: string): boolean => text === text.toUpperCase() || text === text.toLowerCase();

function recaseWord(word: string, at: number): string {
  if (/^\d+(?:st|nd|rd|th)$/i.test(word)) return word.toLowerCase();
  if (/\d/.test(word) || CAPITALS.has(word.toUpperCase())) return word.toUpperCase();
  if (word.toLowerCase() === 'gmbh') return 'GmbH';
  if (at > 0 && SMALL_WORDS.has(word.toLowerCase())) return word.toLowerCase();
  // As a name, `RD` would be taken for initials.
  return word.length <= 2 ? word.slice(0, 1).toUpperCase() + word.slice(1).toLowerCase() : recaseName(word);
}

const recaseWords = (text: string): string =>
  isOneCase(text) ? text.replace(/[\p{L}\p{M}\d'’]+/gu, recaseWord) : text;

function recaseAddress(address: PostalAddress): PostalAddress {
  const changes: { -readonly [Part in keyof AddressParts]: AddressParts[Part] } = {};
  for (const part of WORDED_PARTS) {
    const text = address[part];
    if (text) changes[part] = recaseWords(text);
  }
  if (address.lines) changes.lines = address.lines.map(recaseWords);
  if (address.region && address.region.length > LONGEST_CODE) changes.region = recaseWords(address.region);
  return address.with(changes);
}

/** Gives names and addresses that were typed all in capitals or all in lower case their usual case. */
export function recaseContact(contact: Draft): void {
  const { name, organization, birthPlace } = contact;
  const isHousehold = /^the |&| and /i.test(`${name.first ?? ''} ${name.last}`.trim());
  contact.name = isHousehold
    ? { ...name, first: name.first && recaseWords(name.first), last: name.last && recaseWords(name.last) }
    : recaseName(name);
  // One word in capitals may well be how the firm writes itself.
  if (organization && (organization.includes(' ') || organization === organization.toLowerCase())) {
    contact.organization = recaseWords(organization);
  }
  if (birthPlace) contact.birthPlace = recaseWords(birthPlace);
  contact.addresses = contact.addresses.map(recaseAddress);
}
