import { ZError } from '@zdir/core';
import type { Database } from './database.js';
import type { Handle } from './handle.js';

/** The package's own view of a `Database`. */
export function handleOf(db: Database): Handle {
  if (typeof (db as Handle | undefined)?.atomically === 'function') return db as Handle;
  throw new ZError('INVALID_ARGUMENT', 'Cannot use the database: expected what openDatabase resolves to');
}
