import type { Database } from '@zdir/sql';
import { loadSql } from './load-sql.js';
import { EMAIL_ADDRESS, EVENT, EXTENDED_DATA, PERSON, PHONE_NUMBER } from './tables.js';

/**
 * Creates the tables of people, or brings them up to date. Call it before a transaction that stores people: MySQL cannot
 * create a table inside one.
 *
 * ```ts
 * import { Person } from '@zdir/people';
 * import { migratePeople, savePerson } from '@zdir/people/store';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase('people.db');
 * await migratePeople(db);
 * const ann = await db.transaction((tx) => savePerson(tx, Person.of({ name: 'Ann Lee' })));
 * ann.name.last; // => 'Lee'
 * await db.close();
 * ```
 *
 * @throws `MISSING_DEPENDENCY` if `@zdir/sql` is not installed, and what its `migrate` throws.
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
