import type { Database } from '@zdir/sql';

/** With no statistics, a short query looks so dear that PostgreSQL would also compile it, and start processes for it. */
const SETTINGS = { enable_seqscan: 'off', jit: 'off', max_parallel_workers_per_gather: '0' };

/**
 * PostgreSQL has no statistics of the rows that an open transaction has added. It would then read a whole table for each
 * list of ids, which makes a long import quadratic. Gives the function that restores its settings.
 */
export async function preferIndexes(tx: Database): Promise<() => Promise<void>> {
  const restores: [name: string, value: string][] = [];
  const set = (name: string, value: string): Promise<unknown> =>
    tx.query('SELECT set_config(?, ?, true)', [name, value]);
  for (const [name, value] of tx.vendor === 'postgres' ? Object.entries(SETTINGS) : []) {
    const [row] = await tx.query<{ value: string }>('SELECT current_setting(?) AS value', [name]);
    restores.push([name, String(row?.value)]);
    await set(name, value);
  }
  return async () => {
    for (const [name, value] of restores) await set(name, value);
  };
}
