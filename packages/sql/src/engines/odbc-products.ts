import { replacePlaceholders } from '../connection/scan-statement.js';
import { type Dialect, standard, type Vendor } from '../dialects/dialect.js';
import { mysql } from '../dialects/mysql.js';
import { informix, oracle, sqlserver } from '../dialects/odbc-vendors.js';
import { postgres } from '../dialects/postgres.js';
import { sqlite } from '../dialects/sqlite.js';
import type { Value } from '../values/value.js';
import { typedPlaceholder } from './postgres.js';

/** What is known of one product and its usual ODBC driver. */
export interface Product {
  /** A query that only this product answers, and what its answer holds. */
  readonly probe?: readonly [sql: string, answer: RegExp];
  dialect(version: string): Dialect;
  /** Settings without which the driver changes values. Those in the user's own string come first. */
  readonly settings?: readonly string[];
  /** Its driver can run other statements while a cursor is open. */
  readonly sharedCursors?: boolean;
  /** The first statement of a transaction that only reads. */
  readonly snapshot?: string;
  adapt?(sql: string, params: readonly Value[]): [string, readonly Value[]];
}

const ISO_BEYOND_ODBC = /^\d{4}-\d\d-\d\d(?! \d\d:\d\d:\d\d(\.\d+)?$)[T ][\d:.]{5,18}(Z|[+-][\d:]{2,8})?$/;

/**
 * psqlODBC parses timestamps itself, and silently drops the time after a `T`, and any offset. Text of exactly that
 * shape, which has no quote in it, goes into the statement for the server to read.
 */
function adaptForPostgres(sql: string, params: readonly Value[]): [string, readonly Value[]] {
  const isMisread = (value: Value | undefined): boolean => typeof value === 'string' && ISO_BEYOND_ODBC.test(value);
  const text = replacePlaceholders(sql, (i, following) =>
    isMisread(params[i]) ? `'${params[i]}'` : typedPlaceholder('?', params[i], following),
  );
  return [text, params.filter((value) => !isMisread(value))];
}

export const PRODUCTS: Record<Vendor, Product> = {
  postgres: {
    probe: ['SELECT version()', /postgres/i],
    // The driver counts parameters in 16 bits, and asks about each one.
    dialect: () => ({ ...postgres, maxParameters: 2000 }),
    settings: [
      ...['BoolsAsChar=0', 'ByteaAsLongVarBinary=1', 'TextAsLongVarchar=1', 'MaxVarcharSize=0', 'LFConversion=0'],
      ...['UseServerSidePrepare=1', 'UseDeclareFetch=1', 'Fetch=1000'],
    ],
    snapshot: 'SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY',
    adapt: adaptForPostgres,
  },
  sqlite: {
    probe: ['SELECT sqlite_version()', /^3/],
    dialect: () => ({ ...sqlite, maxParameters: 999 }),
    settings: ['BigInt=1', 'FKSupport=1'],
    sharedCursors: true,
  },
  sqlserver: { probe: ['SELECT @@VERSION', /Microsoft SQL/], dialect: () => sqlserver },
  mysql: { probe: ['SELECT @@version', /^\d/], dialect: mysql, settings: ['CHARSET=utf8mb4'] },
  oracle: {
    probe: ['SELECT banner FROM v$version', /Oracle/],
    dialect: () => oracle,
    snapshot: 'SET TRANSACTION READ ONLY',
  },
  informix: {
    probe: ["SELECT DBINFO('version', 'full') FROM systables WHERE tabid = 1", /\d/],
    dialect: () => informix,
    settings: ['DELIMIDENT=y'],
  },
  other: { dialect: () => standard },
};
