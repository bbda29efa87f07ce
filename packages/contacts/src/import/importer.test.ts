import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { countRows, type Database, listTables } from '@zdir/sql';
import { expect, test } from 'vitest';
import { describeEngines, open } from '../testing/engines.js';
import { contactsOf, crowd, lines, put, stored } from '../testing/run-import.js';

const PROGRAM = fileURLToPath(new URL('../testing/import-stdin.ts', import.meta.url));

const snapshot = async (db: Database) => ({
  contacts: await stored(db),
  rows: await Promise.all((await listTables(db)).map((table) => countRows(db, table))),
});

test('a SQLite database that keeps its text in UTF-16 gets the same contacts', async () => {
  const [usual, wide] = await Promise.all([open(':memory:'), open(':memory:')]);
  await wide.execute("PRAGMA encoding = 'UTF-16le'");
  for (const db of [usual, wide]) await put(db, 'Name,Phone\nZoë Ek,202-555-0143');
  expect(await wide.query('PRAGMA encoding')).toEqual([{ encoding: 'UTF-16le' }]);
  expect(await stored(wide)).toEqual(await stored(usual));
});

describeEngines((fresh) => {
  test('a killed import leaves the database as it was, and can be run again', async () => {
    const address = await fresh();
    const db = await open(address);
    await put(db, crowd(3));
    const before = await snapshot(db);
    const file = crowd(2500).replace('\n', '\nAnn,Lee,soon,ann0@example.com\n');

    // Its stdin stays open, so it cannot finish; and it prints only once it has written a batch.
    const child = spawn(process.execPath, ['--import', 'tsx', PROGRAM, address], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const exit = once(child, 'exit');
    child.stdin.on('error', () => {}).write(file);
    const [printed] = await Promise.race([once(child.stdout, 'data'), exit]);
    child.kill('SIGKILL');
    expect([String(printed), await exit]).toEqual(['soon', [null, 'SIGKILL']]);

    expect(await snapshot(db)).toEqual(before);
    expect(await put(db, file)).toMatchObject({ added: 2497, merged: 1, unchanged: 3 });
  });

  test('two imports at once lose nothing and make no duplicates', async () => {
    const address = await fresh();
    const [one, other] = [await open(address), await open(address)];
    const [a, b] = await Promise.all([put(one, crowd(1200)), put(other, crowd(1200, 600))]);
    expect([a.added + b.added, a.unchanged + b.unchanged]).toEqual([1800, 600]);
    const emails = (await stored(one)).flatMap((contact) => contact.emails);
    expect([emails.length, new Set(emails).size]).toEqual([1800, 1800]);
  });

  test('long and unusual values come back whole', async () => {
    const long = 'x'.repeat(300);
    const file = lines(
      `name,company,birthplace,born,phone,phone label,address,${long}`,
      `Zoë 𠮷田,${long},${long},--02-29,202-555-0143,${long},1 Elm St Dover DE,${'😀'.repeat(20_000)}'); DROP TABLE person; --`,
    );
    const db = await open(await fresh());
    await put(db, file);
    expect(await stored(db)).toEqual(await contactsOf(file));
  });
});
