import { describedColumn } from './described-column.js';
import { type Catalog, standard } from './dialect.js';
import { toForeignKeys } from './foreign-keys.js';
import { sqliteShape } from './sqlite-types.js';

const TABLES = "SELECT name FROM sqlite_master WHERE type = 'table' AND substr(name, 1, 7) <> 'sqlite_'";

/** `createTable` quotes a column's name, and writes these types in lower case. */
const COLUMNS = `
  SELECT name, type, "notnull" AS required, dflt_value IS NOT NULL AS has_default, pk AS in_key,
    type IN ('date', 'timestamp') AND EXISTS (
      SELECT 1 FROM sqlite_master m WHERE m.name = ? COLLATE NOCASE AND instr(sql, '"' || c.name || '" ' || c.type)
    ) AS is_ours
  FROM pragma_table_info(?) c`;

/** A key that names no columns of its parent refers to the primary key. */
const FOREIGN_KEYS = `
  SELECT k.id, k.on_delete NOT IN ('NO ACTION', 'RESTRICT') OR k.on_update NOT IN ('NO ACTION', 'RESTRICT') AS cascades,
    m.name AS child, k."from" AS child_column, m.name = k."table" COLLATE NOCASE AS child_is_subject,
    k."table" AS parent, 1 AS parent_is_subject,
    coalesce(k."to", (SELECT name FROM pragma_table_info(k."table") WHERE pk = k.seq + 1)) AS parent_column
  FROM sqlite_master m, pragma_foreign_key_list(m.name) k
  WHERE m.type = 'table' AND k."table" = ? COLLATE NOCASE ORDER BY k.seq`;

const DELETE_TRIGGERS = `SELECT 1 FROM sqlite_master
  WHERE type = 'trigger' AND lower(tbl_name) = lower(?) AND sql LIKE '%DELETE%ON%BEGIN%DELETE%'`;

export const sqliteCatalog: Catalog = {
  hasDeleteTrigger: async (query, { name }) => (await query(DELETE_TRIGGERS, [name])).length > 0,
  tables: async (query) => (await query(TABLES)).map(({ name }) => String(name)),
  async columns(query, { name }) {
    const rows = await query(COLUMNS, [name, name]);
    return rows.map((row) => {
      // A key that is declared INTEGER numbers the rows by itself.
      const numbersRows = /^integer$/i.test(String(row.type)) && row.in_key;
      const shape = sqliteShape(String(row.type), Number(row.is_ours) === 1);
      return describedColumn({ ...row, has_default: row.has_default || numbersRows }, shape);
    });
  },
  foreignKeys: async (query, { name }) => toForeignKeys(await query(FOREIGN_KEYS, [name]), standard.quote),
};
