import { existsSync } from 'node:fs';
import type { Database, OpenDatabaseOptions } from '@zdir/sql';
import { type Context, UsageError } from '@zdir/testdriver';

/** Two letters at least, so that `C:\contacts.db` is a path. */
const isAddress = (text: string): boolean => /^([a-z][a-z\d+]+:\/\/|odbc:)/i.test(text);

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
  if (!isAddress(text) || !URL.canParse(text)) {
    throw new UsageError(
      'Cannot tell which database is meant: give --db or --server as an address, such as postgres://host/name',
    );
  }
  const url = new URL(text);
  if (text === server && name) url.pathname = encodeURIComponent(name);
  else if (server && text !== server) url.host = server;
  if (account) url.username = encodeURIComponent(account);
  if (password && !url.password) url.password = encodeURIComponent(password);
  return url.href;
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
  const db = await openDatabase(address, {
    timeout: Number.POSITIVE_INFINITY,
    onWait: waitNotice(context),
    ...options,
  });
  context.defer(() =>
    context.signal.aborted
      ? Promise.race([db.close(), new Promise((resolve) => setTimeout(resolve, 1000))])
      : db.close(),
  );
  return db;
}
