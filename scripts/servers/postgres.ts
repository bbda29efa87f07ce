import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Recipe } from './server.js';

const DEBIAN = '/usr/lib/postgresql';

/** The newest PostgreSQL of Debian's, or else the one on the PATH. */
export function findPostgres(): Recipe | undefined {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : [];
  const folders = [...versions.map((name) => join(DEBIAN, name, 'bin')), ...(process.env.PATH ?? '').split(delimiter)];
  const bin = folders.find((folder) => existsSync(join(folder, 'initdb')) && existsSync(join(folder, 'postgres')));
  if (!bin) return undefined;
  return {
    secret: (password) => password,
    initialize: (folder) => [
      join(bin, 'initdb'),
      `--pgdata=${folder}/data`,
      `--pwfile=${folder}/secret`,
      ...'--username=zdir --auth=scram-sha-256 --encoding=UTF8 --locale=C --no-sync'.split(' '),
    ],
    serve: (folder, port) => [
      join(bin, 'postgres'),
      ...['-D', `${folder}/data`, '-h', '127.0.0.1', '-p', String(port), '-k', folder],
      ...['--fsync=off', '--full_page_writes=off', '--max_connections=200'],
    ],
    ready: /ready to accept connections/,
    signal: 'QUIT',
  };
}
