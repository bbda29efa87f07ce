import { randomBytes } from 'node:crypto';
import { openDatabase } from '@zdir/sql';
import { expect, onTestFinished, test } from 'vitest';
import { PEOPLE, startSite } from '../testing/site.js';

const SERVERS = { PostgreSQL: process.env.ZDIR_TEST_POSTGRES_URL, MariaDB: process.env.ZDIR_TEST_MYSQL_URL };

async function emptyDatabase(server) {
  const admin = await openDatabase(server);
  const name = `test_${randomBytes(6).toString('hex')}`;
  await admin.execute(`CREATE DATABASE ${name}`);
  onTestFinished(async () => {
    await admin.execute(`DROP DATABASE ${name}`);
    await admin.close();
  });
  return server.replace(/\w+$/, name);
}

for (const [engine, server] of Object.entries(SERVERS)) {
  test.skipIf(!server)(`on ${engine}, a pair is answered, taken back, edited and exported`, async () => {
    const { call, post } = await startSite({}, await emptyDatabase(server));
    await call('import', PEOPLE);
    await call('dedupe');
    const { question, a, b } = (await call('question', { skipped: [] })).pair;
    const step = await call('answer', { question: question.id, ids: [a.id, b.id], isSame: true });
    expect(await call('overview')).toMatchObject({ contacts: 9, questions: 2 });
    await call('undo', { step: step.id });
    expect(await call('overview')).toMatchObject({
      contacts: 10,
      questions: 3,
      database: expect.stringMatching(/^test_/),
    });
    await call('edit', { id: a.id, version: a.version, changes: {}, phones: ['202-555-0100'] });
    expect(await (await post('export', { format: 'jsonl' })).text()).toContain('+12025550100');
  });
}
