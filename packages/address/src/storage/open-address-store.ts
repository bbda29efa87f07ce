import type { Database, RecordStore, RecordType } from '@zdir/sql';
import type { PostalAddress } from '../postal-address.js';
import { ADDRESS_TABLE, fromRow, toRow } from './address-record.js';
import { loadSql } from './load-sql.js';
import { migrateAddresses } from './migrations.js';

let record: RecordType<PostalAddress> | undefined;

/**
 * The addresses in a database, or in a transaction of one. It migrates first, which only reads if there is nothing to do.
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
 */
export async function openAddressStore(db: Database): Promise<RecordStore<PostalAddress>> {
  const sql = await loadSql();
  await migrateAddresses(db);
  record ??= sql.defineRecord({ table: ADDRESS_TABLE, toRow, fromRow });
  return new sql.RecordStore(db, record);
}
