import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import type { Handle } from '../connection/handle.js';
import { handleOf } from '../connection/handle-of.js';
import { tableExists } from '../tables/catalog.js';
import { createTable, SCHEMA_LOCK } from '../tables/create-table.js';
import { insertRows } from '../tables/insert-rows.js';
import { deleteRows, findRows } from '../tables/rows.js';
import type { Table } from '../tables/table.js';
import { MigrationGuard } from './migration-guard.js';
import { REGISTRY, recordTables } from './registry.js';

/** One step of a schema's history. Steps are only ever appended; their count is the schema's version. */
export type Migration = (db: Database) => Promise<unknown>;

const VERSIONS: Table = {
  name: 'zdir_schema',
  columns: { name: { type: 'text', length: 200, primaryKey: true }, version: { type: 'integer', nullable: false } },
};

async function storedVersion(db: Database, schema: string): Promise<number | undefined> {
  if (!(await tableExists(db, VERSIONS))) return undefined;
  const [row] = await findRows(db, VERSIONS, { name: schema });
  return row && Number(row.version);
}

/** How many of the named schema's steps this database has had. It changes nothing. */
export async function schemaVersion(db: Database, schema: string): Promise<number> {
  return (await storedVersion(db, schema)) ?? 0;
}

async function setVersion(tx: Handle, schema: string, version: number): Promise<void> {
  await deleteRows(tx, VERSIONS, { name: schema });
  await insertRows(tx, VERSIONS, [{ name: schema, version }]);
}

/** Where a change of schema commits, the tables that a refused step made are dropped again. */
async function takeBack(tx: Handle, schema: string, created: readonly string[]): Promise<void> {
  const { quote } = tx.dialect;
  const name = quote('name');
  const hasRegistry = await tableExists(tx, REGISTRY);
  await tx.inspect('take back the migration', async (query) => {
    await query(`DELETE FROM ${quote(VERSIONS.name)} WHERE ${name} = ? AND ${quote('version')} = 0`, [schema]);
    if (!hasRegistry) return;
    for (const table of created) await query(`DELETE FROM ${quote(REGISTRY.name)} WHERE ${name} = ?`, [table]);
  });
  for (const table of created.toReversed()) await tx.run(`DROP TABLE ${quote(table)}`);
  for (const table of [...created, VERSIONS.name, REGISTRY.name]) tx.forgetCommitted(table);
}

/** Release 1.0.0 gave its tables the server's default storage engine, which may be unable to roll back. */
async function upgradeStorage(tx: Handle): Promise<void> {
  const { rollbackObstacle, enableRollback, quote } = tx.dialect;
  if (!rollbackObstacle || !enableRollback) return;
  const records = (await tableExists(tx, REGISTRY)) ? await recordTables(tx) : [];
  for (const { name } of [VERSIONS, REGISTRY, ...records]) {
    const obstacle = await tx.inspect('check the storage engines', (query) => rollbackObstacle(query, name));
    if (obstacle) await tx.run(enableRollback(quote(name)));
  }
}

async function runStep(tx: Handle, schema: string, step: Migration): Promise<void> {
  const isFirstAttempt = (await storedVersion(tx, schema)) === undefined;
  const guard = new MigrationGuard(schema, isFirstAttempt);
  const work = (handle: Handle): Promise<void> =>
    handle.watchingTables(guard, async () => {
      await createTable(handle, VERSIONS);
      // If the step is cut short and keeps some of its tables, version 0 tells the next attempt so.
      if (isFirstAttempt) await insertRows(handle, VERSIONS, [{ name: schema, version: 0 }]);
      await step(handle);
    });
  if (!tx.dialect.ddlCommits) return work(tx);
  try {
    await tx.transaction(work);
  } catch (error) {
    if (!guard.refusal || guard.created.length === 0) throw error;
    await takeBack(tx, schema, guard.created);
    throw guard.refusal;
  }
}

/**
 * Runs the steps that this database has not had for the named schema, each in a transaction. Processes that start
 * together take turns, so each step runs once. With nothing to do it only reads.
 *
 * ```ts
 * import { migrate, openDatabase, schemaVersion } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await migrate(db, 'shop', [(tx) => tx.execute('CREATE TABLE sale (id integer PRIMARY KEY)')]);
 * await schemaVersion(db, 'shop'); // => 1
 * ```
 *
 * @throws `UNSUPPORTED_VERSION` if the database has had more steps than these, and `ALREADY_EXISTS` if a step's
 * `createTable` meets a different table of the same name.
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
    if (version === steps.length) return version;
    await upgradeStorage(tx);
    await runStep(tx, schema, steps[version] as Migration);
    await setVersion(tx, schema, version + 1);
    return version + 1;
  }

  let version = await readVersion(db);
  while (version < steps.length) version = await handleOf(db).atomically(advance);
}
