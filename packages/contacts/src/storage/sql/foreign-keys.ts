import type { Database, Vendor } from '@zdir/sql';

export interface ForeignKey {
  readonly table: string;
  readonly column: string;
}

const QUERIES: Partial<Record<Vendor, string>> = {
  sqlite: `SELECT t.name AS owner, k."from" AS name FROM sqlite_master t JOIN pragma_foreign_key_list(t.name) k
    WHERE t.type = 'table' AND lower(k."table") = 'person' AND lower(coalesce(k."to", 'id')) = 'id'`,
  postgres: `SELECT t.relname::text AS owner, a.attname::text AS name FROM pg_constraint k
    JOIN pg_class t ON t.oid = k.conrelid JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = k.conkey[1]
    WHERE k.contype = 'f' AND k.confrelid = 'person'::regclass AND k.confkey = '{1}' AND pg_table_is_visible(t.oid)`,
  mysql: `SELECT table_name AS owner, column_name AS name FROM information_schema.key_column_usage
    WHERE table_schema = database() AND referenced_table_name = 'person' AND referenced_column_name = 'id'`,
};

/** The columns of the user's own tables that are declared to hold a person's id. */
export async function foreignKeysToPerson(db: Database): Promise<ForeignKey[]> {
  const sql = QUERIES[db.vendor];
  const rows = sql ? await db.query<{ owner: string; name: string }>(sql) : [];
  return rows.map(({ owner, name }) => ({ table: owner, column: name }));
}
