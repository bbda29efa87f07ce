import type { Column } from '../tables/table.js';
import { EXACT_DIGITS } from '../values/value.js';
import { type Dialect, type Staging, standard, typesFrom, updateFrom } from './dialect.js';
import { sqliteCatalog } from './sqlite-catalog.js';

const plainType = typesFrom({ float: 'double', timestamp: 'timestamp', integer: 'int' }, (length) =>
  length ? `varchar(${length})` : 'text',
);

/** SQLite keeps 15 digits of a number, and any number of digits under a type that has TEXT in its name. */
const isKeptAsText = ({ precision = 0 }: Column): boolean => precision > EXACT_DIGITS;

const staging: Staging = {
  table: (name, select, key) => ({
    create: [
      `CREATE TEMPORARY TABLE ${name} AS ${select}`,
      ...(key.length > 0 ? [`CREATE UNIQUE INDEX ${name}_key ON ${name} (${key.join(', ')})`] : []),
    ],
    drop: `DROP TABLE ${name}`,
  }),
  // The left operand decides the collation, and with it the index that can serve: so both orders are given.
  same: (left, right) => `${left} = ${right} AND ${right} = ${left}`,
  // A table may be declared to settle a conflict by deleting the other row.
  insert: 'INSERT OR ABORT',
  update: updateFrom('UPDATE OR ABORT'),
};

export const sqlite: Dialect = {
  ...standard,
  vendor: 'sqlite',
  maxParameters: 32_766,
  maxRows: 500,
  partialIndexes: true,
  dropDeletesRows: true,
  catalog: sqliteCatalog,
  staging,
  columnType(column, keyWidth) {
    // A key declared INTEGER is the row's own address, which saves an index.
    if (column.type === 'bigint' && column.primaryKey) return 'integer';
    return plainType(column, keyWidth).replace(/^decimal/, isKeptAsText(column) ? '$&_text' : '$&');
  },
  comparable: (quoted, column) => (isKeptAsText(column) ? `CAST(${quoted} AS numeric)` : quoted),
  limit: (select, count) => `${select} LIMIT ${count}`,
  // A transaction that may write already has the whole database to itself.
  lock: async () => undefined,
};
