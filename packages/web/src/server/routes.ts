import { type ErrorCode, ZError } from '@zdir/core';
import { type Context, Hono } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { toFailure } from '../store/failure.js';
import { type OperationName, QUICK_OPERATIONS } from '../store/operations.js';
import type { Store } from '../store/store.js';
import { type Environment, guard } from './guard.js';
import { Job } from './job.js';
import type { PageFile } from './page-files.js';
import { withUpload } from './upload.js';

export interface Site {
  readonly token: string;
  readonly store: Store;
  readonly files: ReadonlyMap<string, PageFile>;
  readonly uploadLimit: number;
}

const LARGEST_JSON_BYTES = 16 * 1024 * 1024;

/** Any other code is a 400. */
const STATUSES: Partial<Record<ErrorCode, ContentfulStatusCode>> = {
  NOT_FOUND: 404,
  INVALID_STATE: 409,
  BUSY: 409,
  LIMIT_EXCEEDED: 413,
  CONNECTION_LOST: 503,
};

function parseInput(text = ''): Record<string, unknown> {
  const refusal = 'Cannot read the request: its input must be a JSON object';
  let input: unknown;
  try {
    input = JSON.parse(text || '{}');
  } catch (cause) {
    throw new ZError('INVALID_FORMAT', refusal, { cause });
  }
  if (typeof input !== 'object' || input === null) throw new ZError('INVALID_FORMAT', refusal);
  return input as Record<string, unknown>;
}

async function readInput(c: Context<Environment>): Promise<Record<string, unknown>> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of c.env.incoming) {
    size += piece.length;
    if (size <= LARGEST_JSON_BYTES) pieces.push(piece);
  }
  if (size > LARGEST_JSON_BYTES) throw new ZError('LIMIT_EXCEEDED', 'Cannot read the request: it is too long');
  return parseInput(Buffer.concat(pieces).toString());
}

/** Aborts when the answer has been sent, or the page no longer waits for it. */
function signalOf(c: Context<Environment>): AbortSignal {
  const controller = new AbortController();
  c.env.outgoing.once('close', () => controller.abort());
  return controller.signal;
}

/** Takes the first piece at once, so that an export that cannot start is answered with its error. */
async function toStream(pieces: AsyncGenerator<Uint8Array>): Promise<ReadableStream<Uint8Array>> {
  let first: IteratorResult<Uint8Array> | undefined = await pieces.next();
  return new ReadableStream({
    async pull(controller) {
      const step = first ?? (await pieces.next());
      first = undefined;
      if (step.done) controller.close();
      else controller.enqueue(step.value);
    },
  });
}

const reply = (c: Context<Environment>, result: unknown): Response => c.json({ result });

function createApi({ store, uploadLimit }: Site): Hono<Environment> {
  const api = new Hono<Environment>();
  const job = new Job();
  api.post('/status', (c) => reply(c, { job: job.state, uploadLimit }));
  api.post('/cancel', (c) => reply(c, job.cancel()));
  api.post('/preview', async (c) => {
    const input = parseInput(c.req.query('input'));
    const signal = signalOf(c);
    const read = (upload: AsyncIterator<Uint8Array>) => store.call('preview', input, { upload, signal });
    return reply(c, await withUpload(c.env.incoming, uploadLimit, read));
  });
  api.post('/import', async (c) => {
    const input = parseInput(c.req.query('input'));
    const title = `Importing ${input.name ?? 'a file'}`;
    const read = (upload: AsyncIterator<Uint8Array>, size: number) =>
      job.run({ title, size, signal: signalOf(c) }, (options) => store.call('import', input, { ...options, upload }));
    return reply(c, await withUpload(c.env.incoming, uploadLimit, read));
  });
  api.post('/dedupe', async (c) => {
    const task = { title: 'Finding duplicates', signal: signalOf(c) };
    return reply(c, await job.run(task, (options) => store.call('dedupe', {}, options)));
  });
  api.post('/export', async (c) => {
    const file = await toStream(store.download(await readInput(c), signalOf(c)));
    return c.body(file, 200, { 'Content-Type': 'application/octet-stream', 'Content-Disposition': 'attachment' });
  });
  for (const name of Object.keys(QUICK_OPERATIONS) as OperationName[]) {
    api.post(`/${name}`, async (c) => reply(c, await store.call(name, await readInput(c), { signal: signalOf(c) })));
  }
  return api;
}

export function createRoutes(site: Site): Hono<Environment> {
  const app = new Hono<Environment>();
  const home = `/${site.token}/`;
  app.use(guard(site.token));
  app.route(`${home}api`, createApi(site));
  app.get(`/${site.token}`, (c) => c.redirect(home));
  for (const [name, { type, text }] of site.files) {
    app.get(name === 'index.html' ? home : home + name, (c) => c.body(text, 200, { 'Content-Type': type }));
  }
  app.onError((error, c) => {
    const failure = toFailure(error);
    return c.json({ failure }, failure.code ? (STATUSES[failure.code] ?? 400) : 500);
  });
  return app;
}
