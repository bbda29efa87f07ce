import { localName, quoteTable, type TablePlace } from '../tables/table-place.js';
import { describedColumn } from './described-column.js';
import { type Catalog, standard } from './dialect.js';
import { toForeignKeys } from './foreign-keys.js';
import { postgresShape } from './postgres-types.js';

const TABLES = `
  SELECT CAST(relname AS text) AS name FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE relkind IN ('r', 'p') AND nspname = ANY (current_schemas(false)) AND pg_table_is_visible(c.oid)`;

/** A domain is described by the type beneath it, which is how its values travel. */
const COLUMNS = `
  WITH RECURSIVE typed AS (
    SELECT attrelid, attnum, attname, attnotnull, atthasdef OR attidentity <> '' AS has_default,
      atttypid AS type, atttypmod AS modifier
    FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
    WHERE c.oid = to_regclass(CAST(? AS text)) AND CAST(relname AS text) = ? AND relkind IN ('r', 'p', 'v', 'm', 'f')
      AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    UNION ALL
    SELECT attrelid, attnum, attname, attnotnull, has_default OR typdefault IS NOT NULL, typbasetype, typtypmod
    FROM typed JOIN pg_type t ON t.oid = type AND typtype = 'd')
  SELECT CAST(attname AS text) AS name, format_type(type, modifier) AS type, attnotnull AS required, has_default,
    EXISTS (SELECT FROM pg_index WHERE indrelid = attrelid AND indisprimary AND attnum = ANY (indkey)) AS in_key
  FROM typed JOIN pg_type t ON t.oid = type AND typtype <> 'd' ORDER BY attnum`;

/** A table whose own name has the dot comes first. */
const SCHEMA = `
  SELECT CAST(nspname AS text) AS name FROM pg_namespace
  WHERE starts_with(CAST(? AS text), nspname || '.') AND to_regclass(CAST(? AS text)) IS NULL
  ORDER BY length(nspname) DESC`;

/** A key of a partitioned table is copied to each partition, and those copies are left out. */
const FOREIGN_KEYS = `
  WITH given AS (SELECT to_regclass(CAST(? AS text)) AS id),
    subject AS (SELECT id FROM given UNION SELECT relid FROM given, pg_partition_tree(id))
  SELECT CAST(k.oid AS text) AS id, confdeltype IN ('c', 'n', 'd') OR confupdtype IN ('c', 'n', 'd') AS cascades,
    row_security_active(conrelid) OR NOT has_table_privilege(conrelid, 'SELECT')
      OR NOT has_schema_privilege(c.relnamespace, 'USAGE') AS hidden,
    CAST(c.relname AS text) AS child, CAST(cn.nspname AS text) AS child_schema, CAST(ca.attname AS text) AS child_column,
    conrelid IN (SELECT id FROM subject) AS child_is_subject,
    CAST(p.relname AS text) AS parent, CAST(pn.nspname AS text) AS parent_schema, CAST(pa.attname AS text) AS parent_column,
    confrelid IN (SELECT id FROM subject) AS parent_is_subject
  FROM pg_constraint k CROSS JOIN unnest(conkey, confkey) WITH ORDINALITY AS part (child, parent, place)
    JOIN pg_class c ON c.oid = conrelid JOIN pg_namespace cn ON cn.oid = c.relnamespace
    JOIN pg_class p ON p.oid = confrelid JOIN pg_namespace pn ON pn.oid = p.relnamespace
    JOIN pg_attribute ca ON ca.attrelid = conrelid AND ca.attnum = part.child
    JOIN pg_attribute pa ON pa.attrelid = confrelid AND pa.attnum = part.parent
  WHERE contype = 'f' AND confrelid IN (SELECT id FROM subject)
    AND NOT EXISTS (SELECT FROM pg_constraint up WHERE up.oid = k.conparentid AND up.confrelid IN (SELECT id FROM subject))
  ORDER BY k.oid, place`;

/** The tables that lose rows with this one: those that inherit from it, or that refer to a table beneath this view. */
const DEPENDENTS = `
  WITH RECURSIVE given AS (SELECT oid, relkind FROM pg_class WHERE oid = to_regclass(CAST(? AS text))),
    beneath AS (
      SELECT oid FROM given WHERE relkind = 'v'
      UNION
      SELECT refobjid FROM beneath JOIN pg_rewrite r ON ev_class = beneath.oid
        JOIN pg_depend ON objid = r.oid AND refclassid = CAST('pg_class' AS regclass))
  SELECT CAST(relname AS text) AS name FROM pg_class WHERE oid IN (
    SELECT inhrelid FROM pg_inherits JOIN given ON inhparent = given.oid AND given.relkind = 'r'
    UNION ALL
    SELECT conrelid FROM pg_constraint WHERE confrelid IN (SELECT oid FROM beneath) AND confdeltype IN ('c', 'n', 'd'))`;

const quoted = (table: TablePlace): string => quoteTable(table, standard);

export const postgresCatalog: Catalog = {
  tables: async (query) => (await query(TABLES)).map(({ name }) => String(name)),
  async columns(query, table) {
    if (localName(table) === '') return [];
    const rows = await query(COLUMNS, [quoted(table), localName(table)]);
    return rows.map((row) => describedColumn(row, postgresShape(String(row.type))));
  },
  schemaOf: async (query, name) => (await query(SCHEMA, [name, quoted({ name })]))[0]?.name as string | undefined,
  foreignKeys: async (query, table) => toForeignKeys(await query(FOREIGN_KEYS, [quoted(table)]), standard.quote),
  indirectDependent: async (query, table) => (await query(DEPENDENTS, [quoted(table)]))[0]?.name as string | undefined,
};
