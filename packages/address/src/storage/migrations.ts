import type { Column, Database, Table } from '@zdir/sql';
import { loadSql } from './load-sql.js';

const texts = (names: string): Record<string, Column> =>
  Object.fromEntries(names.split(' ').map((name) => [name, { type: 'text' }]));

/** Databases in use were made from this. Never edit it: append a step. */
const version1 = (): Table => ({
  name: 'postal_address',
  columns: {
    id: { type: 'bigint', primaryKey: true },
    owner_table: { type: 'text', length: 63 },
    owner_id: { type: 'bigint' },
    owner_order: { type: 'bigint' },
    ...texts('label pre_street building_name building_number street_number direction street_name street_type'),
    street_type_first: { type: 'boolean' },
    ...texts('post_direction cross_street floor room_code room route po_box urbanization foreign_lines post_street'),
    ...texts('city region post_code zip4 country type doubts'),
  },
  indexes: [['owner_id']],
});

/**
 * Creates the table of addresses, or brings it up to date. Call it before a transaction that stores addresses: MySQL cannot
 * create a table inside one.
 */
export async function migrateAddresses(db: Database): Promise<void> {
  const { createTable, migrate } = await loadSql();
  await migrate(db, 'address', [(tx) => createTable(tx, version1())]);
}
