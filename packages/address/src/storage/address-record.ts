import { ZError } from '@zdir/core';
import type { NewRow, Row, Table } from '@zdir/sql';
import type { AddressDoubt } from '../parts.js';
import { fromDraft, type PostalAddress } from '../postal-address.js';

const TEXT = { type: 'text' } as const;

/** The table as release 1.0.0 made it. */
export const VERSION_1_TABLE: Table = {
  name: 'postal_address',
  columns: {
    label: TEXT,
    pre_street: TEXT,
    building_name: TEXT,
    building_number: TEXT,
    street_number: TEXT,
    direction: TEXT,
    street_name: TEXT,
    street_type: TEXT,
    street_type_first: { type: 'boolean' },
    post_direction: TEXT,
    cross_street: TEXT,
    floor: TEXT,
    room_code: TEXT,
    room: TEXT,
    route: TEXT,
    po_box: TEXT,
    urbanization: TEXT,
    foreign_lines: TEXT,
    post_street: TEXT,
    city: TEXT,
    region: TEXT,
    post_code: TEXT,
    zip4: TEXT,
    country: TEXT,
    type: TEXT,
    doubts: TEXT,
  },
};

/** The table as it is today. Changing it takes a new step in migrations.ts. */
export const ADDRESS_TABLE: Table = {
  name: VERSION_1_TABLE.name,
  columns: { ...VERSION_1_TABLE.columns, district: TEXT },
};

// Both ways are written out: a loop over the names would be several times slower on a large import.
export const toRow = (address: PostalAddress): NewRow => ({
  label: address.label,
  pre_street: address.recipient,
  building_name: address.building,
  building_number: address.buildingNumber,
  street_number: address.number,
  direction: address.preDirection,
  street_name: address.street,
  street_type: address.streetType,
  street_type_first: address.streetTypeFirst,
  post_direction: address.postDirection,
  cross_street: address.crossStreet,
  floor: address.floor,
  room_code: address.unitType,
  room: address.unit,
  route: address.route,
  po_box: address.poBox,
  urbanization: address.urbanization,
  foreign_lines: address.lines?.join('\n'),
  post_street: address.unparsed,
  city: address.city,
  region: address.region,
  post_code: address.postCode,
  zip4: address.zip4,
  country: address.country,
  type: address.landmarkType,
  doubts: address.doubts?.join(' '),
  district: address.district,
});

export function toVersion1Row(address: PostalAddress): NewRow {
  const { district, ...row } = toRow(address);
  if (district === undefined) return row;
  const reason = 'the table has no column for its district, and this user may not add one';
  throw new ZError('PERMISSION_DENIED', `Cannot store address ${ZError.quote(String(address))}: ${reason}`);
}

const text = (value: unknown): string | undefined => (value as string | null) || undefined;

export const fromRow = (row: Row): PostalAddress =>
  fromDraft({
    label: text(row.label),
    recipient: text(row.pre_street),
    building: text(row.building_name),
    buildingNumber: text(row.building_number),
    number: text(row.street_number),
    preDirection: text(row.direction),
    street: text(row.street_name),
    streetType: text(row.street_type),
    streetTypeFirst: row.street_type_first ? true : undefined,
    postDirection: text(row.post_direction),
    crossStreet: text(row.cross_street),
    floor: text(row.floor),
    unitType: text(row.room_code),
    unit: text(row.room),
    route: text(row.route),
    poBox: text(row.po_box),
    urbanization: text(row.urbanization),
    lines: text(row.foreign_lines)?.split('\n'),
    unparsed: text(row.post_street),
    district: text(row.district),
    city: text(row.city),
    region: text(row.region),
    postCode: text(row.post_code),
    zip4: text(row.zip4),
    country: text(row.country),
    landmarkType: text(row.type),
    doubts: text(row.doubts)?.split(' ') as AddressDoubt[] | undefined,
  });
