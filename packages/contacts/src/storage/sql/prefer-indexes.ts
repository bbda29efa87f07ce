import type { Database } from '@zdir/sql';

/** With scans discouraged, a query that needs one looks so dear that PostgreSQL would compile it first. */
const SETTINGS = ['enable_seqscan', 'jit'];

/**
 * PostgreSQL has no statistics of the rows that an open transaction has added. It would then read a whole table for each
 * list of ids, which makes a long import quadratic. Gives the function that restores its settings.
 */
export async function preferIndexes(tx: Database): Promise<() => Promise<void>> {
  const restores: [name: string, value: string][] = [];
  const set = (name: string, value: string): Promise<unknown> =>
    tx.query('SELECT set_config(?, ?, true)', [name, value]);
  for (const name of tx.vendor === 'postgres' ? SETTINGS : []) {
    const [row] = await tx.query<{ value: string }>('SELECT current_setting(?) AS value', [name]);
    restores.push([name, String(row?.value)]);
    await set(name, 'off');
  }
  return async () => {
    for (const [name, value] of restores) await set(name, value);
  };
}
