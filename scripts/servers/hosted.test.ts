// @zdir/sql against servers that are set up as hosts set theirs up.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as sql from '../../packages/sql/src/index.js';
import { collect, failure, openForTest, SERVER_URLS } from '../../packages/sql/src/testing/engines.js';
import { type Certificate, makeCertificate, withCertificate } from './certificate.js';
import { findMariadb } from './mariadb.js';
import { findMysql } from './mysql.js';
import { findPgbouncer } from './pgbouncer.js';
import { findPostgres } from './postgres.js';
import { type Server, startServer } from './server.js';

let folder: string;
let right: Certificate;
let wrong: Certificate;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'zdir-tls-'));
  right = makeCertificate(folder, 'right', '127.0.0.1');
  wrong = makeCertificate(folder, 'wrong', '127.0.0.1');
});
afterAll(() => rmSync(folder, { recursive: true }));

const refusal = async (url) => (await failure(sql.openDatabase(url))).message;
const note = sql.defineRecord({
  table: { name: 'note', columns: { text: { type: 'text' } } },
  toRow: (text) => ({ text }),
  fromRow: ({ text }) => text,
});

describe.skipIf(!findPostgres())('PostgreSQL', () => {
  let server: Server;
  const url = (query = '', host = '127.0.0.1') =>
    `postgres://zdir:${server.password}@${host}:${server.port}/postgres?${query}`;
  async function isEncrypted(address) {
    const db = await openForTest(address);
    return (await db.query('SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()'))[0].ssl;
  }
  beforeAll(async () => {
    const flags = (at) => ['--ssl=on', `--ssl_cert_file=${at}/server.crt`, `--ssl_key_file=${at}/server.key`];
    server = await startServer(withCertificate(findPostgres(), right, flags));
  });
  afterAll(() => server.stop());

  test('TLS is as the URL asks', async () => {
    const verified = ['verify-ca', 'verify-full'].map((mode) => `sslmode=${mode}&sslrootcert=${right.path}`);
    const encrypted = ['', 'sslmode=prefer', 'sslmode=require', 'ssl=true', 'channel_binding=require', ...verified];
    for (const query of encrypted) expect(await isEncrypted(url(query)), query).toBe(true);
    for (const query of ['sslmode=disable', 'sslmode=allow']) expect(await isEncrypted(url(query))).toBe(false);
    for (const mode of ['require', 'verify-ca', 'verify-full']) {
      expect(await refusal(url(`sslmode=${mode}&sslrootcert=${wrong.path}`))).toMatch(
        /at 127.0.0.1:\d+: .*certificate/,
      );
    }
    expect(await refusal(url('sslmode=verify-full'))).toMatch(/certificate/);
    expect(await isEncrypted(url(verified[0], 'localhost'))).toBe(true);
    expect(await refusal(url(verified[1], 'localhost'))).toMatch(/does not match/);
    expect(await refusal(url('sslmode=verify-ca&sslrootcert=none.crt'))).toMatch(/"none.crt" for TLS/);
  });

  test('the URL forms of psql', async () => {
    const { password, port, folder: socket } = server;
    const forms = [
      `postgres://zdir:${password}@/postgres?host=${socket}&port=${port}&sslmode=require`,
      `postgresql://zdir:${password}@${encodeURIComponent(socket)}:${port}/postgres`,
      `postgres://?host=127.0.0.1&port=${port}&user=zdir&password=${password}&dbname=postgres`,
      `postgres://zdir:${password}@${encodeURIComponent(folder)}:${port},127.0.0.1:${port}/postgres?target_session_attrs=primary`,
    ];
    for (const form of forms) {
      expect(await (await openForTest(form)).query('SELECT current_database() AS name')).toEqual([
        { name: 'postgres' },
      ]);
    }
    expect(await refusal(url('target_session_attrs=standby'))).toMatch(/no server is of the kind/);
    expect(await refusal(url('sslmod=require'))).toMatch(/"sslmod", which is not known/);
    expect(await refusal(url('sslmode=always'))).toMatch(/sslmode must be one of/);
  });

  test.skipIf(!findPgbouncer())(
    'through PgBouncer, no setting outlives its transaction',
    async ({ onTestFinished }) => {
      const pooler = await startServer(findPgbouncer()(server));
      onTestFinished(() => pooler.stop());
      const pooled = `postgres://zdir:${pooler.password}@127.0.0.1:${pooler.port}/postgres`;
      const direct = await openForTest(url());
      await direct.execute("ALTER DATABASE postgres SET timezone = 'Asia/Tokyo'");
      await direct.execute('CREATE SEQUENCE counter');

      const db = await openForTest(pooled);
      const reader = await openForTest(pooled, { readOnly: true });
      expect(await sql.listTables(reader)).toEqual([]);
      expect((await failure(reader.query("SELECT nextval('counter')"))).code).toBe('PERMISSION_DENIED');
      await db.execute('CREATE TABLE t (n integer, at timestamptz)');
      await sql.loadTable(db, 't', Buffer.from('1|2016-08-26 20:00:00|\n'.repeat(1500)));
      await db.execute('VACUUM t');
      await db.execute('BEGIN');
      await db.execute('DELETE FROM t');
      await db.execute('ROLLBACK');
      await failure(collect(db.stream('SELECT nothing FROM t')));
      let count = 0;
      for await (const _ of db.stream('SELECT n FROM t')) if (count++ === 0) await db.execute('UPDATE t SET n = 2');
      expect(count).toBe(1500);
      expect(await direct.query('SELECT DISTINCT n, at FROM t')).toEqual([{ n: 2, at: '2016-08-26 20:00:00' }]);
      expect(await reader.query('SELECT DISTINCT CAST(at AS text) FROM t')).toEqual([{ at: '2016-08-26 20:00:00+00' }]);

      // Another program gets the same session from the pooler.
      const { default: pg } = await import('../../packages/sql/node_modules/pg/lib/index.js');
      const stranger = new pg.Client(pooled);
      await stranger.connect();
      const { rows } = await stranger.query(`SELECT name FROM pg_settings WHERE source = 'session'
      AND name NOT IN ('application_name', 'client_encoding') AND name NOT LIKE 'transaction%' UNION SELECT name FROM pg_cursors`);
      await stranger.end();
      expect(rows).toEqual([]);
    },
  );
});

