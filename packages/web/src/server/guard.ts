import { timingSafeEqual } from 'node:crypto';
import type { HttpBindings } from '@hono/node-server';
import type { MiddlewareHandler } from 'hono';

export type Environment = { Bindings: HttpBindings };

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
];

const HEADERS = {
  'Content-Security-Policy': POLICY.join('; '),
  'Cache-Control': 'no-store',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** A browser leaves this port out of Host and Origin. */
const DEFAULT_PORT = 80;

function isToken(given: string, token: string): boolean {
  const bytes = Buffer.from(given);
  return bytes.length === token.length && timingSafeEqual(bytes, Buffer.from(token));
}

/** Lets through only requests that name this server, come from its own page, and have the token first in their path. */
export function guard(token: string): MiddlewareHandler<Environment> {
  return async (c, next) => {
    for (const [name, value] of Object.entries(HEADERS)) c.header(name, value);
    const { headers, socket } = c.env.incoming;
    const port = socket.localPort === DEFAULT_PORT ? '' : `:${socket.localPort}`;
    const isOwnHost = headers.host === `127.0.0.1${port}` || headers.host === `localhost${port}`;
    const isOwnOrigin = headers.origin === undefined || headers.origin === `http://${headers.host}`;
    if (!isOwnHost || !isOwnOrigin) return c.text('This server answers only its own page.', 403);
    if (!isToken(c.req.path.split('/')[1] ?? '', token)) {
      return c.text('Open the whole address that the server printed when it started. It is new at each start.', 403);
    }
    return next();
  };
}
