import type { PostalAddress } from '@zdir/address';
import { generationOf, type Name, tryParseName } from '@zdir/people';
import { foldText, foldWords } from '@zdir/strings';
import { extrasUnder, otherNamesOf, type StoredContact } from '../contact.js';
import { isNamedAfterHusband, namesInExtra, statedSexOf } from '../match/conflict.js';
import { uidsOf } from '../match/match-keys.js';
import {
  isTellingAddress,
  isTellingEmail,
  isTellingPhone,
  isUniqueUid,
  tellingBirthDate,
  tellingName,
  tellingSsn,
} from '../match/telling.js';

/** A contact's values as the models compare them: folded, and less the placeholders. A merged contact may have several of each. */
export interface Features {
  readonly first: string[];
  readonly middle: string[];
  readonly last: string[];
  /** `none` for a name with no such suffix. */
  readonly generation: string | undefined;
  readonly sex: string | undefined;
  readonly birthDates: string[];
  readonly birthPlace: string | undefined;
  readonly ssn: string | undefined;
  readonly uids: string[];
  readonly phones: string[];
  readonly emails: string[];
  /** The house number, the unit and the other words, with a bar between. */
  readonly streets: string[];
  /** The post code and the city, with a bar between. */
  readonly areas: string[];
  /** The post codes of addresses with no street, where those name only a few houses. They are then not in `areas`. */
  readonly blocks: string[];
  /** Words with a space between. */
  readonly organizations: string[];
  readonly contact: StoredContact;
}

/** Words that say what kind of company it is, or nothing at all. */
const NOISE_WORDS = new Set(
  'the and of inc incorporated llc llp ltd limited co corp corporation company gmbh plc sa'.split(' '),
);

const filled = (texts: readonly (string | undefined)[]): string[] => texts.filter(Boolean) as string[];

function streetOf(address: PostalAddress): string | undefined {
  if (!isTellingAddress(address) && !address.unparsed) return undefined;
  const { number = '', unit = '', poBox, street, building, district, unparsed, recipient, route, lines } = address;
  const words =
    street || poBox
      ? [street, poBox && 'box', route, building, district, unparsed]
      : (lines ?? [building, route, unparsed, recipient]);
  return `${foldText(number || (poBox ?? ''))}|${foldText(unit)}|${foldText(words.join(' '))}`;
}

function blockOf(address: PostalAddress): string | undefined {
  const code = address.city || streetOf(address) ? '' : foldText(address.postCode ?? '');
  return /^(?=.*[a-z]).{5,}$/.test(code) ? code : undefined;
}

function areaOf(address: PostalAddress): string | undefined {
  const { postCode = '', city = '' } = address;
  if (blockOf(address)) return undefined;
  return postCode || city ? `${foldText(postCode)}|${foldText(city)}` : undefined;
}

function organizationOf(name: string | undefined): string | undefined {
  const words = foldWords(tellingName(name) && (name as string));
  const telling = words.filter((word) => !NOISE_WORDS.has(word));
  return (telling.length > 0 ? telling : words).join(' ');
}

export function featuresOf(contact: StoredContact): Features {
  const { name, phones, emails, addresses } = contact;
  const names: Name[] = [name, ...otherNamesOf(contact).flatMap((text) => tryParseName(text) ?? [])];
  // The first name of `Mrs. Otto Vale` is not hers.
  const first = isNamedAfterHusband(contact)
    ? []
    : filled([...names.map((each) => tellingName(each.first)), tellingName(name.nickname)]);
  const last = filled(names.map((each) => tellingName(each.last)));
  return {
    first,
    middle: filled(names.map((each) => tellingName(each.middle))),
    last,
    generation: generationOf(name) ?? (first.length + last.length > 0 ? 'none' : undefined),
    sex: statedSexOf(contact),
    birthDates: filled([contact.birthDate, ...extrasUnder(contact, 'other birthDate')].map(tellingBirthDate)),
    birthPlace: tellingName(contact.birthPlace),
    ssn: tellingSsn(contact.socialSecurityNumber),
    uids: uidsOf(contact).filter(isUniqueUid),
    phones: phones.filter(isTellingPhone).map(({ nationalNumber }) => nationalNumber),
    emails: emails.filter(isTellingEmail).map((email) => email.toLowerCase()),
    streets: filled(addresses.map(streetOf)),
    blocks: filled(addresses.map(blockOf)),
    areas: filled(addresses.map(areaOf)),
    organizations: filled([contact.organization, ...extrasUnder(contact, 'other organization')].map(organizationOf)),
    contact,
  };
}

/** The persons whom an organisation's row names in a column that was not recognised. */
export const attendeesOf = ({ contact }: Features): string[] => namesInExtra(contact).map(foldText);
