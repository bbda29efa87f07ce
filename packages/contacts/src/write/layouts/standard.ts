import { type PostalAddress, tryParseAddress } from '@zdir/address';
import { partsNote } from '../../build/address-parts.js';
import { EXTRA_MARK } from '../../columns/recognize-column.js';
import type { Contact } from '../../contact.js';
import { Extras } from '../extras.js';
import { phoneNotes, phoneText } from '../value-texts.js';
import { type Cell, PER_ITEM, RANKS, ranked, type TableLayout } from './table-layout.js';

export const singleValuesOf = ({ name, ...contact }: Contact): Record<string, string | undefined> => ({
  'Name Prefix': name.prefix,
  'First Name': name.first,
  'Middle Name': name.middle,
  'Last Name': name.last,
  'Name Suffix': name.suffix,
  Nickname: name.nickname,
  'Organization Name': contact.organization,
  Birthday: contact.birthDate,
  'Birth Place': contact.birthPlace,
  Sex: contact.sex,
  SSN: contact.socialSecurityNumber,
});

export const extraCells = (extras: Extras): Cell[] =>
  extras.rest().map(([key, value]) => [RANKS.extras, EXTRA_MARK + key, value]);

function addressCells(address: PostalAddress, index: number): Cell[] {
  const text = address.toLabel();
  const lead = `Address ${index + 1} - `;
  return [
    ...ranked(RANKS.addresses + index * PER_ITEM, { Label: address.label, Formatted: text }, lead),
    [RANKS.parts + index, `${lead}Parts`, partsNote(address, tryParseAddress(text))],
  ];
}

/** Holds everything, with each address in one cell. The headers of the names and of the lists are Google's. */
export const STANDARD: TableLayout = {
  always: [
    [1, 'First Name', undefined],
    [3, 'Last Name', undefined],
  ],
  cellsOf(contact, { isCsv }) {
    const extras = new Extras(contact);
    return [
      ...ranked(RANKS.name, singleValuesOf(contact)),
      ...contact.phones.flatMap((phone, index) => {
        const values = { Label: phone.label, Value: phoneText(phone, isCsv) + phoneNotes(phone) };
        return ranked(RANKS.phones + index * PER_ITEM, values, `Phone ${index + 1} - `);
      }),
      ...contact.emails.flatMap((email, index) => {
        const values = { Label: extras.takeEmailLabel(email), Value: email };
        return ranked(RANKS.emails + index * PER_ITEM, values, `E-mail ${index + 1} - `);
      }),
      ...contact.addresses.flatMap(addressCells),
      ...extraCells(extras),
    ];
  },
};
