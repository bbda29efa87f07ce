import { ZError } from '@zdir/core';
import type { Row } from '../database.js';
import type { Engine } from './engine.js';

async function attempt<T>(code: 'CONNECTION_FAILED' | 'QUERY_FAILED', action: string, work: () => T): Promise<T> {
  try {
    return work();
  } catch (cause) {
    throw new ZError(code, `Cannot ${action}: ${(cause as Error).message}`, { cause });
  }
}

export async function openSqlite(path: string): Promise<Engine> {
  const { DatabaseSync } = await import('@photostructure/sqlite');
  const db = await attempt('CONNECTION_FAILED', `open "${path}"`, () => new DatabaseSync(path, { timeout: 5000 }));
  const statement = <T>(work: () => T): Promise<T> => attempt('QUERY_FAILED', 'run the statement', work);
  return {
    execute: (sql, params) => statement(() => ({ changes: Number(db.prepare(sql).run(...params).changes) })),
    query: (sql, params) =>
      statement(() =>
        db
          .prepare(sql)
          .all(...params)
          .map((row: Row) => ({ ...row })),
      ),
    begin: () => statement(() => db.exec('BEGIN IMMEDIATE')),
    close: () => statement(() => db.close()),
  };
}