const MYSQL_FAMILY = findMysql()
  ? { name: 'MySQL', recipe: findMysql(), keyRule: 'sql_require_primary_key' }
  : { name: 'MariaDB', recipe: findMariadb(), keyRule: 'innodb_force_primary_key' };

describe.skipIf(!MYSQL_FAMILY.recipe)(MYSQL_FAMILY.name, () => {
  let server: Server;
  const url = (query = '', host = '127.0.0.1') =>
    `mysql://zdir:${server.password}@${host}:${server.port}/zdir?${query}`;
  async function isEncrypted(address) {
    return (await (await openForTest(address)).query("SHOW STATUS LIKE 'Ssl_cipher'"))[0].Value !== '';
  }
  beforeAll(async () => {
    const flags = (at) => [
      `--ssl-cert=${at}/server.crt`,
      `--ssl-key=${at}/server.key`,
      '--default-storage-engine=MyISAM',
    ];
    server = await startServer(withCertificate(MYSQL_FAMILY.recipe, right, flags));
  });
  afterAll(() => server.stop());

  test('TLS is as the URL asks', async () => {
    const verified = ['VERIFY_CA', 'VERIFY_IDENTITY'].map((mode) => `ssl-mode=${mode}&ssl-ca=${right.path}`);
    const encrypted = ['', 'ssl-mode=REQUIRED', 'sslMode=required', 'sslmode=require', 'ssl=true', 'useSSL=true'];
    for (const query of [...encrypted, 'ssl={"rejectUnauthorized":false}', ...verified]) {
      expect(await isEncrypted(url(query)), query).toBe(true);
    }
    expect(await isEncrypted(url('ssl-mode=DISABLED'))).toBe(false);
    for (const mode of ['REQUIRED', 'VERIFY_CA', 'VERIFY_IDENTITY']) {
      expect(await refusal(url(`ssl-mode=${mode}&ssl-ca=${wrong.path}`))).toMatch(/certificate/);
    }
    for (const query of ['ssl-mode=VERIFY_IDENTITY', 'sslaccept=strict'])
      expect(await refusal(url(query))).toMatch(/certificate/);
    expect(await isEncrypted(url(verified[0], 'localhost'))).toBe(true);
    expect(await refusal(url(verified[1], 'localhost'))).toMatch(/does not match/);
    expect(await refusal(url('tls=true'))).toMatch(/"tls", which is not known/);
  });

  test('the URL forms of MySQL’s clients', async () => {
    const socket = join(server.folder, 'socket');
    const forms = [
      `localhost/zdir?socket=${socket}`,
      `${encodeURIComponent(socket)}/zdir?connect-timeout=9&charset=utf8mb4`,
    ];
    for (const form of forms) {
      const db = await openForTest(`mysql://zdir:${server.password}@${form}`);
      expect(await db.query('SELECT user() AS name')).toEqual([{ name: 'zdir@localhost' }]);
    }
  });

  test('without TLS, the URL says how to get the key that MySQL wants a password encrypted to', async () => {
    const ways = ['get-server-public-key=true', 'allowPublicKeyRetrieval=true'];
    const wantsKey = MYSQL_FAMILY.name === 'MySQL';
    if (wantsKey) ways.push(`server-public-key-path=${join(server.folder, 'data', 'public_key.pem')}`);
    const admin = await openForTest(url());
    for (const way of ways) {
      // The server asks for the whole password only until it has seen it once.
      await admin.execute('FLUSH PRIVILEGES');
      if (wantsKey) expect(await refusal(url('useSSL=false'))).toMatch(/without TLS .* get-server-public-key=true$/);
      expect(await isEncrypted(url(`useSSL=false&${way}`)), way).toBe(false);
    }
    expect(await refusal(url('server-public-key-path=none.pem'))).toMatch(/"none.pem" for the key of the server/);
  });

  test('tables are InnoDB, and a transaction refuses to write to any other', async () => {
    await (await openForTest(url())).execute(`SET GLOBAL ${MYSQL_FAMILY.keyRule} = ON`);
    const db = await openForTest(url());
    const steps = [(tx) => sql.createTable(tx, note.table), async () => {}];
    await sql.migrate(db, 'app', steps.slice(0, 1));
    const add = (tx) => new sql.RecordStore(tx, note).add('one');
    await failure(db.transaction((tx) => add(tx).then(() => Promise.reject(new Error('Only a dry run')))));
    expect(await sql.countRows(db, 'note')).toBe(0);

    for (const name of ['note', 'zdir_record', 'zdir_schema']) await db.execute(`ALTER TABLE ${name} ENGINE=MyISAM`);
    const writes = [
      add,
      (tx) => tx.execute('INSERT INTO `note` (id) VALUES (1)'),
      (tx) => sql.deleteRows(tx, 'note', {}),
    ];
    for (const write of writes)
      expect((await failure(db.transaction(write))).message).toMatch(/MyISAM, cannot roll back/);
    await sql.migrate(db, 'app', steps);
    expect(await db.transaction(add)).toBe(1);

    await db.execute('CREATE TABLE tree (id int PRIMARY KEY, up int, FOREIGN KEY (up) REFERENCES tree (id))');
    expect(await sql.loadTable(db, 'tree', Buffer.from('1|2|\n2||\n'))).toBe(2);
  });
});

// MySQL makes itself a certificate, and so always offers TLS.
for (const engine of findMysql() ? ['PostgreSQL'] : ['PostgreSQL', 'MariaDB']) {
  test.skipIf(!SERVER_URLS[engine])(
    `${engine} without TLS serves those who prefer it, and not those who require it`,
    async () => {
      await openForTest(`${SERVER_URLS[engine]}?sslmode=prefer`);
      for (const query of ['sslmode=require', 'ssl=true', 'ssl-mode=VERIFY_IDENTITY', 'sslmode=disable&ssl=true']) {
        expect(await refusal(`${SERVER_URLS[engine]}?${query}`)).toMatch(
          /asks for TLS, and the server does not offer it/,
        );
      }
    },
  );
}
