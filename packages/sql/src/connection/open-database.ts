import { ZError } from '@zdir/core';
import type { Vendor } from '../dialects/dialect.js';
import type { Database } from './database.js';

export interface OpenDatabaseOptions {
  /** Refuse every change. A SQLite file must then exist. */
  readonly readOnly?: boolean;
  /** Do not create a SQLite file that is missing. */
  readonly mustExist?: boolean;
  /** Milliseconds to wait for a lock or another writer before a `BUSY` error. The default is 60,000; `Infinity` is allowed. */
  readonly timeout?: number;
  /** Called when a transaction, or a statement outside one, has waited half a second for another's lock: once for each. */
  readonly onWait?: (() => void) | undefined;
  /** A name by which `getDatabase` finds this connection while it is open, such as `master` or `geo`. */
  readonly name?: string;
  /** The product behind an ODBC driver. By default the database is asked. */
  readonly vendor?: Vendor;
}

/** Timers and PostgreSQL count milliseconds in 32 bits, which is 24 days. */
const LONGEST_WAIT = 2 ** 31 - 1;
const VENDORS: readonly Vendor[] = ['sqlite', 'postgres', 'mysql', 'sqlserver', 'oracle', 'informix', 'other'];

const named = new Map<string, Database>();

/** The open connection that was given this `name`, if there is one. */
export function getDatabase(name = 'master'): Database | undefined {
  const db = named.get(name);
  return db?.isOpen ? db : undefined;
}

/**
 * Opens a SQLite file or `:memory:`, a `postgres://` or `mysql://` URL, or `odbc:` and a connection string.
 *
 * ```ts
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase(':memory:');
 * await db.query('SELECT ? AS n', [1]); // => [{ n: 1 }]
 * await db.close();
 * ```
 *
 * @throws `CONNECTION_FAILED`, `NOT_FOUND` for a missing file, `INVALID_ARGUMENT` for a URL that cannot be obeyed, and
 * `MISSING_DEPENDENCY` for a driver that is not installed.
 */
export async function openDatabase(urlOrPath: string, options: OpenDatabaseOptions = {}): Promise<Database> {
  const { readOnly = false, mustExist = false, timeout: wait = 60_000, name, vendor, onWait } = options;
  if (!(wait >= 0)) throw new ZError('INVALID_ARGUMENT', 'Cannot open the database: the timeout must be 0 or more');
  if (vendor !== undefined && !VENDORS.includes(vendor)) {
    throw new ZError('INVALID_ARGUMENT', `Cannot open the database: the vendor must be one of ${VENDORS.join(', ')}`);
  }
  if (onWait !== undefined && typeof onWait !== 'function') {
    throw new ZError('INVALID_ARGUMENT', 'Cannot open the database: onWait must be a function');
  }
  const timeout = Math.min(Math.ceil(wait), LONGEST_WAIT);
  const { connect } = await import('./connect.js');
  const db = await connect(urlOrPath, { readOnly, mustExist, timeout, vendor, onWait });
  if (name === undefined) return db;
  if (getDatabase(name)) {
    await db.close();
    throw new ZError('ALREADY_EXISTS', `Cannot open a connection named ${ZError.quote(name)}: one is open already`);
  }
  named.set(name, db);
  return db;
}
