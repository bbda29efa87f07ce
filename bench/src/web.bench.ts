// The page's server with a million rows: how soon it answers during long work, and how long a search takes.
import assert from 'node:assert/strict';
import { mkdtempSync, openAsBlob, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { serveContacts } from '../../packages/web/dist/index.js';
import { generateContacts } from './contacts/generate.js';
import { durations, report } from './measure.js';

const ROWS = 1_000_000;
const POLL_MS = 200;
/** The dedupe is cancelled after so long. */
const DEDUPE_MS = 5000;

const folder = mkdtempSync(join(tmpdir(), 'zdir-bench-'));
const server = await serveContacts(join(folder, 'contacts.db'));

const post = (path: string, body: string | Blob = '{}'): Promise<Response> =>
  fetch(`${server.url}api/${path}`, { method: 'POST', body });

async function call(path: string, body?: string | Blob): Promise<void> {
  const response = await post(path, body);
  assert.ok(response.ok, await response.text());
}

async function millisecondsOf(work: () => Promise<unknown>, rounds = 1): Promise<number> {
  return (await durations({ work }, rounds)).work * 1000;
}

async function measureImport(file: string): Promise<void> {
  const body = await openAsBlob(file);
  const importing = millisecondsOf(() => call('import', body));
  let slowest = 0;
  while ((await Promise.race([importing, sleep(POLL_MS)])) === undefined) {
    slowest = Math.max(slowest, await millisecondsOf(() => call('status')));
  }
  report({ what: 'upload and import a million rows', unit: 's', zdir: (await importing) / 1000 });
  report({ what: 'slowest answer about its progress', unit: 'ms', zdir: slowest });
}

async function measureSearches(name: string): Promise<void> {
  report({ what: 'the counts', unit: 'ms', zdir: await millisecondsOf(() => call('overview'), 3) });
  for (const text of ['', name.slice(0, 1), name.slice(0, 3), name, '0143', 'nobody@example.org']) {
    const search = (): Promise<void> => call('search', JSON.stringify({ text }));
    report({ what: `search for "${text}"`, unit: 'ms', zdir: await millisecondsOf(search, 3) });
  }
}

async function measureCancel(): Promise<void> {
  const deduping = post('dedupe');
  await sleep(DEDUPE_MS);
  const zdir = await millisecondsOf(() => Promise.all([call('cancel'), deduping]));
  assert.match(await (await deduping).text(), /Cancelled/);
  report({ what: 'cancel a dedupe', unit: 'ms', zdir });
}

try {
  const file = join(folder, 'contacts.csv');
  const { name } = generateContacts(file, ROWS);
  await measureImport(file);
  await measureSearches(name);
  await measureCancel();
} finally {
  await server.close();
  rmSync(folder, { recursive: true, force: true });
}
