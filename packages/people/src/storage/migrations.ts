import type { Database } from '@zdir/sql';
import { loadSql } from './load-sql.js';
import { EMAIL_ADDRESS, EVENT, EXTENDED_DATA, PERSON, PHONE_NUMBER } from './tables.js';

/**
 * Creates the tables of people, or brings them up to date. Call it before a transaction that stores people: MySQL cannot
 * create a table inside one.
 */
export async function migratePeople(db: Database): Promise<void> {
  const { createTable, defineRecord, migrate } = await loadSql();
  await migrate(db, 'people', [
    async (tx) => {
      for (const table of [PERSON, PHONE_NUMBER, EMAIL_ADDRESS, EVENT, EXTENDED_DATA]) {
        await createTable(tx, defineRecord({ table, toRow: () => ({}), fromRow: () => undefined }).table);
      }
    },
  ]);
}
