import type { Database } from '@zdir/sql';
import { foreignKeysToPerson } from './foreign-keys.js';

const PLAIN_KEY = 'PRIMARY KEY ("id")';

/**
 * SQLite gives a row that is inserted with no id the highest id plus one, which may be that of a deleted person. Only
 * making the table again can change that. Dropping it would fire the foreign keys of other tables, so where there are
 * any it stays as it is.
 */
export async function neverReusePersonIds(tx: Database): Promise<void> {
  if (tx.engine !== 'sqlite' || (await foreignKeysToPerson(tx)).length > 0) return;
  const [table, ...attached] = await tx.query<{ sql: string }>(
    "SELECT sql FROM sqlite_master WHERE tbl_name = 'person' AND sql IS NOT NULL ORDER BY type <> 'table'",
  );
  if (!table?.sql.includes(PLAIN_KEY)) return;
  const columns = await tx.query<{ name: string }>("SELECT name FROM pragma_table_info('person')");
  const names = columns.map(({ name }) => tx.quote(name)).join(', ');
  const statements = [
    'CREATE TABLE zdir_person_copy AS SELECT * FROM person',
    'DROP TABLE person',
    table.sql.replace(PLAIN_KEY, 'PRIMARY KEY ("id" AUTOINCREMENT)'),
    `INSERT INTO person (${names}) SELECT ${names} FROM zdir_person_copy`,
    'DROP TABLE zdir_person_copy',
    ...attached.map(({ sql }) => sql),
  ];
  for (const sql of statements) await tx.execute(sql);
}

/** Tells SQLite's own counter of ids that were taken and have no row. */
export async function raisePersonSequence(tx: Database, lastId: number): Promise<void> {
  if (tx.engine !== 'sqlite') return;
  if ((await tx.query("SELECT 1 FROM sqlite_master WHERE name = 'sqlite_sequence'")).length === 0) return;
  await tx.execute("UPDATE sqlite_sequence SET seq = ? WHERE name = 'person' AND seq < ?", [lastId, lastId]);
}
