import { createHash } from 'node:crypto';
import { describedColumn } from './described-column.js';
import { type Dialect, hex, standard, typesFrom } from './dialect.js';

const TABLES = `
  SELECT CAST(relname AS text) AS name FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE relkind IN ('r', 'p') AND nspname = ANY (current_schemas(false)) AND pg_table_is_visible(c.oid)`;

const COLUMNS = `
  SELECT CAST(attname AS text) AS name, format_type(atttypid, atttypmod) AS type, attnotnull AS required,
    atthasdef OR attidentity <> '' AS has_default,
    EXISTS (SELECT FROM pg_index WHERE indrelid = attrelid AND indisprimary AND attnum = ANY (indkey)) AS in_key
  FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
  WHERE CAST(relname AS text) = ? AND relkind IN ('r', 'p', 'v', 'm', 'f') AND pg_table_is_visible(c.oid)
    AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
  ORDER BY attnum`;

export const postgres: Dialect = {
  ...standard,
  vendor: 'postgres',
  maxParameters: 30_000,
  maxRows: 1000,
  partialIndexes: true,
  catalog: {
    tables: async (query) => (await query(TABLES)).map(({ name }) => String(name)),
    columns: async (query, table) => (await query(COLUMNS, [table])).map((row) => describedColumn(row)),
  },
  setUp: ({ timeout, readOnly }) => [
    [
      "SET TimeZone = 'UTC'",
      "SET DateStyle = 'ISO'",
      'SET extra_float_digits = 3',
      "SET bytea_output = 'hex'",
      'SET standard_conforming_strings = on',
      "SET default_transaction_isolation = 'read committed'",
      `SET lock_timeout = ${Math.max(1, timeout)}`,
      ...(readOnly ? ['SET default_transaction_read_only = on'] : []),
    ].join('; '),
  ],
  literal: (value) => (typeof value === 'object' && value ? `'\\x${hex(value)}'` : standard.literal(value)),
  // "C" sorts by code point, as the other engines do, whatever the server's locale.
  columnType: typesFrom({ bytes: 'bytea' }, (length) => `${length ? `varchar(${length})` : 'text'} COLLATE "C"`),
  // Until a table is analysed, as during a large import, the planner takes a long list to match most of it, and scans it
  // all. A list that it cannot see it takes to be short. The first item, NULL, gives the others their type.
  indexedIn: (table, column, marks) =>
    `${column} = ANY (ARRAY(SELECT unnest(ARRAY[(SELECT ${column} FROM ${table} WHERE false), ${marks}])))`,
  limit: (select, count) => `${select} LIMIT ${count}`,
  async lock(query, name) {
    const key = createHash('sha256').update(name).digest().readBigInt64BE();
    await query('SELECT 1 AS held FROM pg_advisory_xact_lock(CAST(? AS bigint))', [key]);
    return undefined;
  },
  blockedQuery: (id) => `SELECT 1 WHERE cardinality(pg_blocking_pids(${id})) > 0`,
  async afterLoad(query, { name, columns }) {
    const { quote } = standard;
    for (const [column, { type, hasDefault }] of Object.entries(columns)) {
      if (!hasDefault || !type.includes('int')) continue;
      await query(
        `SELECT setval(counter, top) FROM CAST(pg_get_serial_sequence(?, ?) AS regclass) AS counter,
           (SELECT max(${quote(column)}) AS top FROM ${quote(name)}) AS loaded
         WHERE CASE WHEN has_sequence_privilege(counter, 'UPDATE') AND has_sequence_privilege(counter, 'USAGE')
           THEN top > coalesce(pg_sequence_last_value(counter), 0) END`,
        [quote(name), column],
      );
    }
  },
};
