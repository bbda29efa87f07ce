import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import type { Handle } from '../connection/handle.js';
import { handleOf } from '../connection/handle-of.js';
import { tableExists } from '../tables/catalog.js';
import { createTable, SCHEMA_LOCK } from '../tables/create-table.js';
import { insertRows } from '../tables/insert-rows.js';
import { deleteRows, findRows } from '../tables/rows.js';
import type { Table } from '../tables/table.js';

/** One step of a schema's history. Steps are only ever appended; their count is the schema's version. */
export type Migration = (db: Database) => Promise<unknown>;

const VERSIONS: Table = {
  name: 'zdir_schema',
  columns: { name: { type: 'text', length: 200, primaryKey: true }, version: { type: 'integer', nullable: false } },
};

/** How many of the named schema's steps this database has had. It changes nothing. */
export async function schemaVersion(db: Database, schema: string): Promise<number> {
  if (!(await tableExists(db, VERSIONS))) return 0;
  return Number((await findRows(db, VERSIONS, { name: schema }))[0]?.version ?? 0);
}

/**
 * Runs the steps that this database has not had for the named schema, each in a transaction. Processes that start
 * together take turns, so each step runs once. With nothing to do it only reads.
 */
export async function migrate(db: Database, schema: string, steps: readonly Migration[]): Promise<void> {
  async function readVersion(from: Database): Promise<number> {
    const version = await schemaVersion(from, schema);
    if (version <= steps.length) return version;
    const reason = `the database has version ${version}, and this release knows only ${steps.length}; upgrade the program`;
    throw new ZError('UNSUPPORTED_VERSION', `Cannot use the ${ZError.quote(schema)} schema: ${reason}`);
  }

  async function advance(tx: Handle): Promise<number> {
    await tx.lock(SCHEMA_LOCK);
    const version = await readVersion(tx);
    const step = steps[version];
    if (version === steps.length) return version;
    await createTable(tx, VERSIONS);
    await (step as Migration)(tx);
    await deleteRows(tx, VERSIONS, { name: schema });
    await insertRows(tx, VERSIONS, [{ name: schema, version: version + 1 }]);
    return version + 1;
  }

  for (let version = await readVersion(db); version < steps.length; ) version = await handleOf(db).atomically(advance);
}
