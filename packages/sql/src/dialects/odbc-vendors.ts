// The products that are reached only through ODBC.
import { ZError } from '@zdir/core';
import { type Dialect, hex, quoteWith, standard, typesFrom } from './dialect.js';

const APPLICATION_LOCK = `
  SET NOCOUNT ON; DECLARE @result int;
  EXEC @result = sp_getapplock @Resource = ?, @LockMode = 'Exclusive', @LockTimeout = ?;
  SET NOCOUNT OFF; SELECT @result AS result`;

export const sqlserver: Dialect = {
  ...standard,
  vendor: 'sqlserver',
  maxParameters: 2000,
  maxRows: 1000,
  setUp: ({ timeout }) => [`SET LOCK_TIMEOUT ${timeout}`],
  quote: quoteWith('[', ']'),
  literal(value) {
    if (typeof value === 'string') return `N${standard.literal(value)}`;
    if (typeof value === 'object' && value) return `0x${hex(value)}`;
    return standard.literal(typeof value === 'boolean' ? Number(value) : value);
  },
  columnType: typesFrom({ boolean: 'bit', timestamp: 'datetime2(6)', bytes: 'varbinary(max)' }, (length, keyWidth) => {
    // A key holds 900 bytes, and a character beyond the first plane takes two of an nvarchar's places.
    const room = keyWidth ? Math.floor(440 / keyWidth) : 4000;
    const longest = keyWidth ? room : 'max';
    const size = length && length * 2 <= room ? length * 2 : longest;
    return `nvarchar(${size}) COLLATE Latin1_General_100_BIN2`;
  }),
  limit: (select, count) => select.replace('SELECT', `SELECT TOP ${count}`),
  savepoint: (name) => ({ set: `SAVE TRANSACTION ${name}`, undo: `ROLLBACK TRANSACTION ${name}` }),
  async lock(query, name, timeout) {
    const [row] = await query(APPLICATION_LOCK, [name, timeout]);
    if (Number(row?.result) >= 0) return undefined;
    throw new ZError('BUSY', `Cannot take the lock ${ZError.quote(name)}: another connection holds it`);
  },
};

export const oracle: Dialect = {
  ...standard,
  vendor: 'oracle',
  ddlCommits: true,
  setUp: () => [
    `ALTER SESSION SET NLS_DATE_FORMAT = 'YYYY-MM-DD' NLS_TIMESTAMP_FORMAT = 'YYYY-MM-DD HH24:MI:SS.FF6'
     NLS_NUMERIC_CHARACTERS = '.,'`,
  ],
  literal(value) {
    if (typeof value === 'object' && value) return `HEXTORAW('${hex(value)}')`;
    return standard.literal(typeof value === 'boolean' ? Number(value) : value);
  },
  columnType: typesFrom(
    {
      smallint: 'number(5)',
      integer: 'number(10)',
      bigint: 'number(19)',
      boolean: 'number(1)',
      float: 'binary_double',
      decimal: 'number',
    },
    (length, keyWidth) =>
      (length ?? 0) > 4000 ? 'clob' : `varchar2(${length ?? (keyWidth ? Math.floor(1500 / keyWidth) : 4000)} char)`,
  ),
  savepoint: (name) => ({ set: `SAVEPOINT ${name}`, undo: `ROLLBACK TO SAVEPOINT ${name}` }),
};

/** Quoted names need DELIMIDENT, which the ODBC driver sets by default. */
export const informix: Dialect = {
  ...standard,
  vendor: 'informix',
  setUp: ({ timeout }) => [`SET LOCK MODE TO WAIT ${Math.min(32_767, Math.max(1, Math.ceil(timeout / 1000)))}`],
  literal(value) {
    if (typeof value !== 'boolean') return standard.literal(value);
    return value ? "'t'" : "'f'";
  },
  columnType: typesFrom({ timestamp: 'datetime year to fraction(5)', bytes: 'byte' }, (length, keyWidth) =>
    // Lengths are in bytes, and a key holds 387 of them on the smallest page.
    keyWidth
      ? `varchar(${Math.min(255, Math.floor(360 / keyWidth))})`
      : `lvarchar(${Math.min(32_739, (length ?? 512) * 4)})`,
  ),
  limit: (select, count) => select.replace('SELECT', `SELECT FIRST ${count}`),
  rename: (from, to) => `RENAME TABLE ${from} TO ${to}`,
};
