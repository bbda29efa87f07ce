import { randomBytes } from 'node:crypto';
import { createTemporaryFile } from '@zdir/fs';
import { type Database, openDatabase } from '@zdir/sql';
import { describe, onTestFinished } from 'vitest';

const SERVERS = { PostgreSQL: process.env.ZDIR_TEST_POSTGRES_URL, MariaDB: process.env.ZDIR_TEST_MYSQL_URL };

export type Engine = 'SQLite' | keyof typeof SERVERS;

/** It is closed when the test ends. */
export async function open(address: string): Promise<Database> {
  const db = await openDatabase(address, { timeout: 60_000 });
  onTestFinished(() => db.close());
  return db;
}

async function emptyDatabase(server: string | undefined): Promise<string> {
  if (!server) {
    const file = await createTemporaryFile();
    onTestFinished(file.remove);
    return file.path;
  }
  const admin = await open(server);
  const name = `test_${randomBytes(6).toString('hex')}`;
  await admin.execute(`CREATE DATABASE ${name}`);
  onTestFinished(async () => void (await admin.execute(`DROP DATABASE ${name}`)));
  return server.replace(/\w+$/, name);
}

/** Runs one suite on each engine. `fresh` gives a test the address of an empty database. */
export function describeEngines(suite: (fresh: () => Promise<string>, engine: Engine) => void): void {
  for (const [engine, server] of Object.entries({ SQLite: undefined, ...SERVERS })) {
    describe.skipIf(engine !== 'SQLite' && !server)(engine, () => suite(() => emptyDatabase(server), engine as Engine));
  }
}
