import { migrateAddresses } from '@zdir/address/store';
import { migratePeople } from '@zdir/people/store';
import {
  createTable,
  type Database,
  defineRecord,
  migrate,
  type RecordType,
  schemaVersion,
  type Table,
} from '@zdir/sql';

/** What a contact has and a person does not. */
export interface Detail {
  readonly organization: string | undefined;
  /** `--MM-DD`. */
  readonly birthday: string | undefined;
}

// Version 1 of the schema. Databases in use were made from these: to change one, copy it and append a migration.

export const detailRecord = (): RecordType<Detail> =>
  defineRecord<Detail>({
    table: { name: 'contact_detail', columns: { organization: { type: 'text' }, birthday: { type: 'text' } } },
    toRow: (detail) => ({ ...detail }),
    fromRow: ({ organization, birthday }) => ({
      organization: (organization ?? undefined) as string,
      birthday: (birthday ?? undefined) as string,
    }),
  });

/** The index for matching. A row whose person has gone or changed is harmless. */
export const KEYS: Table = {
  name: 'contact_key',
  columns: { hash: { type: 'bigint', primaryKey: true }, person_id: { type: 'bigint', primaryKey: true } },
};

/** One row: the id of the last person whose keys are in `contact_key`. */
export const INDEXED: Table = { name: 'contact_indexed', columns: { person_id: { type: 'bigint' } } };

export async function migrateContacts(db: Database): Promise<void> {
  await migratePeople(db);
  await migrateAddresses(db);
  await migrate(db, 'contacts', [
    async (tx) => {
      for (const table of [detailRecord().table, KEYS, INDEXED]) await createTable(tx, table);
    },
  ]);
}

export const hasPeople = async (db: Database): Promise<boolean> => (await schemaVersion(db, 'people')) > 0;
