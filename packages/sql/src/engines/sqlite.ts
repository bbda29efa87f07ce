import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ErrorCode, ZError } from '@zdir/core';
import { readType } from '../dialects/described-column.js';
import type { Dialect } from '../dialects/dialect.js';
import { sqlite } from '../dialects/sqlite.js';
import { readTimestamp } from '../values/timestamps.js';
import { EXACT_DIGITS, narrowInteger, readDecimal, type Value } from '../values/value.js';
import {
  type Connection,
  type ConnectOptions,
  type DriverError,
  FETCH_SIZE,
  NOTICEABLE_WAIT,
  type Result,
} from './engine.js';
import { insertStatements } from './insert-values.js';
import { loadSqlite, type SqliteStatement } from './sqlite-driver.js';

const CACHED_STATEMENTS = 200;
const CODES: Record<number, ErrorCode> = {
  5: 'BUSY',
  6: 'BUSY',
  8: 'PERMISSION_DENIED',
  10: 'IO_FAILED',
  13: 'NO_SPACE',
  18: 'LIMIT_EXCEEDED',
  19: 'CONSTRAINT_VIOLATED',
  20: 'INVALID_VALUE',
};
/** Longer statements insert no faster. */
const FOR_INSERTS: Dialect = { ...sqlite, maxParameters: 1000, maxRows: 64 };

const SQLITE_BUSY = 5;
/** A writer was killed in mid-commit, and a connection that only reads cannot undo that. */
const SQLITE_READONLY_ROLLBACK = 776;

/** The low byte of an extended result code is the primary one. */
const primaryCode = (error: unknown): number => Number((error as DriverError).errcode) & 0xff;

const classify = (error: DriverError): ErrorCode | undefined => CODES[primaryCode(error)];

/** The prebuilt driver binds a positive number under 2.2e-16 as 0. As text, it reaches a float column whole. */
const isTiny = (value: number): boolean => value > 0 && value < Number.EPSILON;

/** Node's driver binds every number as a float, which a text column would keep as `5.0`, and takes no boolean. */
function toBound(value: Value): Value {
  if (typeof value === 'boolean') return value ? 1n : 0n;
  if (typeof value !== 'number') return value;
  if (Number.isSafeInteger(value)) return BigInt(value);
  return isTiny(value) ? String(value) : value;
}

const plain = (value: Value): Value => (typeof value === 'bigint' ? narrowInteger(value) : value);

/**
 * SQLite does not hold a column to its scale, and a number with more places keeps them. In a decimal column, the noise that
 * SQLite's floating-point arithmetic leaves beyond the 15th digit is no part of the value.
 */
function readFloatAsDecimal(value: number, scale: number, ignoresNoise: boolean): Value {
  const fixed = value.toFixed(scale);
  const isSame = Number(fixed) === value || (ignoresNoise && Number(fixed) === Number(value.toPrecision(EXACT_DIGITS)));
  return readDecimal(isSame ? fixed : String(value));
}

/** SQLite stores five kinds of value, and the column's declared type tells the rest. */
function decoderFor(declared: string): (value: Value) => Value {
  const { type, scale } = readType(declared);
  if (type === 'boolean') return (value) => (value === 1n || value === 0n ? value === 1n : plain(value));
  if (type === 'timestamp') return (value) => (typeof value === 'string' ? readTimestamp(value) : plain(value));
  if (type !== 'decimal' || scale === undefined) return plain;
  return (value) => {
    if (typeof value === 'bigint') return scale ? `${value}.${'0'.repeat(scale)}` : narrowInteger(value);
    if (typeof value === 'number') return readFloatAsDecimal(value, scale, /^decimal/i.test(declared));
    return typeof value === 'string' ? readDecimal(value) : value;
  };
}

function checkPath(path: string, mustExist: boolean): void {
  const fail = (code: ErrorCode, reason: string): never => {
    throw new ZError(code, `Cannot open ${JSON.stringify(path)}: ${reason}`);
  };
  const found = statSync(path, { throwIfNoEntry: false });
  if (found?.isDirectory()) fail('IS_DIRECTORY', 'it is a folder');
  if (!found && mustExist) fail('NOT_FOUND', 'there is no such file');
  if (!statSync(dirname(path), { throwIfNoEntry: false })) fail('NOT_FOUND', 'its folder does not exist');
}

