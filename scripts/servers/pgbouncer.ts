import { existsSync } from 'node:fs';
import type { Recipe, Server } from './server.js';

const PROGRAM = '/usr/sbin/pgbouncer';

/** PgBouncer in transaction mode, whose clients all share one connection to `postgres`. */
export function findPgbouncer(): ((postgres: Server) => Recipe) | undefined {
  if (!existsSync(PROGRAM)) return undefined;
  return (postgres) => ({
    secret: (password) => `"zdir" "${password}"\n`,
    files: (folder, port) => ({
      'pgbouncer.ini': [
        '[databases]',
        `* = host=127.0.0.1 port=${postgres.port} user=zdir password=${postgres.password}`,
        '[pgbouncer]',
        'listen_addr = 127.0.0.1',
        `listen_port = ${port}`,
        'unix_socket_dir =',
        'auth_type = scram-sha-256',
        `auth_file = ${folder}/secret`,
        'pool_mode = transaction',
        'default_pool_size = 1',
        '',
      ].join('\n'),
    }),
    serve: (folder) => [PROGRAM, `${folder}/pgbouncer.ini`],
    ready: /process up/,
    signal: 'TERM',
  });
}
