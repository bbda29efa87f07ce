import { generationOf, Person, sameName } from '@zdir/people';
import { type Contact, hasName, OTHER_NAME } from '../contact.js';
import { contentOf, identityOf, isTellingAddress, isTellingPhone } from './match-keys.js';
import { isShortFor, mergeContacts } from './merge-contacts.js';

const differ = (a: string | undefined, b: string | undefined): boolean => a !== undefined && b !== undefined && a !== b;

/** Whether something shows that these are two people, whatever they share. */
export function conflict(a: Contact, b: Contact): boolean {
  if (a.socialSecurityNumber && b.socialSecurityNumber) return a.socialSecurityNumber !== b.socialSecurityNumber;
  const comparedFrom = a.birthDate?.[0] === '-' || b.birthDate?.[0] === '-' ? -5 : 0;
  return (
    differ(a.birthDate?.slice(comparedFrom), b.birthDate?.slice(comparedFrom)) ||
    differ(generationOf(a.name), generationOf(b.name)) ||
    !(isShortFor(a.name.middle, b.name.middle) || isShortFor(b.name.middle, a.name.middle))
  );
}

function identify({ name, birthDate, birthPlace, socialSecurityNumber }: Contact): Person {
  return Person.of({
    name,
    birthDate: birthDate?.[0] === '-' ? undefined : birthDate,
    birthPlace,
    socialSecurityNumber,
  });
}

/** Why a row is a contact that is already known, or undefined if it is not. */
export function whySame(known: Contact, row: Contact): string | undefined {
  const bothNumbered = known.socialSecurityNumber && row.socialSecurityNumber;
  if ((bothNumbered || (known.birthPlace && row.birthPlace)) && identify(known).equals(identify(row))) {
    return bothNumbered ? 'social security number' : 'name, birth date and birth place';
  }
  // A row that was merged before must be known again, though its name or birth date has since gone to `extra`.
  const ifHeld = (): string | undefined => (mergeContacts(known, row) === known ? 'every value' : undefined);
  if (conflict(known, row)) return ifHeld();
  if (hasName(row) ? sameName(known.name, row.name) : identityOf(row) !== '' && identityOf(row) === identityOf(known)) {
    if (row.phones.some((phone) => isTellingPhone(phone) && known.phones.some((other) => other.equals(phone))))
      return 'name and phone';
    if (row.emails.some((email) => known.emails.some((other) => other.toLowerCase() === email.toLowerCase())))
      return 'name and e-mail';
    if (
      row.addresses.some(
        (address) => isTellingAddress(address) && known.addresses.some((other) => other.equals(address)),
      )
    )
      return 'name and address';
  }
  return OTHER_NAME in known.extra || contentOf(known) === contentOf(row) ? ifHeld() : undefined;
}