export async function connectSqlite(path: string, options: ConnectOptions): Promise<Connection> {
  const { readOnly, mustExist, timeout } = options;
  const { DatabaseSync } = await loadSqlite();
  if (path !== ':memory:') checkPath(path, mustExist || readOnly);
  // SQLite's own waiting would stop the event loop, and with it another connection of this process that has the lock.
  const db = new DatabaseSync(path === ':memory:' ? path : resolve(path), { readOnly, timeout: 0 });
  const statements = new Map<string, SqliteStatement>();
  const decoders = new Map<string | null, (value: Value) => Value>();
  let queryOnly = false;

  function recovering<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!readOnly || (error as DriverError).errcode !== SQLITE_READONLY_ROLLBACK) throw error;
    }
    // The first read of a connection that may write rolls the journal back.
    const writer = new DatabaseSync(resolve(path), { readOnly: false, timeout: 0 });
    try {
      writer.exec('SELECT 1 FROM sqlite_master LIMIT 1');
    } finally {
      writer.close();
    }
    return work();
  }

  async function patiently<T>(work: () => T): Promise<T> {
    for (let start = 0; ; await sleep(1 + Math.random() * 20)) {
      try {
        return recovering(work);
      } catch (error) {
        start ||= performance.now();
        const waited = performance.now() - start;
        if (primaryCode(error) !== SQLITE_BUSY || waited >= timeout) throw error;
        if (waited >= NOTICEABLE_WAIT) options.onWait?.();
      }
    }
  }

  function prepare(sql: string): SqliteStatement {
    const statement = db.prepare(sql);
    statement.setReadBigInts(true);
    statement.setReturnArrays(true);
    return statement;
  }

  function cached(sql: string): SqliteStatement {
    let statement = statements.get(sql);
    if (!statement) {
      if (statements.size >= CACHED_STATEMENTS) statements.delete(statements.keys().next().value as string);
      statement = prepare(sql);
      // A pragma does its work as it is prepared.
      if (!/^\s*pragma/i.test(sql)) statements.set(sql, statement);
    }
    return statement;
  }

  function decode(statement: SqliteStatement, rows: Value[][]): Result {
    const columns = statement.columns();
    columns.forEach(({ type }, i) => {
      const decoder = decoders.get(type) ?? decoderFor(type ?? '');
      decoders.set(type, decoder);
      for (const row of rows) if (row[i] !== null) row[i] = decoder(row[i] as Value);
    });
    return { names: columns.map(({ name }) => name), rows, changes: rows.length };
  }

  function run(sql: string, params: readonly Value[]): Result {
    const statement = cached(sql);
    const bound = params.map(toBound);
    if (statement.columns().length > 0) return decode(statement, statement.all(...bound));
    const { changes, lastInsertRowid } = statement.run(...bound);
    return { names: [], rows: [], changes: Number(changes), insertId: plain(lastInsertRowid) as number };
  }

  async function finish(verb: string): Promise<void> {
    if (verb === 'COMMIT' || db.isTransaction) await patiently(() => db.exec(verb));
    if (queryOnly) db.exec('PRAGMA query_only = OFF');
    queryOnly = false;
  }

  try {
    // Reading the schema also finds out a file that is no database.
    await patiently(() => db.exec('PRAGMA cache_size = -32000; SELECT 1 FROM sqlite_master LIMIT 1'));
  } catch (error) {
    db.close();
    if (classify(error as DriverError) !== 'BUSY') throw error;
    throw new ZError('BUSY', `Cannot open ${JSON.stringify(path)}: another connection is writing to it`);
  }

  return {
    dialect: sqlite,
    lost: false,
    exclusiveCursors: false,
    classify,
    run: (sql, params) => patiently(() => run(sql, params)),
    cursor: (sql, params) =>
      patiently(() => {
        const statement = prepare(sql);
        const iterator = statement.iterate(...params.map(toBound));
        let step = iterator.next();
        return {
          async next() {
            const rows: Value[][] = [];
            for (; !step.done && rows.length < FETCH_SIZE; step = iterator.next()) rows.push(step.value);
            return rows.length > 0 ? decode(statement, rows) : undefined;
          },
          close: async () => void iterator.return?.(),
        };
      }),
    async insert(batch) {
      // OR FAIL spares SQLite a journal for each statement.
      for (const [sql, params] of insertStatements(batch, FOR_INSERTS, 'INSERT OR FAIL')) {
        for (let i = 0; i < params.length; i++) {
          const value = params[i];
          if (typeof value === 'boolean') params[i] = value ? 1 : 0;
          else if (typeof value === 'number' && isTiny(value)) params[i] = String(value);
        }
        cached(sql).run(...params);
      }
    },
    async begin(onlyReads) {
      await patiently(() => db.exec(onlyReads || readOnly ? 'BEGIN' : 'BEGIN IMMEDIATE'));
      if (onlyReads) db.exec('PRAGMA query_only = ON');
      queryOnly = onlyReads;
    },
    commit: () => finish('COMMIT'),
    rollback: () => finish('ROLLBACK'),
    close: async () => db.close(),
  };
}
