import type { PostalAddress } from '@zdir/address';
import type { PhoneNumber } from '@zdir/people';
import { foldText } from '@zdir/strings';

// A value tells who someone is only if it is whole, and is not what people type when a form insists on an answer.

const wordSet = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const NO_ANSWER = wordSet(
  'none unknown unk notknown notgiven notprovided notavailable missing empty declined refused tbd ' +
    'test testing dummy fake asdf xx xxx xxxx placeholder anonymous anon',
);
const NO_MAILBOX = wordSet(
  'no na null blank noemail nomail email noone nobody noreply donotreply noaddress sample example',
);
const NO_DOMAIN = /@(?:none|noemail|nomail|no-email|unknown|null|na|no)\.[a-z]+$/i;
const NO_NAME = wordSet('fnu lnu nfn nln noname firstname lastname customer resident currentresident occupant');
const NO_STREET = wordSet('na null homeless generaldelivery nofixedaddress nofixedabode noaddress same sameasabove');
/** Mailboxes that colleagues share. */
const ROLES = wordSet(
  'info contact office admin hello sales support service help mail team enquiries inquiries reception accounts billing ' +
    'hr jobs marketing orders post kontakt contacto bureau secretary',
);

/** One digit repeated, a run along the keyboard, or North America's directory assistance. */
const NO_NUMBER = /(\d)\1{6}$|^0?12345678|^9876543|5551212$/;
/** Never issued, or famous as a specimen. */
const NO_SSN = /^(?:000|666)|^\d{3}00|0000$|^(\d)\1{8}$|^(?:123456789|987654321|078051120|219099999)$/;
/** The first or the zero day of common systems. */
const NO_BIRTH_DATE = wordSet('0001-01-01 1753-01-01 1800-01-01 1899-12-30 1899-12-31 1900-01-01 1901-01-01');

/** A shorter identifier is most likely a counter, which every address book starts again. */
const UNIQUE_UID_LENGTH = 16;

export const isUniqueUid = (uid: string): boolean => uid.length >= UNIQUE_UID_LENGTH;

const mailboxOf = (email: string): string => foldText(email.slice(0, email.lastIndexOf('@')));

export function isTellingPhone({ nationalNumber }: PhoneNumber): boolean {
  return !nationalNumber.includes('?') && !NO_NUMBER.test(nationalNumber);
}

export function isTellingEmail(email: string): boolean {
  const mailbox = mailboxOf(email);
  return !NO_ANSWER.has(mailbox) && !NO_MAILBOX.has(mailbox) && !NO_DOMAIN.test(email);
}

export const isPersonalEmail = (email: string): boolean => isTellingEmail(email) && !ROLES.has(mailboxOf(email));

export function isTellingAddress({ number, street, poBox, building, lines, route }: PostalAddress): boolean {
  const place = street ?? poBox ?? building ?? lines?.join(' ') ?? route;
  if (place === undefined) return false;
  return number !== undefined || !(NO_STREET.has(foldText(place)) || NO_ANSWER.has(foldText(place)));
}

/** Its digits, unless it is a placeholder. */
export function tellingSsn(number: string | undefined): string | undefined {
  const digits = number?.replaceAll('-', '');
  return digits && !NO_SSN.test(digits) ? digits : undefined;
}

export const tellingBirthDate = (date: string | undefined): string | undefined =>
  date && !NO_BIRTH_DATE.has(date) ? date : undefined;

/** A part of a name folded, or nothing if it is a placeholder. */
export function tellingName(part: string | undefined): string {
  const folded = part ? foldText(part) : '';
  return NO_ANSWER.has(folded) || NO_NAME.has(folded) ? '' : folded;
}
