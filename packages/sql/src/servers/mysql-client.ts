import type { Socket } from 'node:net';
import type { Connection, ConnectionOptions } from 'mysql2';
import { CONNECT_TIMEOUT, connectSomewhere, isHopeless, passwordRequired } from './connecting.js';
import { type Endpoint, isSocket, readServerUrl, refuseAddress } from './server-url.js';
import {
  connectSomeWay,
  readPem,
  TLS_MODES,
  TLS_SWITCH,
  TLS_VERSIONS,
  type Tls,
  type TlsRequest,
  tlsAttempts,
} from './tls.js';
import { UrlParameters } from './url-parameters.js';

const ACCESS_DENIED = 1045;
const NO_SERVER_KEY = 'PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED';

/** Values come back right only with these. */
const SETTINGS = {
  charset: 'utf8mb4_bin',
  rowsAsArray: true,
  dateStrings: true,
  jsonStrings: true,
  supportBigNumbers: true,
  maxPreparedStatements: 64,
  // A server may not ask for this machine's files.
  flags: ['-LOCAL_FILES'],
};

/** The options of mysql2 that change no value. A URL may give them, as JSON or as text. */
const DRIVER_OPTIONS = [
  ...['compress', 'connectAttributes', 'debug', 'enableCleartextPlugin', 'enableKeepAlive', 'insecureAuth'],
  ...['keepAliveInitialDelay', 'localAddress', 'maxAllowedPacket', 'multipleStatements', 'password2', 'password3'],
  ...['connectionLimit', 'idleTimeout', 'maxIdle', 'queueLimit', 'waitForConnections', 'timezone', 'trace'],
  ...['default-character-set', ...Object.keys(SETTINGS)],
];

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function readDriverOptions(parameters: UrlParameters): ConnectionOptions {
  const given = DRIVER_OPTIONS.flatMap((name) => {
    const value = parameters.text(name);
    // The connection is always in Unicode, and the server converts to each column's own character set.
    return value === undefined || name === 'default-character-set' ? [] : [[name, readJson(value)]];
  });
  return { ...Object.fromEntries(given), connectTimeout: parameters.number('connectTimeout') ?? CONNECT_TIMEOUT };
}

/** Without TLS, MySQL wants the password encrypted to its RSA key, which comes from a file or from the server itself. */
function readServerKey(parameters: UrlParameters): ConnectionOptions {
  const path = parameters.text('server-public-key-path', 'serverRSAPublicKeyFile');
  return {
    serverPublicKey: readPem(path, 'for the key of the server') ?? parameters.text('serverPublicKey'),
    allowPublicKeyRetrieval: parameters.flag('get-server-public-key') ?? parameters.flag('allowPublicKeyRetrieval'),
  };
}

function readTls(parameters: UrlParameters, switched: string | undefined): TlsRequest {
  if (switched !== undefined && !Object.hasOwn(TLS_SWITCH, switched.toLowerCase())) {
    refuseAddress('ssl must be true or false; use ssl-mode to say more');
  }
  const verifies = parameters.flag('ssl-verify-server-cert') ?? parameters.flag('verifyServerCertificate');
  return {
    modes: [
      parameters.choice('ssl-mode', TLS_MODES),
      TLS_SWITCH[switched?.toLowerCase() ?? ''],
      parameters.choice('useSSL', TLS_SWITCH),
      parameters.flag('requireSSL') ? 'require' : undefined,
      parameters.choice('sslaccept', { strict: 'verify-full', accept_invalid_certs: 'require' } as const),
      verifies ? 'verify-full' : undefined,
    ],
    ca: parameters.text('ssl-ca', 'sslrootcert'),
    cert: parameters.text('ssl-cert'),
    key: parameters.text('ssl-key'),
    crl: parameters.text('ssl-crl'),
    passphrase: parameters.text('sslpassword'),
    minVersion: parameters.choice('tls-version', TLS_VERSIONS),
  };
}

function readAttempts(parameters: UrlParameters): (Tls | undefined)[] {
  const ssl = parameters.text('ssl');
  // mysql2's own forms: its TLS options as JSON, or the name of a set of authorities.
  if (ssl?.startsWith('{') || ssl === 'Amazon RDS') return [readJson(ssl) as Tls];
  return tlsAttempts(readTls(parameters, ssl));
}

export const socketOf = (client: Connection): Socket => (client as unknown as { stream: Socket }).stream;

/** Says what to do about the refusals that the URL can mend. */
function explain(error: NodeJS.ErrnoException, password: string | undefined): Error {
  if (!password && error.errno === ACCESS_DENIED) return passwordRequired();
  if (error.code !== NO_SERVER_KEY) return error;
  const reason =
    "without TLS the server wants the password encrypted to its public key; name the key's file with " +
    'server-public-key-path in the URL or, on a network that you trust, add get-server-public-key=true';
  return Object.assign(new Error(reason), { code: NO_SERVER_KEY });
}

async function start(client: Connection, { host, password }: ConnectionOptions): Promise<Connection> {
  // mysql2 gives TLS no name for an IP address, and Node would then check the certificate against "localhost".
  Object.assign(socketOf(client), { _host: host });
  client.on('error', () => {});
  try {
    await client.promise().connect();
    return client;
  } catch (error) {
    client.destroy();
    socketOf(client).destroy();
    throw explain(error as NodeJS.ErrnoException, password);
  }
}

/** Connects as MySQL's own clients would with the same URL. */
export async function openMysqlClient(
  create: (options: ConnectionOptions) => Connection,
  text: string,
): Promise<Connection> {
  const { user, password, database, endpoints, parameters: given } = readServerUrl(text);
  // Under this spelling the time is in seconds, and under mysql2's in milliseconds.
  const inMilliseconds = [...given].map(([name, value]): [string, string] =>
    /^connect[-_]timeout$/.test(name) ? [name, `${value}000`] : [name, value],
  );
  const parameters = new UrlParameters(new Map(inMilliseconds));
  const attempts = readAttempts(parameters);
  const socket = parameters.text('socket', 'socketPath', 'unix_socket')?.replace(/^\((.*)\)$/, '$1');
  const common = {
    ...readDriverOptions(parameters),
    ...readServerKey(parameters),
    ...SETTINGS,
    user,
    password,
    database,
  };
  parameters.assertAllRead();

  function connect(endpoint: Endpoint): Promise<Connection> {
    const socketPath = socket ?? (isSocket(endpoint) ? endpoint.host : undefined);
    const place = socketPath ? { socketPath } : { host: endpoint.host || 'localhost', port: endpoint.port };
    const isTlsNeedless = socketPath !== undefined && attempts.includes(undefined);
    return connectSomeWay(
      isTlsNeedless ? [undefined] : attempts,
      (tls) => {
        const options = { ...common, ...place, ssl: tls } as ConnectionOptions;
        return start(create(options), options);
      },
      (error) => isHopeless(error) || (error as NodeJS.ErrnoException).errno === ACCESS_DENIED,
    );
  }
  return connectSomewhere(endpoints, connect);
}
