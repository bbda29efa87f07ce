import type { Socket } from 'node:net';
import { type ErrorCode, ZError } from '@zdir/core';
import type { Dialect, Vendor } from '../dialects/dialect.js';
import type { TablePlace } from '../tables/table-place.js';
import type { Value } from '../values/value.js';

/** How a database is reached. */
export type Engine = 'sqlite' | 'postgres' | 'mysql' | 'odbc';

export interface ConnectOptions {
  readonly readOnly: boolean;
  readonly mustExist: boolean;
  readonly timeout: number;
  readonly vendor: Vendor | undefined;
  readonly onWait: (() => void) | undefined;
}

/** The milliseconds after which a wait for a lock is reported. */
export const NOTICEABLE_WAIT = 500;

export interface Result {
  readonly names: readonly string[];
  readonly rows: readonly (readonly Value[])[];
  readonly changes: number;
  readonly insertId?: number | bigint | undefined;
}

export interface Cursor {
  /** Some more rows, or undefined at the end. */
  next(): Promise<Result | undefined>;
  close(): Promise<void>;
}

/** Rows to insert, held by column. A hole or undefined in a column's values is NULL. */
export interface Batch {
  readonly table: TablePlace;
  readonly count: number;
  readonly columns: readonly { readonly name: string; readonly values: readonly (Value | undefined)[] }[];
}

/** One connection through one driver. It is given one thing to do at a time, and throws the driver's own errors. */
export interface Connection {
  readonly dialect: Dialect;
  /** Where the driver has one in this process's event loop. */
  readonly socket?: Socket;
  /** Known to be broken. */
  readonly lost: boolean;
  /** While a cursor is open, nothing else may run. */
  readonly exclusiveCursors: boolean;
  /** A cursor outside a transaction starts one, which nothing else may join. */
  readonly cursorsTransact?: boolean;
  /** A query for another connection, which gives a row while this one waits for a lock. */
  readonly blockedQuery?: string | undefined;
  /** The placeholders are `?`. */
  run(sql: string, params: readonly Value[]): Promise<Result>;
  cursor(sql: string, params: readonly Value[], inTransaction: boolean): Promise<Cursor>;
  /** Only inside a transaction: a failure may leave some of the rows. */
  insert(batch: Batch): Promise<void>;
  begin(readOnly: boolean): Promise<unknown>;
  commit(): Promise<unknown>;
  rollback(): Promise<unknown>;
  /** The code for one of the driver's errors. */
  classify(error: DriverError): ErrorCode | undefined;
  close(): Promise<void>;
}

export type DriverError = Error & Partial<Record<'code' | 'sqlState' | 'errno' | 'errcode', string | number>>;

/** The rows that a cursor fetches at a time. */
export const FETCH_SIZE = 1000;

const STATES: [RegExp, ErrorCode][] = [
  [/^(08|57P0[1-3]|25P03)/, 'CONNECTION_LOST'],
  [/^23/, 'CONSTRAINT_VIOLATED'],
  [/^22/, 'INVALID_VALUE'],
  [/^(40001|40P01|55P03)/, 'BUSY'],
  [/^(25006|42501)/, 'PERMISSION_DENIED'],
  [/^53100/, 'NO_SPACE'],
  [/^54/, 'LIMIT_EXCEEDED'],
];

export const classifyState = (sqlState: unknown): ErrorCode | undefined =>
  STATES.find(([pattern]) => pattern.test(String(sqlState)))?.[1];

/** Loads an optional peer dependency. */
export async function loadDriver<T>(load: () => Promise<T>, product: string, packages: string): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    const reason = `its driver is not installed, or not built; run: npm install ${packages}`;
    throw new ZError('MISSING_DEPENDENCY', `Cannot open ${product} database: ${reason}`, { cause });
  }
}
