import { ZError } from '@zdir/core';

export interface Endpoint {
  /** A name, an address or the path of a socket. It is empty where the driver's default is meant. */
  readonly host: string;
  readonly port: number | undefined;
}

/** The parts of a server's URL, decoded. One that is left out is empty. */
export interface ServerUrl {
  readonly user: string;
  readonly password: string;
  /** To be tried in this order. There is at least one. */
  readonly endpoints: readonly Endpoint[];
  readonly database: string;
  /** All but those that stand for one of the parts above. */
  readonly parameters: ReadonlyMap<string, string>;
  /** Each form in which a password might turn up in a message. */
  readonly secrets: readonly string[];
}

/** The standard parser refuses a user with no host and a list of hosts, both of which psql takes. */
const PARTS = /^\w+:\/\/(?:([^:/?#]*)(?::([^/?#]*))?@)?([^@/?#]*)(?:\/([^@?#]*))?(?:\?([^#]*))?$/;
const ENDPOINT = /^(?:\[([^\]]+)\]|([^:\s]*))(?::(\d*))?$/;
const HIGHEST_PORT = 65_535;

export const SECRET_KEY = /pass|pwd|secret|token/i;

/** The message must not repeat the address: in one that cannot be read, the password cannot be found. */
export function refuseAddress(reason: string): never {
  throw new ZError('INVALID_ARGUMENT', `Cannot open the database: ${reason}`);
}

const malformed = (): never => refuseAddress('its URL is malformed; in a password, write / ? # % as %2F %3F %23 %25');

function decode(text = ''): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return malformed();
  }
}

function readPort(text: string | undefined): number | undefined {
  if (!text) return undefined;
  return /^\d+$/.test(text) && Number(text) <= HIGHEST_PORT ? Number(text) : malformed();
}

function readEndpoint(text: string): Endpoint {
  const [, bracketed, plain, port] = ENDPOINT.exec(text) ?? malformed();
  // MySQL's clients put the path of a socket in round brackets.
  return { host: decode(bracketed ?? plain).replace(/^\((.*)\)$/, '$1'), port: readPort(port) };
}

/** The parameters `host` and `port` outrank the authority. One port serves every host. */
function readEndpoints(authority: string, hostList: string | undefined, portList: string | undefined): Endpoint[] {
  const listed = authority.split(',').map(readEndpoint);
  const hosts = hostList?.split(',') ?? listed.map(({ host }) => host);
  const ports = portList?.split(',').map(readPort) ?? listed.map(({ port }) => port);
  return hosts.map((host, i) => ({ host, port: ports[ports.length === 1 ? 0 : i] }));
}

export function readServerUrl(text: string): ServerUrl {
  const [, user, password = '', authority = '', path, query] = PARTS.exec(text) ?? malformed();
  const parameters = new Map(new URLSearchParams(query));
  if ([...parameters.keys()].some((key) => key.includes('@'))) malformed();
  const inQuery = [...parameters].flatMap(([key, value]) => (SECRET_KEY.test(key) ? [value] : []));
  function take(key: string): string | undefined {
    const value = parameters.get(key);
    parameters.delete(key);
    return value || undefined;
  }
  return {
    user: take('user') ?? decode(user),
    password: take('password') ?? decode(password),
    endpoints: readEndpoints(authority, take('host'), take('port')),
    database: take('dbname') ?? decode(path),
    parameters,
    secrets: [password, decode(password), ...inQuery],
  };
}

export const isSocket = ({ host }: Endpoint): boolean => host.startsWith('/');

export function formatEndpoint({ host, port }: Endpoint): string {
  const name = host.includes(':') ? `[${host}]` : host || 'this machine';
  return port === undefined ? name : `${name}:${port}`;
}
