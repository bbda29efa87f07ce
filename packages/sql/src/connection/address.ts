import { fileURLToPath } from 'node:url';
import { ZError } from '@zdir/core';
import type { Engine } from '../engines/engine.js';
import { formatEndpoint, readServerUrl, refuseAddress, SECRET_KEY } from '../servers/server-url.js';

export interface Address {
  readonly engine: Engine;
  /** What the driver is given. It may hold a password. */
  readonly target: string;
  /** The database's name, or the file's path. */
  readonly name: string;
  /** For messages. */
  readonly label: string;
  readonly secrets: readonly string[];
}

const SERVERS: Record<string, [Engine, string]> = {
  postgres: ['postgres', 'PostgreSQL'],
  postgresql: ['postgres', 'PostgreSQL'],
  mysql: ['mysql', 'MySQL'],
  mariadb: ['mysql', 'MySQL'],
};

function readUrl(text: string, engine: Engine, product: string): Address {
  const { database, endpoints, secrets } = readServerUrl(text);
  const label = `${product} database ${ZError.quote(database)} at ${endpoints.map(formatEndpoint).join(', ')}`;
  return { engine, target: text, name: database, label, secrets };
}

function readOdbc(target: string): Address {
  if (target.trim() === '' || (!target.includes('=') && /[:@/]/.test(target))) {
    refuseAddress('after odbc: comes a data source name, or a connection string such as DSN=sales;UID=ann;PWD=…');
  }
  const pairs = [...target.matchAll(/([^=;]+)=\s*(?:\{((?:[^}]|\}\})*)\}|([^;]*))/g)].map(
    ([, key = '', braced, bare = '']) => ({ key: key.trim(), value: braced?.replaceAll('}}', '}') ?? bare, braced }),
  );
  const named = (key: RegExp): string | undefined => pairs.find((pair) => key.test(pair.key))?.value;
  const name = pairs.length === 0 ? target : (named(/^(database|dbq)$/i) ?? named(/^dsn$/i) ?? '');
  const secrets = pairs.flatMap(({ key, value, braced = '' }) => (SECRET_KEY.test(key) ? [value, braced] : []));
  return { engine: 'odbc', target, name, label: `ODBC database ${ZError.quote(name)}`, secrets };
}

const file = (path: string): Address =>
  path === ''
    ? refuseAddress('its path or URL is empty')
    : { engine: 'sqlite', target: path, name: path, label: JSON.stringify(path), secrets: [] };

export function readAddress(text: string): Address {
  if (typeof text !== 'string') refuseAddress(`expected a path or a URL, but was given ${typeof text}`);
  // One letter before a colon is a Windows drive.
  const [, given, rest = ''] = /^\s*([a-z][a-z0-9+]+):(.*)$/is.exec(text) ?? [];
  const scheme = given?.toLowerCase() ?? '';
  const server = Object.hasOwn(SERVERS, scheme) && SERVERS[scheme];
  if (server) return readUrl(text.trim(), ...server);
  if (scheme === 'odbc') return readOdbc(rest.trim());
  if (scheme === 'sqlite') return file(rest.replace(/^\/\//, ''));
  if (scheme === 'file') {
    if (!/^\/\/(localhost)?\/[^?#]*$/.test(rest))
      refuseAddress('a file: URL needs an absolute path, and takes no parameters');
    return file(fileURLToPath(text));
  }
  if (/(^|;)\s*(dsn|driver|pwd|password)\s*=|\spassword=/i.test(text))
    refuseAddress('a connection string needs odbc: before it');
  if (scheme || /:\/\/|:[^\\/]*@/.test(text)) {
    const reason = 'its URL must start with postgres://, mysql://, odbc: or sqlite:';
    throw new ZError('UNSUPPORTED', `Cannot open the database: ${reason}`);
  }
  return file(text);
}
