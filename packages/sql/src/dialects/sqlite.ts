import type { Column } from '../tables/table.js';
import { describedColumn, readType } from './described-column.js';
import { type Dialect, standard, typesFrom } from './dialect.js';

const plainType = typesFrom({ float: 'double', timestamp: 'timestamp', integer: 'int' }, (length) =>
  length ? `varchar(${length})` : 'text',
);

/** SQLite keeps 15 digits of a number, and any number of digits under a type that has TEXT in its name. */
const isKeptAsText = ({ precision = 0 }: Column): boolean => precision > 15;

export const sqlite: Dialect = {
  ...standard,
  vendor: 'sqlite',
  maxParameters: 32_766,
  maxRows: 500,
  partialIndexes: true,
  catalog: {
    tables: async (query) =>
      (await query("SELECT name FROM sqlite_master WHERE type = 'table' AND substr(name, 1, 7) <> 'sqlite_'")).map(
        ({ name }) => String(name),
      ),
    async columns(query, table) {
      const rows = await query(
        'SELECT name, type, "notnull" AS required, dflt_value IS NOT NULL AS has_default, pk AS in_key FROM pragma_table_info(?)',
        [table],
      );
      return rows.map((row) => {
        // What SQLite calls INTEGER has 64 bits, and numbers the rows by itself when it is the key.
        if (!/^integer$/i.test(String(row.type))) return describedColumn(row);
        return describedColumn({ ...row, has_default: row.has_default || row.in_key }, readType('bigint'));
      });
    },
  },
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
