import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { countRows, createTable, defineTable, openDatabase } from '@zdir/sql';
import { findPostgres } from '../../scripts/servers/postgres.js';
import { startServer } from '../../scripts/servers/server.js';
import { report } from './measure.js';

interface Run {
  seconds: number;
  megabytes: number;
}

const ROWS = 1_000_000;
const CITIES = ['Columbus', 'São Paulo', 'Oklahoma City', '', 'Zürich', 'Portland', 'Elk Grove Village'];
const sale = defineTable({
  name: 'sale',
  columns: {
    id: { type: 'bigint', primaryKey: true },
    person: { type: 'text', nullable: false },
    city: { type: 'text' },
    born: { type: 'date' },
    amount: { type: 'decimal', precision: 10, scale: 2 },
    active: { type: 'boolean' },
  },
});
const folder = mkdtempSync(join(tmpdir(), 'zdir-bench-'));

/** With no trailing delimiter, which psql cannot read. */
function generate(count: number): string {
  const path = join(folder, `${count}.unl`);
  for (let start = 0; start < count; start += 10_000) {
    const lines = Array.from({ length: 10_000 }, (_, i) => {
      const n = start + i + 1;
      const born = new Date(Date.UTC(1950, 0, (n * 7919) % 20_000)).toISOString().slice(0, 10);
      const amount = (((n * 104_729) % 1_000_000) / 100).toFixed(2);
      return `${n}|Person ${(n * 2_654_435_761).toString(36)}|${CITIES[n % 7]}|${born}|${amount}|${n % 3 ? 't' : 'f'}\n`;
    });
    appendFileSync(path, lines.join(''));
  }
  return path;
}

function contend(name: string, url: string, file: string): Run {
  const program = fileURLToPath(new URL('sql/contender.ts', import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ['--import', 'tsx', program, name, url, file], { encoding: 'utf8' }),
  );
}

async function onEmptyTable(url: string, count: number, load: () => Run): Promise<Run> {
  const db = await openDatabase(url);
  await createTable(db, sale, { overwrite: true });
  const run = load();
  assert.equal(await countRows(db, sale), count);
  await db.close();
  return run;
}

const median = (runs: Run[]): number =>
  runs.map(({ seconds }) => seconds).sort((a, b) => a - b)[runs.length >> 1] as number;

async function compare(engine: string, url: string, [name, peer, atMost]: [string, () => Run, number]): Promise<void> {
  const ours: Run[] = [];
  const theirs: Run[] = [];
  for (let round = 0; round < 3; round++) {
    ours.push(await onEmptyTable(url, ROWS, () => contend('zdir', url, million)));
    theirs.push(await onEmptyTable(url, ROWS, peer));
  }
  report({
    what: `${engine}, a million rows`,
    unit: 's',
    zdir: median(ours),
    peer: [name, median(theirs)],
    target: { atMost },
  });
  const peak = Math.max(...ours.map(({ megabytes }) => megabytes));
  report({ what: `${engine}, peak memory`, unit: 'MB', zdir: peak, target: { atMost: 200 } });
  const { megabytes } = await onEmptyTable(url, 3 * ROWS, () => contend('zdir', url, threeMillion));
  report({ what: `${engine}, peak memory for three million`, unit: 'MB', zdir: megabytes, target: { atMost: 200 } });
}

const million = generate(ROWS);
const threeMillion = generate(3 * ROWS);
const recipe = findPostgres();
const server = recipe && (await startServer(recipe));
try {
  const path = join(folder, 'bench.db');
  await compare('SQLite', path, ['the bare driver', () => contend('driver', path, million), 1.5]);

  const url = `postgres://zdir:${server?.password}@127.0.0.1:${server?.port}/postgres`;
  const psql = (): Run => {
    const start = performance.now();
    execFileSync('psql', ['-Xq', url, '-c', `\\copy sale FROM '${million}' (DELIMITER '|', NULL '', ENCODING 'UTF8')`]);
    return { seconds: (performance.now() - start) / 1000, megabytes: 0 };
  };
  if (server) await compare('PostgreSQL', url, ['psql \\copy', psql, 2]);
  else console.log('  PostgreSQL is not installed');
} finally {
  await server?.stop();
  rmSync(folder, { recursive: true });
}
