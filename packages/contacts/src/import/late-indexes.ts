import type { Database } from '@zdir/sql';
import { queryNumbers } from '../storage/sql/statements.js';
import type { Step } from '../storage/step.js';

/** Fewer rows go into the indexes quickly enough. */
const MANY_ROWS = 20_000;
/** Making an index again pays off once the new rows are about this share of the old. */
const SHARE_OF_OLD = 0.2;

/** SQLite sorts in pieces of its cache's size. Small ones, on two threads, take half the time. */
const FOR_SORTING = { cache_size: -2000, threads: 2 };

const RANDOM_ORDER_INDEXES = `SELECT name, sql FROM sqlite_master WHERE type = 'index'
  AND (name GLOB 'phone_number_national_number_*' OR name GLOB 'email_address_folded_*')`;

/** On SQLite, a large import drops the two indexes that it would fill in random order, and makes them again at its end. */
export class LateIndexes {
  readonly #step: Step;
  #added = 0;
  #dropped: { name: string; sql: string }[] | undefined;

  constructor(step: Step) {
    this.#step = step;
  }

  async beforeAdding(rows: number): Promise<void> {
    const { tx, firstPersonId } = this.#step;
    this.#added += rows;
    if (this.#dropped || tx.engine !== 'sqlite' || this.#added < Math.max(MANY_ROWS, firstPersonId * SHARE_OF_OLD))
      return;
    this.#dropped = await tx.query<{ name: string; sql: string }>(RANDOM_ORDER_INDEXES);
    for (const { name } of this.#dropped) await tx.execute(`DROP INDEX ${tx.quote(name)}`);
  }

  async restore(): Promise<void> {
    if (!this.#dropped) return;
    const { tx } = this.#step;
    const before = await setPragmas(tx, FOR_SORTING);
    try {
      for (const { sql } of this.#dropped) await tx.execute(sql);
    } finally {
      // If this fails too, the first error is the one to tell.
      await setPragmas(tx, before).catch(() => {});
    }
  }
}

/** Gives the values that they had. */
async function setPragmas(tx: Database, values: Readonly<Record<string, number>>): Promise<Record<string, number>> {
  const before: Record<string, number> = {};
  for (const [name, value] of Object.entries(values)) {
    before[name] = (await queryNumbers(tx, `PRAGMA ${name}`))[0] as number;
    await tx.query(`PRAGMA ${name} = ${value}`);
  }
  return before;
}
