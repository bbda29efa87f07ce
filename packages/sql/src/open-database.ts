import { ZError } from '@zdir/core';
import { Database } from './database.js';
import { openSqlite } from './engines/sqlite.js';

/** Opens a SQLite file, making it if need be, or `:memory:`. */
export async function openDatabase(urlOrPath: string): Promise<Database> {
  const scheme = /^([a-z][a-z0-9+]+):/i.exec(urlOrPath)?.[1];
  if (scheme) throw new ZError('UNSUPPORTED', `Cannot open a ${scheme} database: there is no engine for it`);
  return new Database(await openSqlite(urlOrPath));
}
