import type { Value } from '../values/value.js';
import { loadDriver } from './engine.js';

/** The part of the `node:sqlite` API that is used. */
export interface SqliteStatement {
  run(...params: Value[]): { changes: number | bigint; lastInsertRowid: number | bigint };
  all(...params: Value[]): Value[][];
  iterate(...params: Value[]): Iterator<Value[]>;
  columns(): { name: string; type: string | null }[];
  setReadBigInts(on: boolean): void;
  setReturnArrays(on: boolean): void;
}

export interface SqliteDatabase {
  readonly isTransaction: boolean;
  prepare(sql: string): SqliteStatement;
  exec(sql: string): void;
  close(): void;
}

interface SqliteDriver {
  readonly DatabaseSync: new (path: string, options: { readOnly: boolean; timeout: number }) => SqliteDatabase;
  readonly StatementSync: { readonly prototype: object };
}

/** Node 22 warns as it loads the module. Loading is synchronous, so no other warning can be lost. */
function builtIn(): SqliteDriver | undefined {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return process.getBuiltinModule?.('node:sqlite') as SqliteDriver | undefined;
  } finally {
    process.emitWarning = emitWarning;
  }
}

/** Node's own SQLite where it can tell a column's type, which is from 22.16, and otherwise the prebuilt package. */
export async function loadSqlite(): Promise<SqliteDriver> {
  const own = builtIn();
  if (own && ['columns', 'setReturnArrays'].every((method) => method in own.StatementSync.prototype)) return own;
  const load = () => import('@photostructure/sqlite');
  return (await loadDriver(load, 'a SQLite', '@photostructure/sqlite@1')) as unknown as SqliteDriver;
}
