import { generationOf, tryParseName } from '@zdir/people';
import { foldText } from '@zdir/strings';
import { type Contact, otherNamesOf } from '../contact.js';
import { birthDatesDiffer, conflict, sexesDiffer } from './conflict.js';
import { contentOf, type Identity, identityOf, uidsOf } from './match-keys.js';
import { mergeContacts } from './merge-contacts.js';
import { areNicknames } from './nicknames.js';
import {
  isPersonalEmail,
  isTellingAddress,
  isTellingEmail,
  isTellingPhone,
  isUniqueUid,
  tellingBirthDate,
  tellingName,
  tellingSsn,
} from './telling.js';

const isShared = (a: string | undefined, b: string | undefined): boolean => a !== undefined && a === b;

export const sharesSsn = (a: Contact, b: Contact): boolean =>
  isShared(tellingSsn(a.socialSecurityNumber), tellingSsn(b.socialSecurityNumber));

function firstNamesAgree(a: Contact, b: Contact): boolean {
  const own = tellingName(a.name.first);
  const other = tellingName(b.name.first);
  const isInitial = Math.min(own.length, other.length) === 1 && own[0] === other[0];
  return !own || !other || own === other || isInitial || areNicknames(own, other);
}

/** An identifier can be mistyped, or lent by a relative. So the name or the birth date must bear it out. */
function bearsOut(a: Contact, b: Contact): boolean {
  if (sexesDiffer(a, b)) return false;
  const generations = [generationOf(a.name), generationOf(b.name)];
  const isOneSided = generations.includes(undefined);
  const isOtherGeneration = generations[0] !== generations[1];
  if (birthDatesDiffer(a, b)) return identityOf(a).text === identityOf(b).text && !isOtherGeneration;
  if (isOtherGeneration && !isOneSided) return false;
  const sharesSurname = tellingName(a.name.last) === tellingName(b.name.last);
  // Twins share a birth date and a surname, and their numbers are often mixed up.
  return firstNamesAgree(a, b) || (isShared(tellingBirthDate(a.birthDate), b.birthDate) && !sharesSurname);
}

function sharedIdentifier(known: Contact, row: Contact): string | undefined {
  if (sharesSsn(known, row)) return bearsOut(known, row) ? 'social security number' : undefined;
  const uid = uidsOf(row).find((own) => uidsOf(known).includes(own));
  if (uid === undefined) return undefined;
  const { kind, text } = identityOf(row);
  const isSure = isUniqueUid(uid)
    ? bearsOut(known, row)
    : kind !== 'none' && kind !== 'part' && text === identityOf(known).text && !conflict(known, row);
  return isSure ? 'UID' : undefined;
}

/** Whether a contact has a name now, or had it in a row that was merged. */
function goesBy(contact: Contact, wanted: Identity): boolean {
  const names = [contact.name, ...otherNamesOf(contact).flatMap((text) => tryParseName(text) ?? [])];
  return names.some((name) => {
    const { kind, text } = identityOf({ ...contact, name });
    return kind === wanted.kind && text === wanted.text;
  });
}

function sharesEmail(known: Contact, row: Contact, isTelling: (email: string) => boolean): boolean {
  return row.emails.some(
    (email) => isTelling(email) && known.emails.some((other) => other.toLowerCase() === email.toLowerCase()),
  );
}

function sharedDetail(known: Contact, row: Contact): string | undefined {
  const identity = identityOf(row);
  if (!goesBy(known, identity) || conflict(known, row)) return undefined;
  if (identity.kind === 'none' || identity.kind === 'part') {
    return sharesEmail(known, row, isPersonalEmail) ? 'e-mail' : undefined;
  }
  const sharesBirth = isShared(tellingBirthDate(known.birthDate), row.birthDate) && row.birthDate?.[0] !== '-';
  if (sharesBirth && row.birthPlace && foldText(row.birthPlace) === foldText(known.birthPlace ?? '')) {
    return 'name, birth date and birth place';
  }
  if (row.phones.some((phone) => isTellingPhone(phone) && known.phones.some((other) => other.equals(phone)))) {
    return 'name and phone';
  }
  if (sharesEmail(known, row, isTellingEmail)) return 'name and e-mail';
  const sharesAddress = row.addresses.some(
    (address) => isTellingAddress(address) && known.addresses.some((other) => other.equals(address)),
  );
  return sharesAddress ? 'name and address' : undefined;
}

function isIdentical(known: Contact, row: Contact): boolean {
  return contentOf(known) === contentOf(row) && mergeContacts(known, row) === known;
}

/** Why a row is a contact that is already known, or undefined if anybody could question that. */
export function whySame(known: Contact, row: Contact): string | undefined {
  return (
    sharedIdentifier(known, row) ?? sharedDetail(known, row) ?? (isIdentical(known, row) ? 'every value' : undefined)
  );
}
