import type { Connection, ConnectOptions, Engine } from './engine.js';
import { connectMysql } from './mysql.js';
import { connectOdbc } from './odbc.js';
import { connectPostgres } from './postgres.js';
import { connectSqlite } from './sqlite.js';

/** Each loads its own driver when it is first called. */
export const DRIVERS: Record<Engine, (target: string, options: ConnectOptions) => Promise<Connection>> = {
  sqlite: connectSqlite,
  postgres: connectPostgres,
  mysql: connectMysql,
  odbc: connectOdbc,
};
