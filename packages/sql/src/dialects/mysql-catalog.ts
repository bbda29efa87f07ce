import { describedColumn } from './described-column.js';
import { type Catalog, quoteWith } from './dialect.js';
import { toForeignKeys } from './foreign-keys.js';
import { mysqlShape } from './mysql-types.js';

export const THIS_TABLE = 'table_schema = DATABASE() AND table_name = ?';

const TABLES = `
  SELECT table_name AS name FROM information_schema.tables
  WHERE table_schema = DATABASE() AND table_type NOT LIKE '%VIEW'`;

const COLUMNS = `
  SELECT column_name AS name, column_type AS type, is_nullable = 'NO' AS required, column_key = 'PRI' AS in_key,
    (column_default <> 'NULL' OR extra LIKE '%auto_increment%') AS has_default
  FROM information_schema.columns
  WHERE ${THIS_TABLE} AND IFNULL(generation_expression, '') = '' ORDER BY ordinal_position`;

/** The catalog ignores the case of names, and the server may not. */
const isGiven = (schema: string, table: string): string =>
  `(${schema} = DATABASE() AND ${table} = given.name AND (@@lower_case_table_names > 0 OR BINARY ${table} = given.name))`;

/** An account may be shown a key and not its rules, so every key is taken to cascade. */
const FOREIGN_KEYS = `
  SELECT constraint_name AS id, 1 AS cascades,
    table_name AS child, table_schema AS child_schema, column_name AS child_column,
    ${isGiven('table_schema', 'table_name')} AS child_is_subject,
    referenced_table_name AS parent, referenced_table_schema AS parent_schema, referenced_column_name AS parent_column,
    ${isGiven('referenced_table_schema', 'referenced_table_name')} AS parent_is_subject
  FROM information_schema.key_column_usage, (SELECT CONVERT(? USING utf8mb4) COLLATE utf8mb4_general_ci AS name) AS given
  WHERE referenced_table_name IS NOT NULL HAVING child_is_subject OR parent_is_subject ORDER BY ordinal_position`;

/** A view's definition names each table beneath it in full. */
const DEPENDENTS = `
  SELECT r.table_name AS name FROM information_schema.views v JOIN information_schema.referential_constraints r
    ON LOCATE(CONCAT('\`', r.unique_constraint_schema, '\`.\`', r.referenced_table_name, '\`'), v.view_definition) > 0
  WHERE v.table_schema = DATABASE() AND v.table_name = ? AND r.delete_rule NOT IN ('RESTRICT', 'NO ACTION')`;

export const mysqlCatalog: Catalog = {
  tables: async (query) => (await query(TABLES)).map(({ name }) => String(name)),
  columns: async (query, { name }) =>
    (await query(COLUMNS, [name])).map((row) => describedColumn(row, mysqlShape(String(row.type)))),
  foreignKeys: async (query, { name }) => toForeignKeys(await query(FOREIGN_KEYS, [name]), quoteWith('`')),
  indirectDependent: async (query, { name }) => (await query(DEPENDENTS, [name]))[0]?.name as string | undefined,
};
