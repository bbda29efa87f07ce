import { createTable, type Database, defineRecord, migrate, type RecordType } from '@zdir/sql';
import { PARTS, type PostalAddress } from '../postal-address.js';

export const addressRecord: RecordType<PostalAddress> = defineRecord<PostalAddress>({
  table: { name: 'postal_address', columns: Object.fromEntries(PARTS.map((part) => [part, { type: 'text' }])) },
  toRow: (address) => address,
  fromRow: (row) => Object.fromEntries(PARTS.map((part) => [part, row[part] ?? undefined])),
});

/** Creates the table of addresses, or brings it up to date. */
export function migrateAddresses(db: Database): Promise<void> {
  return migrate(db, 'address', [(tx) => createTable(tx, addressRecord.table)]);
}
