import { ZError } from '@zdir/core';
import type { Database } from '../database.js';
import { createTable } from '../tables/table.js';

/** One step of a schema's history. Steps are only ever appended; their count is the schema's version. */
export type Migration = (db: Database) => Promise<void>;

/** Runs the steps that this database has not had for the named schema. */
export function migrate(db: Database, schema: string, steps: readonly Migration[]): Promise<void> {
  return db.transaction(async (tx) => {
    const columns = { name: { type: 'text', primaryKey: true }, version: { type: 'integer' } } as const;
    await createTable(tx, { name: 'zdir_schema', columns });
    const [row] = await tx.query('SELECT version FROM zdir_schema WHERE name = ?', [schema]);
    const version = Number(row?.version ?? 0);
    if (version > steps.length) {
      const reason = `it has version ${version}, and this release knows ${steps.length}`;
      throw new ZError('UNSUPPORTED_VERSION', `Cannot use the ${schema} schema: ${reason}`);
    }
    for (const step of steps.slice(version)) await step(tx);
    await tx.execute('REPLACE INTO zdir_schema VALUES (?, ?)', [schema, steps.length]);
  });
}
