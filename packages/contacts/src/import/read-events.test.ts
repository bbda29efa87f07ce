import { expect, test } from 'vitest';
import * as built from '../../dist/index.js';
import { importContacts, listContacts } from '../index.js';
import { collect, withDatabase } from '../testing/run-import.js';

// Only the built package has the second thread's program, so the source stands for one thread.
const row = (n) => `Ann Lee,${n % 50 ? `202-555-${1000 + (n % 2900)}` : 'soon'},${n} ${'x'.repeat(700)}\n`;
const LARGE = `Name,Phone,Notes\n${Array.from({ length: 3200 }, (_, n) => row(n)).join('')}`;

const run = (library, file, options) =>
  withDatabase(async (db) => {
    const report = await library.importContacts(db, file, options);
    return JSON.stringify([report, await collect(library.listContacts(db))]);
  });

test('two threads give what one does', async () => {
  expect(await run(built, Buffer.from(LARGE))).toBe(await run({ importContacts, listContacts }, Buffer.from(LARGE)));
});

test("the thread's errors, the stream's and an abort all reach the caller", async () => {
  await expect(run(built, Buffer.from(`${LARGE}"Bo Ek,`))).rejects.toMatchObject({ code: 'INVALID_FORMAT' });
  async function* failing() {
    yield Buffer.from(LARGE);
    throw new Error('cut off');
  }
  await expect(run(built, failing())).rejects.toThrow('cut off');
  const stop = new AbortController();
  await expect(run(built, Buffer.from(LARGE), { signal: stop.signal, onProblem: () => stop.abort() })).rejects.toThrow(
    /abort/,
  );
});
