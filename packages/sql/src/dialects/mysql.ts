import { ZError } from '@zdir/core';
import { type Dialect, hex, quoteWith, type Staging, standard, typesFrom } from './dialect.js';
import { mysqlCatalog, THIS_TABLE } from './mysql-catalog.js';

/** InnoDB's keys hold 3,072 bytes, and a character takes up to four. */
const KEY_CHARACTERS = 750;
/** Longer columns would soon fill the 65,535 bytes of a row, so they are kept outside it. */
const LONGEST_VARCHAR = 1000;
const LOCK_NAME = "SHA2(CONCAT(IFNULL(DATABASE(), ''), '.', ?), 256)";

/**
 * By default, 0 in an AUTO_INCREMENT column is replaced by the next number, and MySQL refuses the zero dates that its older
 * tables hold. This mode keeps both, as that of mysqldump does. TRADITIONAL would bring the two rules for dates back.
 */
export const KEEP_ZEROS = `SET @zdir_mode = @@sql_mode,
  sql_mode = CONCAT(REGEXP_REPLACE(@@sql_mode, '(NO_ZERO_DATE|NO_ZERO_IN_DATE|TRADITIONAL),?', ''), ',NO_AUTO_VALUE_ON_ZERO')`;
export const RESTORE_MODE = 'SET sql_mode = IFNULL(@zdir_mode, @@sql_mode), @zdir_mode = NULL';

const staging: Staging = {
  table(name, select, key) {
    // A server may insist on a primary key.
    const keys = key.length > 0 ? `UNIQUE (${key.join(', ')}), ` : '';
    const columns = `(${keys}zdir_row bigint AUTO_INCREMENT PRIMARY KEY)`;
    return {
      create: [`CREATE TEMPORARY TABLE ${name} ${columns} ENGINE=InnoDB ${select}`],
      drop: `DROP TEMPORARY TABLE IF EXISTS ${name}`,
    };
  },
  outlivesRollback: true,
  freeze: (table) => `SELECT count(*) FROM ${table} FOR UPDATE`,
  same: (left, right) => `${left} = ${right} AND CAST(${left} AS binary) = CAST(${right} AS binary)`,
  insert: 'INSERT',
  update: (target, stage, columns, condition) =>
    `UPDATE ${target} p JOIN ${stage} s ON ${condition} SET ${columns.map((name) => `p.${name} = s.${name}`).join(', ')}`,
  exact: { start: KEEP_ZEROS, end: RESTORE_MODE },
  unchecked: {
    start: 'SET @zdir_checks = @@foreign_key_checks, foreign_key_checks = 0',
    end: 'SET foreign_key_checks = IFNULL(@zdir_checks, @@foreign_key_checks) + 0, @zdir_checks = NULL',
  },
};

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
    tableOptions: ' ENGINE=InnoDB',
    catalog: mysqlCatalog,
    staging,
    setUp({ timeout, readOnly }) {
      const seconds = Math.max(1, Math.ceil(timeout / 1000));
      return [
        `SET SESSION time_zone = '+00:00', autocommit = 1, net_write_timeout = 86400, default_storage_engine = InnoDB,
          innodb_lock_wait_timeout = ${seconds}, lock_wait_timeout = ${seconds},
          sql_mode = CONCAT_WS(',', NULLIF(REPLACE(@@sql_mode, 'EMPTY_STRING_IS_NULL', 'STRICT_ALL_TABLES'), ''), 'STRICT_ALL_TABLES')`,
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
      return row && `the storage engine of ${ZError.quote(table)}, ${row.name}, cannot roll back; change it to InnoDB`;
    },
    enableRollback: (quoted) => `ALTER TABLE ${quoted} ENGINE=InnoDB`,
  };
}
