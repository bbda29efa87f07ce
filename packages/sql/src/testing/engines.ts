import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';
import type { Database } from '../connection/database.js';
import { type OpenDatabaseOptions, openDatabase } from '../connection/open-database.js';

export type EngineName = 'SQLite' | 'PostgreSQL' | 'MariaDB' | 'ODBC';

export const SERVER_URLS = {
  PostgreSQL: process.env.ZDIR_TEST_POSTGRES_URL,
  MariaDB: process.env.ZDIR_TEST_MYSQL_URL,
  ODBC: process.env.ZDIR_TEST_ODBC_URL,
};
export const SERVERS = ['PostgreSQL', 'MariaDB', 'ODBC'] as const;

export interface Fresh {
  readonly db: Database;
  readonly url: string;
  /** Opens another connection to the same database. */
  another(options?: OpenDatabaseOptions): Promise<Database>;
}

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'zdir-sql-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function openForTest(url: string, options?: OpenDatabaseOptions): Promise<Database> {
  const db = await openDatabase(url, options);
  onTestFinished(() => db.close());
  return db;
}

async function administer(url: string | undefined, ...statements: string[]): Promise<void> {
  const db = await openDatabase(url as string);
  for (const sql of statements) await db.execute(sql);
  await db.close();
}

/** Gives a suite one database, and a way to empty it: a new one for each test would take most of the time. */
function useDatabase(engine: EngineName): () => Promise<string> {
  if (engine === 'SQLite') return async () => join(temporaryFolder(), 'test.db');
  const name = `test_${randomBytes(6).toString('hex')}`;
  const url = SERVER_URLS[engine]?.replace(/\w+$/, name) as string;
  const server = SERVER_URLS[engine === 'ODBC' ? 'PostgreSQL' : engine];
  const create = `CREATE DATABASE ${name}`;
  const drop = `DROP DATABASE ${name}`;
  beforeAll(() => administer(server, create));
  afterAll(() => administer(server, drop));
  return async () => {
    if (engine === 'MariaDB') await administer(server, drop, create);
    else await administer(server?.replace(/\w+$/, name), 'DROP SCHEMA public CASCADE', 'CREATE SCHEMA public');
    return url;
  };
}

/** Runs one suite on each engine. `fresh` gives a test an empty database. */
export function describeEngines(
  suite: (fresh: (options?: OpenDatabaseOptions) => Promise<Fresh>, engine: EngineName) => void,
  engines: readonly EngineName[] = ['SQLite', ...SERVERS],
): void {
  for (const engine of engines) {
    describe.skipIf(engine !== 'SQLite' && !SERVER_URLS[engine])(engine, () => {
      const empty = useDatabase(engine);
      suite(async (options) => {
        const url = await empty();
        return { url, db: await openForTest(url, options), another: (more) => openForTest(url, more) };
      }, engine);
    });
  }
}

/** Gives a way to have the server end the connection of `db`. */
export async function killerOf(db: Database, admin: Database): Promise<() => Promise<unknown>> {
  const isMysql = db.vendor === 'mysql';
  const [row] = await db.query(`SELECT ${isMysql ? 'connection_id' : 'pg_backend_pid'}() AS id`);
  return () => admin.execute(isMysql ? `KILL ${row?.id}` : `SELECT pg_terminate_backend(${row?.id}, 20000)`);
}

export const failure = (work: Promise<unknown>): Promise<Error & { code?: string }> =>
  work.then(
    () => Promise.reject(new Error('It did not fail')),
    (error) => error,
  );

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
