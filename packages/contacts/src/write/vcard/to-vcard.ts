import type { PostalAddress } from '@zdir/address';
import type { PhoneNumber } from '@zdir/people';
import { partsNote } from '../../build/address-parts.js';
import { readEntry } from '../../build/read-entry.js';
import { layoutOf } from '../../columns/layout.js';
import { type Contact, hasName } from '../../contact.js';
import { cardCells, isGroupKind } from '../../read/vcard/card-cells.js';
import { type Property, readProperty } from '../../read/vcard/property.js';
import { Extras } from '../extras.js';
import { fullNameOf, phoneNotes, postCodeOf } from '../value-texts.js';
import { CardLines, escapeText, quoteParameter } from './card-lines.js';
import { ExtraLines } from './extra-lines.js';

const TYPE_OF_PHONE = {
  mobile: 'CELL',
  home: 'HOME',
  work: 'WORK',
  fax: 'FAX',
  pager: 'PAGER',
  main: 'PREF',
  other: 'VOICE',
};
/** Labels that are a card's own types, as the import words them. */
const PHONE_TYPES =
  /^(?:(?:home|work|cell|fax|pager|main|other|iphone|text|textphone|video|car|isdn|msg|modem)(?: |$))+$/;
const PLACE_TYPES = /^(?:(?:home|work)(?: |$))+$/;

const typesOf = (label: string): string => `;TYPE=${label.toUpperCase().replaceAll(' ', ',')}`;

/** The type that other programs go by, for a label in any words. */
function placeType(label = ''): string {
  if (/^(?:home|personal|private)\b/i.test(label)) return 'HOME';
  return /^(?:work|business|office|company)\b/i.test(label) ? 'WORK' : '';
}

function addPhone(card: CardLines, phone: PhoneNumber): void {
  const { type, label } = phone;
  const notes = phoneNotes(phone) && phone.toString({ notes: true }).slice(phone.international.length + 1);
  if (!notes && label && PHONE_TYPES.test(label)) {
    card.add(`TEL${typesOf(label)}:${phone}`);
    return;
  }
  const types = [type === 'fax' && placeType(label), type && TYPE_OF_PHONE[type]].filter(Boolean).join(',');
  card.add(`TEL${types && `;TYPE=${types}`}${notes && `;X-NOTES=${quoteParameter(notes)}`}:${phone}`, label);
}

/** Adds a property with its label as a type if it is one, and else on a line of its own. */
function addLabelled(card: CardLines, [head, rest]: readonly [string, string], label: string | undefined): void {
  if (label && PLACE_TYPES.test(label)) card.add(head + typesOf(label) + rest);
  else card.add(head + (placeType(label) && `;TYPE=${placeType(label)}`) + rest, label);
}

function addAddress(card: CardLines, address: PostalAddress): void {
  const { city, region, country, label } = address;
  const parts = ['', '', address.toStreetLines().join('\n'), city, region, postCodeOf(address), country];
  const value = parts.map((part) => escapeText(part)).join(';');
  const { columns, cells } = cardCells([readProperty(`ADR:${value}`) as Property]);
  const readBack = readEntry({ line: 0, layout: layoutOf(columns), cells }, {});
  const note = partsNote(address, readBack.contact.addresses[0]);
  addLabelled(card, ['ADR', `${note ? `;X-PARTS=${quoteParameter(note)}` : ''}:${value}`], label);
}

/** A card of version 3.0, which the most programs read. */
export function toVcard(contact: Contact): string {
  const { name, organization, birthDate, birthPlace, sex, socialSecurityNumber, emails, phones } = contact;
  const card = new CardLines();
  const extras = new Extras(contact);
  const extraLines = new ExtraLines(card, contact, extras);
  const isGroup = !hasName(contact) && Object.entries(contact.extra).some(([key, value]) => isGroupKind(key, value));
  card.add(`FN:${escapeText(fullNameOf(contact) ?? emails[0] ?? phones[0]?.toString())}`);
  const nameParts = isGroup
    ? [organization, '', '', '', '']
    : [name.last, name.first, name.middle, name.prefix, name.suffix];
  card.add(`N:${nameParts.map((part) => escapeText(part)).join(';')}`);
  if (organization && !hasName(contact) && !isGroup) card.add('X-ABShowAs:COMPANY');
  if (!isGroup) extraLines.addOrganizations(organization);
  const single = {
    NICKNAME: name.nickname,
    BDAY: birthDate,
    BIRTHPLACE: birthPlace,
    'X-GENDER': sex,
    'X-ZDIR-SSN': socialSecurityNumber,
  };
  for (const [property, value] of Object.entries(single)) if (value) card.add(`${property}:${escapeText(value)}`);
  for (const phone of phones) addPhone(card, phone);
  for (const email of emails)
    addLabelled(card, ['EMAIL;TYPE=INTERNET', `:${escapeText(email)}`], extras.takeEmailLabel(email));
  for (const address of contact.addresses) addAddress(card, address);
  extraLines.addRest();
  return card.toString();
}
