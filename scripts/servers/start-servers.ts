import { findMariadb } from './mariadb.js';
import { findMysql } from './mysql.js';
import { odbcObstacle } from './odbc.js';
import { findPostgres } from './postgres.js';
import { startServer } from './server.js';

export const VARIABLES = [
  'ZDIR_TEST_POSTGRES_URL',
  'ZDIR_TEST_MYSQL_URL',
  'ZDIR_TEST_ODBC_URL',
  'ZDIR_TEST_ODBC_SQLITE_URL',
] as const;

export interface Servers {
  /** The URL of each peer that this machine has. */
  readonly env: Partial<Record<(typeof VARIABLES)[number], string>>;
  stop(): Promise<void>;
}

/** Starts every database server that is installed, and says on stderr which are not. MySQL takes MariaDB's place. */
export async function startServers(): Promise<Servers> {
  const starts = await Promise.allSettled(
    [findPostgres(), findMysql() ?? findMariadb()].map((recipe) => recipe && startServer(recipe)),
  );
  const [postgres, mariadb] = starts.map((start) => (start.status === 'fulfilled' ? start.value : undefined));
  const stop = async (): Promise<void> => void (await Promise.all([postgres?.stop(), mariadb?.stop()]));
  const failed = starts.find((start) => start.status === 'rejected');
  if (failed) {
    await stop();
    throw failed.reason;
  }

  const env: Servers['env'] = {};
  function offer(variable: (typeof VARIABLES)[number], obstacle: string | undefined, url: string): void {
    if (obstacle) console.error(`${variable} is unset: ${obstacle}`);
    else env[variable] = url;
  }
  const noPostgres = postgres ? undefined : 'PostgreSQL is not installed';
  const noMariadb = mariadb ? undefined : 'MariaDB is not installed';
  const { port, password } = postgres ?? {};
  offer('ZDIR_TEST_POSTGRES_URL', noPostgres, `postgres://zdir:${password}@127.0.0.1:${port}/postgres`);
  offer('ZDIR_TEST_MYSQL_URL', noMariadb, `mysql://zdir:${mariadb?.password}@127.0.0.1:${mariadb?.port}/zdir`);
  offer(
    'ZDIR_TEST_ODBC_URL',
    noPostgres ?? odbcObstacle('PostgreSQL Unicode'),
    `odbc:Driver={PostgreSQL Unicode};Server=127.0.0.1;Port=${port};Uid=zdir;Pwd=${password};Database=postgres`,
  );
  offer('ZDIR_TEST_ODBC_SQLITE_URL', odbcObstacle('SQLite3'), 'odbc:Driver=SQLite3;Database=:memory:');
  return { env, stop };
}
