import { migrateAddresses } from '@zdir/address/store';
import { ZError } from '@zdir/core';
import { migratePeople } from '@zdir/people/store';
import {
  createTable,
  type Database,
  deleteRows,
  describeTable,
  dropTable,
  insertRows,
  listTables,
  maxValue,
  migrate,
  schemaVersion,
} from '@zdir/sql';
import { neverReusePersonIds } from './sql/autoincrement.js';
import { detailTable, INDEXED, KEYS, NEW_IN_VERSION_2, STEPS } from './tables.js';
import { addViewAndTriggers } from './view-and-triggers.js';

/** The newest version of each schema that this code can read without migrating. */
const VERSIONS = { people: 1, address: 2, contacts: 2 };
const RECORD_TABLES = ['person', 'phone_number', 'email_address', 'event', 'extended_data', 'postal_address'];
const RECORD_COLUMNS = ['id', 'owner_table', 'owner_id', 'owner_order'];

export type Versions = Readonly<Record<keyof typeof VERSIONS, number>>;

/** Reading never migrates, so that it works on a read-only database. A version is 0 where there are no tables. */
export async function readVersions(db: Database): Promise<Versions> {
  const found = { ...VERSIONS };
  for (const [schema, known] of Object.entries(VERSIONS)) {
    const version = await schemaVersion(db, schema);
    if (version > known) {
      const reason = `the database has version ${version}, and this release knows only ${known}; upgrade the program`;
      throw new ZError('UNSUPPORTED_VERSION', `Cannot use the "${schema}" schema: ${reason}`);
    }
    found[schema as keyof Versions] = version;
  }
  return found;
}

/** Whether the database has source rows, history and indexes. */
export const hasHistory = ({ contacts }: Versions): boolean => contacts >= 2;

/** Looks at the tables of all three schemas at once, so that none is made if a later one would be refused. */
async function refuseForeignTables(db: Database): Promise<void> {
  const ours = new Map(RECORD_TABLES.map((name) => [name, RECORD_COLUMNS]));
  for (const { name, columns } of [detailTable(), KEYS, INDEXED, ...NEW_IN_VERSION_2]) {
    ours.set(name, Object.keys(columns));
  }
  for (const name of await listTables(db)) {
    const wanted = ours.get(name.toLowerCase());
    if (!wanted) continue;
    const { columns } = await describeTable(db, name);
    if (wanted.every((column) => column in columns)) continue;
    const reason = `it has a table ${ZError.quote(name)} that zdir did not make; use another database, or rename the table`;
    throw new ZError('ALREADY_EXISTS', `Cannot store contacts in ${ZError.quote(db.name)}: ${reason}`);
  }
}

async function version1(tx: Database): Promise<void> {
  for (const table of [detailTable(), KEYS, INDEXED]) await createTable(tx, table);
}

/** Every statement can be repeated, as MySQL keeps the changes of schema of a step that was killed. */
async function version2(tx: Database): Promise<void> {
  // The first release made this table with no primary key.
  await dropTable(tx, INDEXED);
  for (const table of [INDEXED, ...NEW_IN_VERSION_2]) await createTable(tx, table);
  await neverReusePersonIds(tx);
  await deleteRows(tx, KEYS, {});
  const lastId = Number(await maxValue(tx, 'person', 'id'));
  if (lastId <= 0) return;
  await deleteRows(tx, STEPS, {});
  await insertRows(tx, STEPS, [
    { id: 1, kind: 'upgrade', taken_at: new Date().toISOString(), state: 'final', last_person_id: lastId },
  ]);
}

export async function migrateContacts(db: Database): Promise<void> {
  if (!hasHistory(await readVersions(db))) await refuseForeignTables(db);
  await migratePeople(db);
  await migrateAddresses(db);
  await migrate(db, 'contacts', [version1, version2]);
  await addViewAndTriggers(db);
}
