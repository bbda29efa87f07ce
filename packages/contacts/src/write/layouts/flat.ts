import type { PostalAddress } from '@zdir/address';
import { partsNote } from '../../build/address-parts.js';
import { readEntry } from '../../build/read-entry.js';
import { type Layout, layoutOf } from '../../columns/layout.js';
import { Extras } from '../extras.js';
import { countryNameOf, fullNameOf, phoneNotes, phoneText, postCodeOf } from '../value-texts.js';
import { extraCells, singleValuesOf } from './standard.js';
import { type Cell, PER_ITEM, RANKS, ranked, type TableLayout } from './table-layout.js';

const ADDRESS_COLUMNS = {
  Street: 'street',
  City: 'city',
  Region: 'region',
  'Post Code': 'postCode',
  Country: 'country',
} as const;
const ADDRESS_HEADERS = Object.keys(ADDRESS_COLUMNS);

let addressLayout: Layout | undefined;

function readBack(values: readonly (string | undefined)[]): PostalAddress | undefined {
  addressLayout ??= layoutOf(Object.entries(ADDRESS_COLUMNS).map(([header, field]) => ({ header, field })));
  const cells = values.map((value) => value ?? '');
  return readEntry({ line: 0, layout: addressLayout, cells }, {}).contact.addresses[0];
}

/** The first of a list has the plain header, which is the one that a letter uses. */
const nth = (header: string, index: number): string => (index === 0 ? header : `${header} ${index + 1}`);

function addressCells(address: PostalAddress, index: number): Cell[] {
  const values = [
    address.toStreetLines().join(', '),
    address.city,
    address.region,
    postCodeOf(address),
    countryNameOf(address),
  ];
  const rank = RANKS.addresses + index * PER_ITEM;
  const name = nth('Address', index);
  return [
    ...ADDRESS_HEADERS.map((header, at): Cell => [rank + at, index === 0 ? header : `${name} ${header}`, values[at]]),
    [rank + ADDRESS_HEADERS.length, `${name} Label`, address.label],
    [RANKS.parts + index, `${name} Parts`, partsNote(address, readBack(values))],
  ];
}

/** Holds everything, with a column for each part of an address, for mail merge. */
export const FLAT: TableLayout = {
  always: [
    [RANKS.name, 'Full Name', undefined],
    [RANKS.name + 2, 'First Name', undefined],
    [RANKS.name + 4, 'Last Name', undefined],
    [RANKS.phones, 'Phone', undefined],
    [RANKS.emails, 'Email', undefined],
    ...ADDRESS_HEADERS.map((header, at): Cell => [RANKS.addresses + at, header, undefined]),
  ],
  cellsOf(contact, { isCsv }) {
    const extras = new Extras(contact);
    return [
      ...ranked(RANKS.name, { 'Full Name': fullNameOf(contact), ...singleValuesOf(contact) }),
      ...contact.phones.flatMap((phone, index) => {
        const values = { '': phoneText(phone, isCsv) + phoneNotes(phone), ' Label': phone.label };
        return ranked(RANKS.phones + index * PER_ITEM, values, nth('Phone', index));
      }),
      ...contact.emails.flatMap((email, index) => {
        const values = { '': email, ' Label': extras.takeEmailLabel(email) };
        return ranked(RANKS.emails + index * PER_ITEM, values, nth('Email', index));
      }),
      ...contact.addresses.flatMap(addressCells),
      ...extraCells(extras),
    ];
  },
};
