import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Client, ClientConfig } from 'pg';
import { loadDriver } from '../engines/engine.js';
import { CONNECT_TIMEOUT, connectSomewhere, isHopeless, passwordRequired } from './connecting.js';
import { type Endpoint, isSocket, readServerUrl } from './server-url.js';
import { connectSomeWay, TLS_MODES, TLS_SWITCH, TLS_VERSIONS, type Tls, type TlsRequest, tlsAttempts } from './tls.js';
import { UrlParameters } from './url-parameters.js';

const WRONG_PASSWORD = '28P01';
const TIMEOUTS = ['statement_timeout', 'query_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout'];

/** What a server must answer with true, for each value of `target_session_attrs`. */
const SERVER_ROLES = {
  any: '',
  'read-write': "current_setting('transaction_read_only') = 'off'",
  'read-only': "current_setting('transaction_read_only') = 'on'",
  primary: 'NOT pg_is_in_recovery()',
  standby: 'pg_is_in_recovery()',
};

/** The file that psql uses when none is named, if it is there. */
function usualFile(name: string): string | undefined {
  const path = join(homedir(), '.postgresql', name);
  return existsSync(path) ? path : undefined;
}

function readTls(parameters: UrlParameters, needsTls: boolean): TlsRequest {
  const { env } = process;
  const switched = parameters.choice('ssl', TLS_SWITCH);
  const required = parameters.flag('requiressl') || needsTls ? 'require' : undefined;
  const mode = parameters.choice('sslmode', TLS_MODES, switched ? undefined : env.PGSSLMODE);
  const modes: TlsRequest['modes'] = [mode, switched, required];
  const file = (name: string, usual: string): string | undefined =>
    parameters.text(name) || env[`PG${name.toUpperCase()}`] || (modes.some(Boolean) ? usualFile(usual) : undefined);
  return {
    modes,
    ca: file('sslrootcert', 'root.crt'),
    cert: file('sslcert', 'postgresql.crt'),
    key: file('sslkey', 'postgresql.key'),
    crl: file('sslcrl', 'root.crl'),
    passphrase: parameters.text('sslpassword'),
    minVersion: parameters.choice('ssl_min_protocol_version', TLS_VERSIONS),
  };
}

function readConfig(parameters: UrlParameters): ClientConfig {
  // These values only ask for what is done anyway.
  parameters.choice('client_encoding', { UTF8: true, auto: true });
  parameters.choice('gssencmode', { disable: true, prefer: true });
  parameters.choice('sslsni', { 1: true });
  parameters.flag('uselibpqcompat');
  const seconds = parameters.number('connect_timeout');
  return {
    ...Object.fromEntries(TIMEOUTS.map((name) => [name, parameters.number(name)])),
    ...{ sslnegotiation: parameters.choice('sslnegotiation', { postgres: 'postgres', direct: 'direct' } as const) },
    options: parameters.text('options'),
    application_name: parameters.text('application_name'),
    fallback_application_name: parameters.text('fallback_application_name'),
    connectionTimeoutMillis: seconds === undefined ? CONNECT_TIMEOUT : seconds * 1000,
    keepAlive: parameters.flag('keepalives') ?? true,
    keepAliveInitialDelayMillis: (parameters.number('keepalives_idle') ?? 0) * 1000,
  };
}

function sslOption(tls: Tls | undefined): ClientConfig['ssl'] {
  if (!tls) return false;
  return tls.verifyIdentity ? { ...tls } : { ...tls, checkServerIdentity: () => undefined };
}

/** The driver binds to the channel when it can, and cannot be told to insist. So the password is held back otherwise. */
function insistOnBinding(client: Client): () => void {
  let isOffered = false;
  client.connection.prependListener('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
    isOffered = mechanisms.includes('SCRAM-SHA-256-PLUS');
  });
  function assertOffered(): void {
    if (!isOffered) throw new Error('the address asks for channel binding, and the server does not offer it');
  }
  const password = client.password || process.env.PGPASSWORD;
  Object.assign(client, {
    password() {
      assertOffered();
      if (!password) throw passwordRequired();
      return password;
    },
  });
  return assertOffered;
}

async function start(client: Client, needsBinding: boolean, role: string | undefined): Promise<Client> {
  let wasAsked = false;
  for (const request of ['authenticationSASL', 'authenticationMD5Password', 'authenticationCleartextPassword']) {
    client.connection.once(request, () => {
      wasAsked = true;
    });
  }
  const lacksPassword = (): boolean => wasAsked && !client.password;
  const assertBound = needsBinding ? insistOnBinding(client) : undefined;
  // With no listener, an error between statements would end the process.
  client.on('error', () => {});
  try {
    await client.connect();
    assertBound?.();
    if (role && (await client.query(`SELECT 1 WHERE ${role}`)).rows.length === 0) {
      throw new Error('no server is of the kind that target_session_attrs asks for');
    }
    return client;
  } catch (error) {
    await client.end().catch(() => {});
    throw lacksPassword() ? passwordRequired() : error;
  }
}

/** Connects as psql would with the same URL. `isPooled` is set if the URL says that it leads to a pooler. */
export async function openPostgresClient(text: string): Promise<{ client: Client; isPooled: boolean }> {
  const url = readServerUrl(text);
  const parameters = new UrlParameters(url.parameters);
  const binding = parameters.choice('channel_binding', { disable: 'disable', prefer: 'prefer', require: 'require' });
  const attempts = tlsAttempts(readTls(parameters, binding === 'require'));
  const role = parameters.choice('target_session_attrs', SERVER_ROLES);
  const isPooled = parameters.flag('pgbouncer') ?? false;
  const config = {
    ...readConfig(parameters),
    user: url.user,
    password: url.password || undefined,
    database: url.database || undefined,
    enableChannelBinding: binding === 'prefer' || binding === 'require',
  };
  parameters.assertAllRead();

  const { default: pg } = await loadDriver(() => import('pg'), 'a PostgreSQL', 'pg pg-copy-streams');
  function connect(endpoint: Endpoint): Promise<Client> {
    const host = endpoint.host || process.env.PGHOST || 'localhost';
    return connectSomeWay(
      // PostgreSQL has no TLS on a socket, which never leaves the machine.
      isSocket({ ...endpoint, host }) ? [undefined] : attempts,
      (tls) => start(new pg.Client({ ...config, ...endpoint, host, ssl: sslOption(tls) }), binding === 'require', role),
      (error) => isHopeless(error) || (error as NodeJS.ErrnoException).code === WRONG_PASSWORD,
    );
  }
  return { client: await connectSomewhere(url.endpoints, connect), isPooled };
}
