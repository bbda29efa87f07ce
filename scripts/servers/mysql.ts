import type { Recipe } from './server.js';

const storage = (folder: string): string[] => [
  '--no-defaults',
  `--datadir=${folder}/data`,
  '--innodb-flush-log-at-trx-commit=0',
  '--innodb-flush-method=nosync',
  '--innodb-doublewrite=OFF',
  '--innodb-use-native-aio=0',
  '--skip-name-resolve',
];

/** MySQL itself, which Debian lacks. ZDIR_MYSQLD names its program. It keeps a binary log, as hosted servers do. */
export function findMysql(): Recipe | undefined {
  const server = process.env.ZDIR_MYSQLD;
  if (!server) return undefined;
  return {
    secret: (password) =>
      `CREATE DATABASE zdir;
      CREATE USER zdir@'127.0.0.1' IDENTIFIED BY '${password}', zdir@localhost IDENTIFIED BY '${password}';
      GRANT ALL ON *.* TO zdir@'127.0.0.1', zdir@localhost WITH GRANT OPTION;\n`,
    initialize: (folder) => [server, ...storage(folder), '--initialize'],
    serve: (folder, port) => [
      server,
      ...storage(folder),
      '--bind-address=127.0.0.1',
      `--port=${port}`,
      `--socket=${folder}/socket`,
      `--pid-file=${folder}/pid`,
      `--init-file=${folder}/secret`,
      '--mysqlx=OFF',
      '--sync-binlog=0',
    ],
    ready: /ready for connections/,
    signal: 'KILL',
  };
}
