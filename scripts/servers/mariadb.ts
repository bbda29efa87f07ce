import { existsSync } from 'node:fs';
import type { Recipe } from './server.js';

const SERVER = '/usr/sbin/mariadbd';
const INSTALLER = '/usr/bin/mariadb-install-db';

const storage = (folder: string): string[] => [
  '--no-defaults',
  `--datadir=${folder}/data`,
  '--innodb-log-file-size=32M',
  '--innodb-flush-log-at-trx-commit=0',
  '--innodb-use-native-aio=0',
  '--debug-no-sync',
  '--skip-name-resolve',
];

/** Debian's MariaDB, with Debian's default collation, which ignores case, accents and trailing spaces. */
export function findMariadb(): Recipe | undefined {
  if (!existsSync(SERVER) || !existsSync(INSTALLER)) return undefined;
  return {
    secret: (password) =>
      `CREATE DATABASE zdir;\nGRANT ALL ON *.* TO zdir@'127.0.0.1' IDENTIFIED BY '${password}' WITH GRANT OPTION;\n` +
      `GRANT ALL ON *.* TO zdir@localhost IDENTIFIED BY '${password}';\n`,
    initialize: (folder) => [INSTALLER, ...storage(folder), '--skip-test-db'],
    serve: (folder, port) => [
      SERVER,
      ...storage(folder),
      '--bind-address=127.0.0.1',
      `--port=${port}`,
      `--socket=${folder}/socket`,
      `--pid-file=${folder}/pid`,
      `--init-file=${folder}/secret`,
      '--character-set-server=utf8mb4',
      '--collation-server=utf8mb4_general_ci',
    ],
    ready: /ready for connections/,
    signal: 'KILL',
  };
}
