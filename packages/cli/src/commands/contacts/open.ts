import { existsSync, rmSync } from 'node:fs';
import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import { type Context, UsageError } from '@zdir/testdriver';
import { addressOf, openFor } from '../../database.js';
import { printable } from '../../output/table.js';
import { withFlags } from './flag-names.js';

/** Opens a database that should have contacts already. */
export async function openStored(context: Context): Promise<Database> {
  try {
    return await openFor(context, { mustExist: true });
  } catch (cause) {
    if (!(cause instanceof ZError && cause.code === 'NOT_FOUND')) throw cause;
    const advice = 'Make it with "zdir contacts import FILE", or name another with --db.';
    throw new ZError('NOT_FOUND', `${cause.message}. ${advice}`, { cause });
  }
}

/** Removes a file that a failed command has made, unless another process has stored contacts in it meanwhile. */
async function removeIfUnused(db: Database): Promise<void> {
  const { listHistory } = await import('@zdir/contacts');
  await db.transaction(async (tx) => {
    const isUnused = (await listHistory(tx, { limit: 1 })).length === 0;
    if (isUnused && process.platform !== 'win32') rmSync(db.name, { force: true });
  });
}

/** Runs an import, which may make the database. If it fails or is stopped, no empty database is left behind. */
export async function storeInto<T>(
  context: Context,
  work: (db: Database) => Promise<T>,
): Promise<{ result: T; name: string }> {
  const isNew = !context.dry && !existsSync(addressOf(context));
  const db = await openFor(context);
  function tell(): void {
    context.log.error('Stopped. Nothing was stored.');
    // An import that is waiting for more input would not notice.
    context.stdin.on('error', () => {}).destroy(context.signal.reason);
  }
  context.signal.addEventListener('abort', tell);
  try {
    return { result: await work(db), name: db.name };
  } catch (error) {
    // The import's own error is the one to tell.
    if (isNew && db.engine === 'sqlite') await removeIfUnused(db).catch(() => {});
    throw error;
  } finally {
    context.signal.removeEventListener('abort', tell);
  }
}

export function warnerOf({ log }: Context): (message: string) => void {
  return (message) => log.warn(printable(withFlags(message)));
}

export function readIds(texts: readonly string[]): number[] {
  return texts.map((text) => {
    if (/^\d{1,15}$/.test(text)) return Number(text);
    throw new UsageError(`Cannot use "${printable(text)}" as an id: it is a number, which "zdir contacts find" shows`);
  });
}
