import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { countRows, openDatabase } from '@zdir/sql';
import { generateContacts } from './contacts/generate.js';
import { report } from './measure.js';
import { runNode } from './run-node.js';

const ZDIR = fileURLToPath(new URL('../../packages/cli/dist/zdir.js', import.meta.url));
const GLUE = fileURLToPath(new URL('contacts/glue.mjs', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'zdir-bench-'));
const [file, database] = [join(folder, 'contacts.csv'), join(folder, 'contacts.db')];

/** The whole command, from its start to its exit. */
async function time(args: string[], people: number): Promise<{ seconds: number; megabytes: number }> {
  const start = performance.now();
  const { megabytes } = runNode(args);
  const seconds = (performance.now() - start) / 1000;
  const db = await openDatabase(database);
  assert.equal(await countRows(db, 'person'), people);
  await db.close();
  rmSync(database);
  return { seconds, megabytes };
}

async function compare(rows: number): Promise<number> {
  const people = generateContacts(file, rows);
  const ours = await time([ZDIR, 'contacts', 'import', file, '--db', database], people);
  const glue = await time([GLUE, file, database], rows);
  const what = `import ${rows.toLocaleString('en-US')} rows`;
  report({ what, unit: 's', zdir: ours.seconds, peer: ['glue script', glue.seconds], target: { atMost: 1 } });
  report({ what: `${what}, peak memory`, unit: 'MB', zdir: ours.megabytes, target: { atMost: 400 } });
  return ours.seconds;
}

try {
  const [small, large] = [await compare(100_000), await compare(1_000_000)];
  report({ what: 'time for ten times the rows', unit: 'times', zdir: large / small, target: { atMost: 12 } });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
