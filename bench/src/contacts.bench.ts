// With ZDIR_BENCH_POSTGRES set to a number of rows, it measures only that many on a PostgreSQL server of its own.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findPostgres } from '../../scripts/servers/postgres.js';
import { startServer } from '../../scripts/servers/server.js';
import { generateContacts } from './contacts/generate.js';
import { report } from './measure.js';
import { runNode } from './run-node.js';

interface Run {
  seconds: number;
  megabytes: number;
  stdout: string;
}

const ZDIR = fileURLToPath(new URL('../../packages/cli/dist/zdir.js', import.meta.url));
const GLUE = fileURLToPath(new URL('contacts/glue.mjs', import.meta.url));
/** How far the number of contacts after dedupe may lie from the number of people, and the most questions for each. */
const TOLERANCE = 0.01;
const folder = mkdtempSync(join(tmpdir(), 'zdir-bench-'));
const file = join(folder, 'contacts.csv');

/** The whole command, from its start to its exit. */
function time(args: string[]): Run {
  const start = performance.now();
  const run = runNode(args);
  return { ...run, seconds: (performance.now() - start) / 1000 };
}

const zdir = (database: string, ...args: string[]): Run =>
  time([ZDIR, 'contacts', ...args, '--json', '--db', database]);

function dedupe(database: string, people: number): Run {
  const run = zdir(database, 'dedupe');
  const { contacts, questions } = JSON.parse(run.stdout);
  console.log(`  dedupe left ${contacts} contacts and ${questions} questions, of ${people} people`);
  assert.ok(Math.abs(contacts / people - 1) < TOLERANCE);
  assert.ok(questions / people < TOLERANCE);
  return run;
}

function compare(rows: number): Record<'first' | 'deduped', Run> {
  const { people, name } = generateContacts(file, rows);
  const database = join(folder, `${rows}.db`);
  const glue = time([GLUE, file, join(folder, `glue-${rows}.db`)]);
  const tell = (what: string, { seconds }: Run, atMost: number): void =>
    report({
      what,
      unit: 's',
      zdir: seconds,
      peer: ['glue import', glue.seconds],
      target: rows < 1e6 ? undefined : { atMost },
    });
  console.log(`  ${rows.toLocaleString('en-US')} rows`);

  const first = zdir(database, 'import', file);
  tell('import', first, 0.6);
  report({ what: 'import, peak memory', unit: 'MB', zdir: first.megabytes, target: { atMost: 400 } });
  const again = zdir(database, 'import', file);
  assert.equal(JSON.parse(again.stdout).unchanged, rows);
  tell('the same file again', again, 0.6);
  tell('export as JSONL', zdir(database, 'export', '--force', '-o', join(folder, 'contacts.jsonl')), 0.3);
  const found = zdir(database, 'find', '--name', name);
  assert.notEqual(found.stdout, '');
  tell('find by name', found, 0.05);
  const deduped = dedupe(database, people);
  tell('dedupe', deduped, 2);
  report({ what: 'dedupe, peak memory', unit: 'MB', zdir: deduped.megabytes, target: { atMost: 1000 } });
  return { first, deduped };
}

function onSqlite(): void {
  const small = compare(100_000);
  const large = compare(1_000_000);
  for (const [what, run] of [
    ['import', 'first'],
    ['dedupe', 'deduped'],
  ] as const) {
    const times = large[run].seconds / small[run].seconds;
    report({ what: `${what}, time for ten times the rows`, unit: 'times', zdir: times, target: { atMost: 12 } });
  }
}

async function onPostgres(rows: number): Promise<void> {
  const recipe = findPostgres();
  assert.ok(recipe, 'PostgreSQL is not installed');
  const server = await startServer(recipe);
  try {
    const url = `postgres://zdir:${server.password}@127.0.0.1:${server.port}/postgres`;
    const { people } = generateContacts(file, rows);
    const tell = (what: string, { seconds, megabytes }: Run): void => {
      report({ what: `${what} ${rows.toLocaleString('en-US')} rows on PostgreSQL`, unit: 's', zdir: seconds });
      report({ what: `${what}, peak memory`, unit: 'MB', zdir: megabytes });
    };
    tell('import', zdir(url, 'import', file));
    tell('dedupe', dedupe(url, people));
  } finally {
    await server.stop();
  }
}

try {
  const rows = Number(process.env.ZDIR_BENCH_POSTGRES);
  await (rows ? onPostgres(rows) : onSqlite());
} finally {
  rmSync(folder, { recursive: true, force: true });
}
