import { generationOf, lookupTitle, type Name, suggestSex } from '@zdir/people';
import { type Contact, hasName } from '../contact.js';
import { isShortFor } from './merge-contacts.js';
import { isCommonFirstName } from './nicknames.js';
import { isTellingEmail, tellingBirthDate, tellingSsn } from './telling.js';

/** Two to four words that each start with a capital, as `Ann van Berg` nearly does. */
const LIKE_A_NAME = /^\p{Lu}[\p{L}.'’-]*,?(?: [\p{L}.'’-]+){0,2} \p{Lu}[\p{L}.'’-]*$/u;

const differ = (a: string | undefined, b: string | undefined): boolean => a !== undefined && b !== undefined && a !== b;
const knownSex = (sex: string | undefined): 'M' | 'F' | undefined => (sex === 'M' || sex === 'F' ? sex : undefined);

function sexOfTitle({ prefix }: Name): 'M' | 'F' | undefined {
  if (!prefix) return undefined;
  const sexes = new Set(prefix.split(' ').map((word) => knownSex(lookupTitle(word)?.sex)));
  sexes.delete(undefined);
  return sexes.size === 1 ? [...sexes][0] : undefined;
}

/** What the file says, or else what a title such as `Mrs.` does. */
export const statedSexOf = (contact: Contact): 'M' | 'F' | undefined =>
  knownSex(contact.sex) ?? sexOfTitle(contact.name);

/** `Mrs. Otto Vale` is Otto's wife, and so differs even from an `Otto Vale` with no title. */
export function isNamedAfterHusband({ name }: Contact): boolean {
  return sexOfTitle(name) === 'F' && suggestSex({ first: name.first }) === 'M';
}

export function sexesDiffer(a: Contact, b: Contact): boolean {
  const own = statedSexOf(a);
  const other = statedSexOf(b);
  if (own && other) return own !== other;
  return isNamedAfterHusband(own ? a : b);
}

export function birthDatesDiffer(a: Contact, b: Contact): boolean {
  const own = tellingBirthDate(a.birthDate);
  const other = tellingBirthDate(b.birthDate);
  const dayAlone = own?.[0] === '-' || other?.[0] === '-';
  return dayAlone ? differ(own?.slice(-5), other?.slice(-5)) : differ(own, other);
}

/** The values in `extra` that look like a person's name. */
export function namesInExtra({ extra }: Contact): string[] {
  const hasFirstName = (text: string): boolean => text.split(/,? /).some((word) => isCommonFirstName(word));
  return Object.values(extra).filter((value) => LIKE_A_NAME.test(value) && hasFirstName(value));
}

const areDisjoint = (own: readonly string[], others: readonly string[]): boolean =>
  own.length > 0 && others.length > 0 && !own.some((text) => others.includes(text));

/** Rows that name only a company may be colleagues, whose names stand in a column that was not recognised. */
export function mayBeColleagues(a: Contact, b: Contact): boolean {
  if (hasName(a) || hasName(b)) return false;
  const emailsOf = ({ emails }: Contact): string[] => emails.filter(isTellingEmail).map((email) => email.toLowerCase());
  return areDisjoint(emailsOf(a), emailsOf(b)) || areDisjoint(namesInExtra(a), namesInExtra(b));
}

/** Whether something suggests that these are two people, whatever they share. A suffix on one side alone does. */
export function conflict(a: Contact, b: Contact): boolean {
  return (
    differ(tellingSsn(a.socialSecurityNumber), tellingSsn(b.socialSecurityNumber)) ||
    birthDatesDiffer(a, b) ||
    generationOf(a.name) !== generationOf(b.name) ||
    !(isShortFor(a.name.middle, b.name.middle) || isShortFor(b.name.middle, a.name.middle)) ||
    sexesDiffer(a, b) ||
    mayBeColleagues(a, b)
  );
}
