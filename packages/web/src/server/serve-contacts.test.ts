import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { listContacts } from '@zdir/contacts';
import { openDatabase } from '@zdir/sql';
import { expect, test } from 'vitest';
import { serveContacts } from '../../dist/index.js';
import { manyPeople, PEOPLE, startSite } from '../testing/site.js';

const PATIENTLY = { timeout: 30_000 };

async function statusOf(url, headers = {}) {
  const [response] = await once(request(url, { headers }).end(), 'response');
  response.resume();
  return response.statusCode;
}

/** Sends all of a file but its last byte, so that the import cannot end. */
async function startImport({ url, call }) {
  const file = manyPeople(5000);
  const upload = request(`${url}api/import`, { method: 'POST', headers: { 'content-length': file.length + 1 } });
  upload.on('error', () => {}).write(file);
  await expect.poll(async () => (await call('status')).job?.share, PATIENTLY).toBeGreaterThan(0.9);
  return upload;
}

test('it answers only its own page, with the token', async () => {
  const { url } = await startSite();
  const { origin, port, hostname } = new URL(url);
  expect(hostname).toBe('127.0.0.1');
  expect(await statusOf(url, { origin })).toBe(200);
  expect(await statusOf(url.slice(0, -1))).toBe(302);
  for (const path of ['/', '/main.js', '/api/overview', `/${'0'.repeat(48)}/`, `/${'é'.repeat(48)}/`]) {
    expect(await statusOf(origin + path), path).toBe(403);
  }
  for (const headers of [{ host: `example.org:${port}` }, { origin: 'http://example.org' }, { origin: 'null' }]) {
    expect(await statusOf(url, headers)).toBe(403);
  }
  expect(await statusOf(`${url}index.js`)).toBe(404);
  const { headers } = await fetch(url);
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(headers.get('cache-control')).toBe('no-store');
});

test('a taken port, a bad option and a database that cannot be opened are refused', async () => {
  const { url, folder } = await startSite();
  const port = Number(new URL(url).port);
  await expect(serveContacts(join(folder, 'other.db'), { port })).rejects.toMatchObject({ code: 'BUSY' });
  expect(readdirSync(folder)).not.toContain('other.db');
  await expect(serveContacts(':memory:', { prot: 1 })).rejects.toThrow('no option "prot"');
  await expect(serveContacts(':memory:', { port: -1 })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  await expect(serveContacts(join(folder, 'no', 'such.db'))).rejects.toMatchObject({ name: 'ZError' });
});

test('bad input gets an error in words, and stores nothing', async () => {
  const { call } = await startSite({ uploadLimit: 100 });
  expect(await call('import', PEOPLE)).toMatchObject({ status: 413, message: expect.stringContaining('limit is 100') });
  expect(await call('import', '')).toMatchObject({ status: 400, message: expect.stringContaining('empty') });
  expect(await call('search', '{')).toMatchObject({ status: 400, code: 'INVALID_FORMAT' });
  expect(await call('export', { format: 'pdf' })).toMatchObject({ status: 400, code: 'INVALID_ARGUMENT' });
  expect(await call('overview')).toMatchObject({ contacts: 0 });
});

test('an answer, an edit or a removal is refused once another tab has changed the contact', async () => {
  const { call } = await startSite();
  await call('import', PEOPLE);
  await call('dedupe');
  const { question, a, b } = (await call('question', { skipped: [] })).pair;
  const seen = { id: a.id, version: a.version };
  await call('edit', { ...seen, changes: { name: { first: 'Zoe' } } });
  const refusal = { status: 409, code: 'INVALID_STATE' };
  expect(await call('answer', { question: question.id, ids: [a.id, b.id], isSame: true })).toMatchObject(refusal);
  expect(await call('edit', { ...seen, changes: { organization: 'Acme' } })).toMatchObject(refusal);
  expect(await call('remove', seen)).toMatchObject(refusal);
  expect((await call('show', { id: b.id })).version).toBe(b.version);
});

test('a value that is typed again keeps its label and its place', async () => {
  const { call, folder } = await startSite();
  await call('import', 'Name,Work Phone,Home Phone,Home Address\nAnn Lee,202-555-0143,303-555-0122,1 Elm St Boston MA');
  async function stored() {
    const db = await openDatabase(join(folder, 'zdir.db'));
    const { value } = await listContacts(db).next();
    await db.close();
    return value;
  }
  const before = await stored();
  const { id, version, summary } = await call('show', { id: 1 });
  const phones = ['202-555-0199', summary.phones[1], ''];
  expect(await call('edit', { id, version, changes: {}, phones, addresses: ['2 Oak St Boston MA'] })).toBeUndefined();
  const after = await stored();
  expect(after.phones).toEqual([
    expect.objectContaining({ e164: '+12025550199', label: before.phones[0].label, type: before.phones[0].type }),
    before.phones[1],
  ]);
  expect(after.addresses).toMatchObject([{ number: '2', label: before.addresses[0].label }]);
});

test('an import tells its progress, keeps other work out, and can be cancelled', async () => {
  const site = await startSite();
  const upload = await startImport(site);
  expect(await site.call('dedupe')).toMatchObject({ code: 'BUSY' });
  await site.call('cancel');
  const [response] = await once(upload.end('\n'), 'response');
  expect(response.resume().statusCode).toBe(409);
  expect(await site.call('overview')).toMatchObject({ contacts: 0 });
  expect(readdirSync(site.folder)).toEqual(['zdir.db']);
});

test('an upload that breaks off stores nothing, and neither does one that the end of the server cuts short', async () => {
  const site = await startSite();
  (await startImport(site)).destroy();
  expect(await site.call('overview')).toMatchObject({ contacts: 0 });
  await startImport(site);
  await site.close();
  const db = await openDatabase(join(site.folder, 'zdir.db'));
  expect((await listContacts(db).next()).done).toBe(true);
  await db.close();
});

test('every export imports again, and one that is abandoned holds nothing up', async () => {
  const { call, post, url } = await startSite();
  await call('import', PEOPLE);
  const tables = ['standard', 'flat', 'google', 'outlook'].flatMap((layout) =>
    ['csv', 'xlsx'].map((format) => ({ format, layout })),
  );
  for (const options of [{ format: 'vcard' }, { format: 'jsonl' }, ...tables]) {
    const body = await (await post('export', options)).arrayBuffer();
    const { result } = await (await fetch(`${url}api/preview`, { method: 'POST', body })).json();
    expect(result.rows[0].contact.name, JSON.stringify(options)).toBe('Anna van den Berg');
  }
  await call('import', manyPeople(5000));
  await (await post('export', { format: 'vcard' })).body.cancel();
  expect((await call('history')).length).toBe(2);
});
