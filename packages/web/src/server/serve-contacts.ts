import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ZError } from '@zdir/core';
import { Store } from '../store/store.js';
import { readPageFiles } from './page-files.js';

export interface ServeOptions {
  /** By default, or with 0, any free port is taken. */
  readonly port?: number | undefined;
  /** The size in bytes of the largest file that can be imported. The default is 2 GB. */
  readonly uploadLimit?: number | undefined;
}

export interface ContactServer extends AsyncDisposable {
  /** The page's address. It holds the secret token, so whoever has it on this machine can read and change the contacts. */
  readonly url: string;
  /** Stops listening, rolls back an import or dedupe that is under way, and closes the database. */
  close(): Promise<void>;
}

const HOST = '127.0.0.1';
const HIGHEST_PORT = 65_535;
const DEFAULT_UPLOAD_LIMIT = 2e9;
const TOKEN_BYTES = 24;
/** An upload's options, with the meaning of each column, travel in its address. */
const LARGEST_HEADER_BYTES = 256 * 1024;

function checkOptions({ port = 0, uploadLimit = DEFAULT_UPLOAD_LIMIT, ...others }: ServeOptions): void {
  const refuse = (reason: string): ZError => new ZError('INVALID_ARGUMENT', `Cannot serve the page: ${reason}`);
  const [unknown] = Object.keys(others);
  if (unknown) throw refuse(`there is no option ${ZError.quote(unknown)}; the options are port and uploadLimit`);
  if (!Number.isInteger(port) || port < 0 || port > HIGHEST_PORT) {
    throw refuse(`the port must be a whole number from 0 to ${HIGHEST_PORT}`);
  }
  if (!Number.isSafeInteger(uploadLimit) || uploadLimit < 1) throw refuse('uploadLimit must be a whole number from 1');
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const action = `Cannot listen on port ${port}`;
    if (code === 'EADDRINUSE') throw new ZError('BUSY', `${action}: another program is using it`, { cause });
    if (code === 'EACCES') throw new ZError('PERMISSION_DENIED', `${action}: this user may not`, { cause });
    throw new ZError('IO_FAILED', `${action}: ${message}`, { cause });
  }
}

/**
 * Serves the page on 127.0.0.1. `database` is a path or an address, as `openDatabase` takes it: the server opens it on a
 * thread of its own, and makes a SQLite file that is missing.
 *
 * ```ts
 * import { serveContacts } from '@zdir/web';
 *
 * const server = await serveContacts(':memory:');
 * (await fetch(server.url)).status; // => 200
 * await server.close();
 * ```
 *
 * @throws `BUSY` if the port is taken, `INVALID_ARGUMENT` for a bad option, and whatever `openDatabase` throws.
 */
export async function serveContacts(database: string, options: ServeOptions = {}): Promise<ContactServer> {
  if (typeof database !== 'string') {
    throw new ZError('INVALID_ARGUMENT', 'Cannot serve the page: give the path or the address of the database');
  }
  checkOptions(options);
  const { getRequestListener } = await import('@hono/node-server');
  const { createRoutes } = await import('./routes.js');
  const files = await readPageFiles();
  // An upload is read only as fast as it is stored, which may take longer than Node would wait.
  const server = createServer({ requestTimeout: 0, maxHeaderSize: LARGEST_HEADER_BYTES });
  // The port comes first, so that no database is made for a server that cannot start.
  const port = await listen(server, options.port ?? 0);
  const store = await Store.open(database).catch((error) => {
    server.close().closeAllConnections();
    throw error;
  });
  const token = randomBytes(TOKEN_BYTES).toString('hex');
  const routes = createRoutes({ token, store, files, uploadLimit: options.uploadLimit ?? DEFAULT_UPLOAD_LIMIT });
  server.on('request', getRequestListener(routes.fetch, { overrideGlobalObjects: false }));

  let closing: Promise<void> | undefined;
  async function stop(): Promise<void> {
    const closed = once(server, 'close');
    server.close().closeAllConnections();
    await closed;
    await store.close();
  }
  function close(): Promise<void> {
    closing ??= stop();
    return closing;
  }
  return { url: `http://${HOST}:${port}/${token}/`, close, [Symbol.asyncDispose]: close };
}
