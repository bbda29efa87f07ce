import type { PostalAddress } from '@zdir/address';
import { lookupCountry } from '@zdir/geo/country';
import { formatName, type PhoneNumber } from '@zdir/people';
import { type Contact, hasName } from '../contact.js';

/** The notes that a label alone would not bring back. */
export function phoneNotes(phone: PhoneNumber): string {
  const isImplied = phone.type === undefined || phone.with({ type: undefined }).type === phone.type;
  const notes = [
    isImplied ? undefined : phone.type,
    phone.rank !== undefined && `rank: ${phone.rank}`,
    ...(phone.notes ?? []),
  ];
  return notes
    .filter(Boolean)
    .map((note) => ` {${note}}`)
    .join('');
}

/** A spreadsheet that opens a CSV file would take a leading plus for a formula, so there it goes in brackets. */
export function phoneText(phone: PhoneNumber, isForCsv: boolean): string {
  const national = phone.international.slice(phone.countryCode.length + 2).replace(/^\((...)\) /, '$1-');
  return isForCsv ? `(+${phone.countryCode}) ${national}` : `+${phone.countryCode} ${national}`;
}

/** What to address a contact as. */
export const fullNameOf = (contact: Contact): string | undefined =>
  hasName(contact) ? formatName({ ...contact.name, nickname: undefined }) : contact.organization;

export const postCodeOf = ({ postCode, zip4 }: PostalAddress): string | undefined =>
  zip4 ? `${postCode}-${zip4}` : postCode;

export const countryNameOf = ({ country }: PostalAddress): string | undefined =>
  lookupCountry(country)?.name ?? country;
