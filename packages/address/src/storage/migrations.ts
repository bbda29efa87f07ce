import type { Column, Database, Table, Vendor } from '@zdir/sql';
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

/** The type that `createTable` gave to the text columns of version 1, on each product. */
const TEXT_TYPES: Readonly<Record<Vendor, string>> = {
  sqlite: 'text',
  postgres: 'text COLLATE "C"',
  mysql: 'longtext CHARACTER SET utf8mb4',
  sqlserver: 'nvarchar(max) COLLATE Latin1_General_100_BIN2',
  oracle: 'varchar2(4000 char)',
  informix: 'lvarchar(2048)',
  other: 'varchar(4000)',
};

async function textType(tx: Database): Promise<string> {
  if (tx.vendor !== 'mysql') return TEXT_TYPES[tx.vendor];
  // MariaDB and MySQL have different names for the exact collation, so an older column is asked for its own.
  const [city] = await tx.query(
    `SELECT collation_name AS name FROM information_schema.columns
     WHERE table_schema = DATABASE() AND table_name = 'postal_address' AND column_name = 'city'`,
  );
  return `${TEXT_TYPES.mysql} COLLATE ${tx.quote(String(city?.name))}`;
}

/** Version 2. MySQL and Oracle commit a new column at once, so a run that was killed may have added it already. */
async function addDistrict(tx: Database): Promise<void> {
  const { describeTable } = await loadSql();
  const { columns } = await describeTable(tx, 'postal_address');
  if ('district' in columns) return;
  await tx.execute(`ALTER TABLE ${tx.quote('postal_address')} ADD ${tx.quote('district')} ${await textType(tx)}`);
}

/**
 * Creates the table of addresses, or brings it up to date. Call it before a transaction that stores addresses: MySQL cannot
 * create or change a table inside one.
 *
 * ```ts
 * import { migrateAddresses } from '@zdir/address/store';
 * import { openDatabase, schemaVersion } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await migrateAddresses(db);
 * await schemaVersion(db, 'address'); // => 2
 * await db.close();
 * ```
 *
 * @throws `MISSING_DEPENDENCY` if `@zdir/sql` is not installed, and `UNSUPPORTED_VERSION` if a later release made the table.
 */
export async function migrateAddresses(db: Database): Promise<void> {
  const { createTable, migrate } = await loadSql();
  await migrate(db, 'address', [(tx) => createTable(tx, version1()), addDistrict]);
}
