import { tryParseName } from '@zdir/people';
import { foldText } from '@zdir/strings';
import { type Contact, extrasUnder, otherNamesOf, UNREAD_SSN } from '../contact.js';
import { finishHash, hashText } from './hash.js';
import { isPersonalEmail, isTellingAddress, isTellingPhone, tellingName, tellingSsn } from './telling.js';

// A key finds the contacts that a row may be; `whySame` then decides. So a key may be coarser than the rule, never
// finer. Keys are stored: a change to how they are made needs a migration that empties `contact_indexed`.

export interface Identity {
  /** `part` is a first or a last name alone. */
  readonly kind: 'person' | 'organization' | 'part' | 'none';
  readonly text: string;
}

/** A person's first and last names, else an organisation's name, folded. */
export function identityOf({ name, organization }: Contact): Identity {
  const first = tellingName(name.first);
  const last = tellingName(name.last);
  if (first || last) return { kind: first && last ? 'person' : 'part', text: `${first} ${last}` };
  const text = tellingName(organization);
  return { kind: text ? 'organization' : 'none', text };
}

/** The identifiers of a contact's vCards. */
export const uidsOf = (contact: Contact): string[] => extrasUnder(contact, 'UID');

/** Equal for contacts with the same values throughout, and for few others. */
export function contentOf(contact: Contact): string {
  const { name, organization, birthDate, birthPlace, sex, phones, emails, addresses, extra } = contact;
  const { prefix, first, middle, last, suffix, nickname } = name;
  const single = [prefix, first, middle, last, suffix, nickname, organization, birthDate, birthPlace, sex];
  const details = [
    ...phones.map(({ nationalNumber }) => nationalNumber),
    ...emails,
    ...addresses.map(({ number = '', postCode = '' }) => number + postCode),
    ...Object.entries(extra).flatMap(([header, value]) => (header.startsWith(UNREAD_SSN) ? [] : value)),
  ];
  return [...single.map((text = '') => foldText(text)), ...details.map(foldText).sort()].join('|');
}

const contentKeyOf = (contact: Contact): number => finishHash(hashText(contentOf(contact)));

const keyOf = (owner: number, text: string): number => finishHash(hashText(text, owner));

/** The keys that join a name with one more value. */
function addNamedKeys(contact: Contact, keys: number[]): void {
  const { kind, text } = identityOf(contact);
  const name = hashText(text);
  const isWhole = kind === 'person' || kind === 'organization';
  for (const email of contact.emails)
    if (isWhole || isPersonalEmail(email)) keys.push(keyOf(name, email.toLowerCase()));
  if (!isWhole) return;
  for (const phone of contact.phones) if (isTellingPhone(phone)) keys.push(keyOf(name, phone.nationalNumber));
  for (const address of contact.addresses) {
    if (!isTellingAddress(address)) continue;
    const { postCode = '', number = '', poBox = '' } = address;
    keys.push(keyOf(name, `a${(postCode + number + poBox).replace(/\D/g, '')}`));
  }
  if (contact.birthDate && contact.birthPlace) keys.push(keyOf(name, `b${contact.birthDate}`));
}

/** Never empty: a contact that no rule can match is at least known again by its content. */
export function keysOf(contact: Contact): number[] {
  const keys: number[] = [];
  addNamedKeys(contact, keys);
  if (keys.length === 0) keys.push(contentKeyOf(contact));
  const ssn = tellingSsn(contact.socialSecurityNumber);
  if (ssn) keys.push(keyOf(0, ssn));
  for (const uid of uidsOf(contact)) keys.push(keyOf(1, uid));
  for (const text of otherNamesOf(contact)) {
    const name = tryParseName(text);
    if (name) addNamedKeys({ ...contact, name }, keys);
  }
  return keys;
}

/** With the content's key too, which still finds a contact whose other keys a crowd shares. */
export const everyKeyOf = (contact: Contact): number[] => [...keysOf(contact), contentKeyOf(contact)];
