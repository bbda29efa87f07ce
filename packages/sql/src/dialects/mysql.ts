import { ZError } from '@zdir/core';
import { describedColumn } from './described-column.js';
import { type Dialect, hex, quoteWith, standard, typesFrom } from './dialect.js';

/** InnoDB's keys hold 3,072 bytes, and a character takes up to four. */
const KEY_CHARACTERS = 750;
/** Longer columns would soon fill the 65,535 bytes of a row, so they are kept outside it. */
const LONGEST_VARCHAR = 1000;
const LOCK_NAME = "SHA2(CONCAT(IFNULL(DATABASE(), ''), '.', ?), 256)";
const THIS_TABLE = 'table_schema = DATABASE() AND table_name = ?';

const COLUMNS = `
  SELECT column_name AS name, column_type AS type, is_nullable = 'NO' AS required, column_key = 'PRI' AS in_key,
    (column_default <> 'NULL' OR extra LIKE '%auto_increment%') AS has_default
  FROM information_schema.columns
  WHERE ${THIS_TABLE} AND IFNULL(generation_expression, '') = '' ORDER BY ordinal_position`;

/** MariaDB and MySQL have different names for the collation that minds case, accents and trailing spaces. */
export function mysql(version: string): Dialect {
  const exact = `CHARACTER SET utf8mb4 COLLATE ${/mariadb/i.test(version) ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin'}`;
  const share = (width: number): number => Math.floor(KEY_CHARACTERS / width);
  const plainType = typesFrom({ timestamp: 'datetime(6)', bytes: 'longblob' }, (length, keyWidth) => {
    if (keyWidth > 0) return `varchar(${length ?? share(keyWidth)}) ${exact}`;
    return `${length && length <= LONGEST_VARCHAR ? `varchar(${length})` : 'longtext'} ${exact}`;
  });
  return {
    ...standard,
    vendor: 'mysql',
    maxParameters: 8192,
    maxRows: 1000,
    ddlCommits: true,
    inlineIndexes: true,
    catalog: {
      tables: async (query) =>
        (
          await query(
            "SELECT table_name AS name FROM information_schema.tables WHERE table_schema = DATABASE() AND table_type NOT LIKE '%VIEW'",
          )
        ).map(({ name }) => String(name)),
      columns: async (query, table) => (await query(COLUMNS, [table])).map((row) => describedColumn(row)),
    },
    setUp({ timeout, readOnly }) {
      const seconds = Math.max(1, Math.ceil(timeout / 1000));
      return [
        `SET SESSION time_zone = '+00:00', autocommit = 1, net_write_timeout = 86400,
          innodb_lock_wait_timeout = ${seconds}, lock_wait_timeout = ${seconds},
          sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'STRICT_ALL_TABLES')`,
        // Under the default, REPEATABLE READ, a read after waiting for a lock would miss what its holder committed.
        `SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED${readOnly ? ', READ ONLY' : ''}`,
      ];
    },
    quote: quoteWith('`'),
    // What a backslash means depends on the server's mode.
    literal: (value) =>
      typeof value === 'string' && value.includes('\\')
        ? `CONVERT(X'${hex(Buffer.from(value))}' USING utf8mb4)`
        : standard.literal(value),
    defaultClause: (literal) => `DEFAULT (${literal})`,
    columnType: (column, keyWidth) =>
      column.type === 'bytes' && keyWidth > 0 ? `varbinary(${share(keyWidth) * 4})` : plainType(column, keyWidth),
    indexPart(quoted, { type, length = Number.POSITIVE_INFINITY }, width) {
      const prefix = Math.min(100, share(width));
      return (type === 'text' || type === 'bytes') && length > prefix ? `${quoted}(${prefix})` : quoted;
    },
    castToText: (sql) => `CAST(${sql} AS char)`,
    limit: (select, count) => `${select} LIMIT ${count}`,
    // This lock is the connection's, so it outlasts the commits that changes of schema make.
    async lock(query, name, timeout) {
      const [row] = await query(`SELECT GET_LOCK(${LOCK_NAME}, ?) AS held`, [name, Math.ceil(timeout / 1000)]);
      if (Number(row?.held) === 1) return [`DO RELEASE_LOCK(${LOCK_NAME})`, [name]];
      throw new ZError('BUSY', `Cannot take the lock ${ZError.quote(name)}: another connection holds it`);
    },
    blockedQuery: (id) => `
      SELECT 1 FROM information_schema.processlist WHERE id = ${id} AND (state LIKE 'Waiting for%lock' OR id IN
        (SELECT trx_mysql_thread_id FROM information_schema.innodb_trx WHERE trx_state = 'LOCK WAIT'))`,
    async rollbackObstacle(query, table) {
      const [row] = await query(
        `SELECT engine AS name FROM information_schema.tables JOIN information_schema.engines USING (engine)
         WHERE ${THIS_TABLE} AND transactions <> 'YES'`,
        [table],
      );
      return row && `its storage engine, ${row.name}, cannot roll back; change it to InnoDB`;
    },
  };
}
