// One timed load, in a process of its own so that its memory can be measured: contender.ts NAME URL FILE
import { readFileSync } from 'node:fs';
import { DatabaseSync } from '@photostructure/sqlite';
import { loadTable, openDatabase } from '@zdir/sql';

const [name, url = '', file = ''] = process.argv.slice(2);

/** The bare driver is given its rows ready in memory, and only its inserts are timed. */
function driver(): number {
  const rows = readFileSync(file, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => {
      const [id, person, city, born, amount, active] = line.split('|');
      return [Number(id), person, city || null, born, Number(amount), active === 't' ? 1 : 0];
    });
  const db = new DatabaseSync(url);
  const start = performance.now();
  const insert = db.prepare('INSERT INTO sale VALUES (?, ?, ?, ?, ?, ?)');
  db.exec('BEGIN');
  for (const row of rows) insert.run(...row);
  db.exec('COMMIT');
  return performance.now() - start;
}

async function zdir(): Promise<number> {
  const db = await openDatabase(url);
  const start = performance.now();
  await loadTable(db, 'sale', file);
  const elapsed = performance.now() - start;
  await db.close();
  return elapsed;
}

const milliseconds = name === 'zdir' ? await zdir() : driver();
// On Linux, maxRSS starts at the parent's size, and this does not.
const peak =
  process.platform === 'linux' ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1] : undefined;
console.log(
  JSON.stringify({ seconds: milliseconds / 1000, megabytes: Number(peak ?? process.resourceUsage().maxRSS) / 1024 }),
);
