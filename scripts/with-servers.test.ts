import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { root } from './packages.js';
import { findMariadb } from './servers/mariadb.js';
import { findPostgres } from './servers/postgres.js';

test.skipIf(!findPostgres() || !findMariadb())(
  'the command gets the servers, and they stop when it fails',
  async () => {
    const script =
      'psql "$ZDIR_TEST_POSTGRES_URL" -Xqc "CREATE DATABASE mine" && echo "$ZDIR_TEST_POSTGRES_URL $ZDIR_TEST_MYSQL_URL" && exit 7';
    const args = ['--import', 'tsx', 'scripts/with-servers.ts', 'sh', '-c', script];
    const { status, stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
    expect(status).toBe(7);
    const urls = stdout
      .trim()
      .split(' ')
      .map((url) => new URL(url));
    expect(urls.map(({ protocol }) => protocol)).toEqual(['postgres:', 'mysql:']);
    for (const { port } of urls) {
      await expect(once(connect(Number(port), '127.0.0.1'), 'connect')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
    }
  },
);
