import { existsSync } from 'node:fs';
import { ZError } from '@zdir/core';
import type { Database, OpenDatabaseOptions } from '@zdir/sql';
import { type Context, UsageError } from '@zdir/testdriver';

/** Two letters at least, so that `C:\contacts.db` is a path. */
const isAddress = (text: string): boolean => /^([a-z][a-z\d+]+:\/\/|odbc:)/i.test(text);

/** The standard parser takes neither a user with no host nor a list of hosts, as psql does. */
const URL_PARTS = /^([a-z][a-z\d+]+:\/\/)(?:([^:/?#]*)(?::([^/?#]*))?@)?([^@/?#]*)(\/[^?]*)?(\?.*)?$/i;

/** The database that the standard flags name. `--server`, `--account` and ZDIR_DB_PASSWORD fill in an address. */
export function addressOf({ database, env }: Pick<Context, 'database' | 'env'>): string {
  const { server, account, password } = database;
  const name = database.name ?? (env.ZDIR_DB || undefined);
  if (server === undefined && !isAddress(name ?? '')) return name ?? 'zdir.db';
  const text = server !== undefined && isAddress(server) ? server : (name ?? '');
  if (text.startsWith('odbc:')) {
    const quoted = (key: string, value?: string): string => (value ? `;${key}={${value.replaceAll('}', '}}')}}` : '');
    return text + quoted('UID', account) + (/\bPWD=/i.test(text) ? '' : quoted('PWD', password));
  }
  if (!server && !account && !password) return text;
  const [, scheme, user = '', ownPassword, host, path = '', query = ''] = URL_PARTS.exec(text) ?? [];
  if (!scheme) {
    throw new UsageError(
      'Cannot tell which database is meant: give --db or --server as an address, such as postgres://host/name',
    );
  }
  const secret = ownPassword || encodeURIComponent(password ?? '');
  const login = (account ? encodeURIComponent(account) : user) + (secret && `:${secret}`);
  const isServerAddress = text === server;
  const place = server && !isServerAddress ? server : host;
  const fullPath = isServerAddress && name ? `/${encodeURIComponent(name)}` : path;
  return `${scheme}${login && `${login}@`}${place}${fullPath}${query}`;
}

/** The library does not know where the command takes a password from. */
function withPasswordAdvice(error: unknown): unknown {
  if (!(error instanceof ZError) || (error.cause as { code?: string })?.code !== 'PASSWORD_REQUIRED') return error;
  return new ZError(error.code, `${error.message}; set ZDIR_DB_PASSWORD`, { cause: error.cause });
}

/** A command may wait several times, and says so once. */
function waitNotice({ log }: Context): () => void {
  let isGiven = false;
  return () => {
    if (!isGiven) log.warn('Waiting for another program that is using the database; press Ctrl-C to give up');
    isGiven = true;
  };
}

/** Opens it until the command ends. A dry run makes no file: a missing one is stood in for by a temporary one. */
export async function openFor(context: Context, options: OpenDatabaseOptions = {}): Promise<Database> {
  let address = addressOf(context);
  if (context.dry && !options.readOnly && !options.mustExist && !isAddress(address) && !existsSync(address)) {
    const scratch = await (await import('@zdir/fs')).createTemporaryFile();
    context.defer(scratch.remove);
    address = scratch.path;
  }
  const { openDatabase } = await import('@zdir/sql');
  // Another import may hold the lock for minutes, and Ctrl-C ends the wait.
  const settings = { timeout: Number.POSITIVE_INFINITY, onWait: waitNotice(context), ...options };
  const db = await openDatabase(address, settings).catch((error) => Promise.reject(withPasswordAdvice(error)));
  context.defer(() =>
    context.signal.aborted
      ? Promise.race([db.close(), new Promise((resolve) => setTimeout(resolve, 1000))])
      : db.close(),
  );
  return db;
}
