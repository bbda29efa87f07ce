import type { AddressParts, PostalAddress } from '@zdir/address';
import { generationOf, type PhoneNumber } from '@zdir/people';
import type { Contact } from '../contact.js';
import type { Shape } from './sql/packed-rows.js';

// A contact is a row of `person` and the rows that it owns. The person and address stores read the same rows.

export const PERSON: Shape = {
  table: 'person',
  owner: 'id',
  columns: 'fname lname birth_date mname prefix suffix generation sex nickname birth_place ssno'.split(' '),
  types: { birth_date: 'date' },
};

/** The column of each part of an address. */
export const ADDRESS_COLUMNS: Readonly<Record<keyof AddressParts, string>> = {
  number: 'street_number',
  street: 'street_name',
  streetType: 'street_type',
  city: 'city',
  region: 'region',
  postCode: 'post_code',
  country: 'country',
  preDirection: 'direction',
  unitType: 'room_code',
  unit: 'room',
  doubts: 'doubts',
  label: 'label',
  zip4: 'zip4',
  postDirection: 'post_direction',
  poBox: 'po_box',
  lines: 'foreign_lines',
  streetTypeFirst: 'street_type_first',
  recipient: 'pre_street',
  building: 'building_name',
  buildingNumber: 'building_number',
  crossStreet: 'cross_street',
  floor: 'floor',
  route: 'route',
  urbanization: 'urbanization',
  unparsed: 'post_street',
  landmarkType: 'type',
  district: 'district',
};

const owned = (table: string, columns: string, types?: Shape['types']): Shape => ({
  table,
  owner: 'owner_id',
  columns: columns.split(' '),
  types,
});

export const OWNED = {
  phones: owned('phone_number', 'country_code national_number type label extension phone_rank notes', {
    phone_rank: 'integer',
  }),
  emails: owned('email_address', 'address folded'),
  addresses: owned('postal_address', Object.values(ADDRESS_COLUMNS).join(' '), { street_type_first: 'boolean' }),
  extra: owned('extended_data', 'name value'),
  details: owned('contact_detail', 'organization birthday'),
};

export type List = keyof typeof OWNED;
export const LISTS: readonly List[] = ['phones', 'emails', 'addresses', 'extra', 'details'];

/** Rows by table. Each starts with its contact's number, and goes on with the cells of the table's shape. */
export type ContactRows = Record<List | 'person', unknown[][]>;

export const noRows = (): ContactRows => ({
  person: [],
  phones: [],
  emails: [],
  addresses: [],
  extra: [],
  details: [],
});

function phoneRow(owner: number, phone: PhoneNumber): unknown[] {
  const { countryCode, nationalNumber, type, label, extension, rank, notes } = phone;
  return [owner, countryCode, nationalNumber, type, label, extension, rank, notes && JSON.stringify(notes)];
}

// Written out in the order of ADDRESS_COLUMNS: a loop over the names would be several times slower on a large import.
const addressRow = (owner: number, address: PostalAddress): unknown[] => [
  owner,
  address.number,
  address.street,
  address.streetType,
  address.city,
  address.region,
  address.postCode,
  address.country,
  address.preDirection,
  address.unitType,
  address.unit,
  address.doubts?.join(' '),
  address.label,
  address.zip4,
  address.postDirection,
  address.poBox,
  address.lines?.join('\n'),
  address.streetTypeFirst,
  address.recipient,
  address.building,
  address.buildingNumber,
  address.crossStreet,
  address.floor,
  address.route,
  address.urbanization,
  address.unparsed,
  address.landmarkType,
  address.district,
];

/** Whatever gathers rows, by table. */
type RowSinks = Record<keyof ContactRows, { push(row: unknown[]): void }>;

/** Appends the rows of a contact. */
export function addRows<T extends RowSinks>(rows: T, owner: number, contact: Contact): T {
  const { name, organization, birthDate, extra } = contact;
  const birthday = birthDate?.[0] === '-' ? birthDate : undefined;
  rows.person.push([
    owner,
    name.first,
    name.last,
    birthday ? undefined : birthDate,
    name.middle,
    name.prefix,
    name.suffix,
    name.suffix && generationOf(name),
    contact.sex,
    name.nickname,
    contact.birthPlace,
    contact.socialSecurityNumber,
  ]);
  for (const phone of contact.phones) rows.phones.push(phoneRow(owner, phone));
  for (const email of contact.emails) rows.emails.push([owner, email, email.toLowerCase()]);
  for (const address of contact.addresses) rows.addresses.push(addressRow(owner, address));
  for (const header of Object.keys(extra)) rows.extra.push([owner, header, extra[header]]);
  if (organization ?? birthday) rows.details.push([owner, organization, birthday]);
  return rows;
}
