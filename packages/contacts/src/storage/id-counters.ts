import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import { raisePersonSequence } from './sql/autoincrement.js';
import { execute, queryNumbers } from './sql/statements.js';

/** Gives out the ids of new rows, inside a transaction that holds the lock on records. */
export class IdCounters {
  readonly #tx: Database;
  readonly #last = new Map<string, number>();

  constructor(tx: Database) {
    this.#tx = tx;
  }

  /** The highest id that a table has had. For tables of records `zdir_record` remembers it when the row has gone. */
  async last(table: string): Promise<number> {
    let last = this.#last.get(table);
    if (last === undefined) {
      const present = await queryNumbers(this.#tx, `SELECT max("id") FROM "${table}"`);
      const given = await queryNumbers(this.#tx, 'SELECT "last_id" FROM "zdir_record" WHERE "name" = ?', [table]);
      last = Math.max(0, ...present, ...given);
      this.#last.set(table, last);
    }
    return last;
  }

  /** Takes `count` ids in a row, and gives the first. */
  async take(table: string, count = 1): Promise<number> {
    const first = (await this.last(table)) + 1;
    if (!Number.isSafeInteger(first + count)) {
      throw new ZError('LIMIT_EXCEEDED', `Cannot add to ${ZError.quote(table)}: its ids have reached 2^53`);
    }
    this.#last.set(table, first + count - 1);
    return first;
  }

  /** Notes an id that another program has used. */
  async raise(table: string, id: number): Promise<void> {
    this.#last.set(table, Math.max(id, await this.last(table)));
  }

  async save(): Promise<void> {
    for (const [table, last] of this.#last) {
      await execute(this.#tx, 'UPDATE "zdir_record" SET "last_id" = ? WHERE "name" = ?', [last, table]);
    }
    await raisePersonSequence(this.#tx, await this.last('person'));
  }
}
