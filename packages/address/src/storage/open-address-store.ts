import { ZError } from '@zdir/core';
import type { Database, RecordStore, RecordType } from '@zdir/sql';
import type { PostalAddress } from '../postal-address.js';
import { ADDRESS_TABLE, fromRow, toRow, toVersion1Row, VERSION_1_TABLE } from './address-record.js';
import { loadSql } from './load-sql.js';
import { migrateAddresses } from './migrations.js';

let record: RecordType<PostalAddress> | undefined;

/**
 * The addresses in a database, or in a transaction of one. It migrates first, which only reads if there is nothing to do.
 * A database of release 1.0.0 that may not be changed is read as it is.
 *
 * ```ts
 * import { parseAddress } from '@zdir/address';
 * import { openAddressStore } from '@zdir/address/store';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase('places.db');
 * const addresses = await openAddressStore(db);
 * const id = await addresses.add(parseAddress('PO Box 12, Columbus, GA 31902'));
 * (await addresses.fetch(id))?.poBox; // => '12'
 * await db.close();
 * ```
 *
 * @throws `MISSING_DEPENDENCY` if `@zdir/sql` is not installed, and `UNSUPPORTED_VERSION` if a later release made the table.
 */
export async function openAddressStore(db: Database): Promise<RecordStore<PostalAddress>> {
  const sql = await loadSql();
  try {
    await migrateAddresses(db);
  } catch (error) {
    const isLocked = error instanceof ZError && error.code === 'PERMISSION_DENIED';
    if (!isLocked || (await sql.schemaVersion(db, 'address')) !== 1) throw error;
    return new sql.RecordStore(db, sql.defineRecord({ table: VERSION_1_TABLE, toRow: toVersion1Row, fromRow }));
  }
  record ??= sql.defineRecord({ table: ADDRESS_TABLE, toRow, fromRow });
  return new sql.RecordStore(db, record);
}
