import { createHash } from 'node:crypto';
import { quoteTable } from '../tables/table-place.js';
import { type Dialect, hex, type Staging, standard, typesFrom, updateFrom } from './dialect.js';
import { postgresCatalog } from './postgres-catalog.js';

const staging: Staging = {
  table: (name, select, key) => ({
    create: [
      `CREATE TEMPORARY TABLE ${name} AS ${select}`,
      ...(key.length > 0 ? [`CREATE UNIQUE INDEX ON ${name} (${key.join(', ')})`] : []),
    ],
    // Nothing else analyses a temporary table.
    analyze: `ANALYZE ${name}`,
    drop: `DROP TABLE ${name}`,
  }),
  freeze: (table) => `LOCK TABLE ${table} IN EXCLUSIVE MODE`,
  same: (left, right) => `${left} = ${right} AND CAST(${left} AS text) = CAST(${right} AS text) COLLATE "C"`,
  insert: 'INSERT',
  update: updateFrom('UPDATE'),
};

/** What makes values read and print alike on every server. */
export const sessionSettings = (timeout: number): string[] => [
  "TimeZone = 'UTC'",
  "DateStyle = 'ISO'",
  'extra_float_digits = 3',
  "bytea_output = 'hex'",
  'standard_conforming_strings = on',
  `lock_timeout = ${Math.max(1, timeout)}`,
];

export const postgres: Dialect = {
  ...standard,
  vendor: 'postgres',
  maxParameters: 30_000,
  maxRows: 1000,
  partialIndexes: true,
  catalog: postgresCatalog,
  staging,
  overridesIdentity: true,
  setUp: ({ timeout, readOnly }) => [
    [
      ...sessionSettings(timeout),
      "default_transaction_isolation = 'read committed'",
      ...(readOnly ? ['default_transaction_read_only = on'] : []),
    ]
      .map((setting) => `SET ${setting}`)
      .join('; '),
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
  async afterLoad(query, table) {
    const name = quoteTable(table, standard);
    const { quote } = standard;
    for (const [column, { type, hasDefault }] of Object.entries(table.columns)) {
      if (!hasDefault || !type.includes('int')) continue;
      await query(
        `SELECT setval(counter, top) FROM CAST(pg_get_serial_sequence(?, ?) AS regclass) AS counter,
           (SELECT max(${quote(column)}) AS top FROM ${name}) AS loaded
         WHERE CASE WHEN has_sequence_privilege(counter, 'UPDATE') AND has_sequence_privilege(counter, 'USAGE')
           THEN top > coalesce(pg_sequence_last_value(counter), 0) END`,
        [name, column],
      );
    }
  },
};
