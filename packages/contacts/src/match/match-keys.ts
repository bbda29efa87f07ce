import { tryParseName } from '@zdir/people';
import { type Contact, hasName, otherNamesOf, UNREAD_SSN } from '../contact.js';
import { fold, hashOf } from '../fingerprint.js';

// A key finds the contacts that a row may be; `whySame` then decides. So a key may be coarser than the rule, never
// finer. Keys are stored: a change to how they are made needs a migration that empties their table.

/** A person's first and last names, else an organisation's name, else nothing. */
export function identityOf(contact: Contact): string {
  if (hasName(contact)) return `${fold(contact.name.first)} ${fold(contact.name.last)}`;
  return contact.organization ? `#${fold(contact.organization)}` : '';
}

/** Stands for a row that the rules cannot match to anything, so that it is at least known again. */
export function contentOf(contact: Contact): string {
  const { name, organization, birthDate, birthPlace, sex, phones, emails, addresses, extra } = contact;
  const values = Object.entries(extra).flatMap(([header, value]) => (header.startsWith(UNREAD_SSN) ? [] : value));
  const details = [
    ...phones.map(({ nationalNumber }) => nationalNumber),
    ...emails,
    ...addresses.map(({ number, postCode }) => `${number}${postCode}`),
    ...values,
  ];
  const single = [
    name.prefix,
    name.first,
    name.middle,
    name.last,
    name.suffix,
    name.nickname,
    organization,
    birthDate,
    birthPlace,
    sex,
  ];
  return [...single.map((text) => fold(text)), ...details.map((text) => fold(text)).sort()].join('|');
}

/** Only a whole number, and only an address with a street or a box, says that two people are one. */
export const isTellingPhone = ({ nationalNumber }: Contact['phones'][number]): boolean => !nationalNumber.includes('?');
export const isTellingAddress = ({ street, poBox, building, lines, route }: Contact['addresses'][number]): boolean =>
  (street ?? poBox ?? building ?? lines ?? route) !== undefined;

const digitsOf = (text = ''): string => text.replace(/\D/g, '');

export function keysOf(contact: Contact): number[] {
  const identity = identityOf(contact);
  const keys: number[] = [];
  if (identity) {
    for (const phone of contact.phones)
      if (isTellingPhone(phone)) keys.push(hashOf(`${identity} p ${phone.nationalNumber}`));
    for (const email of contact.emails) keys.push(hashOf(`${identity} e ${email.toLowerCase()}`));
    for (const address of contact.addresses) {
      if (isTellingAddress(address))
        keys.push(
          hashOf(`${identity} a ${digitsOf(address.postCode)} ${digitsOf(address.number)} ${digitsOf(address.poBox)}`),
        );
    }
  }
  if (keys.length === 0) keys.push(hashOf(contentOf(contact)));
  if (contact.birthDate && contact.birthPlace) keys.push(hashOf(`${identity} b ${contact.birthDate}`));
  if (contact.socialSecurityNumber) keys.push(hashOf(`s ${contact.socialSecurityNumber}`));
  for (const text of otherNamesOf(contact)) {
    const name = tryParseName(text);
    if (name) for (const key of keysOf({ ...contact, name, extra: {} })) if (!keys.includes(key)) keys.push(key);
  }
  return keys;
}
