import { type Database, findRows, insertRows } from '@zdir/sql';
import { PendingKeys } from './pending-keys.js';
import { KEYS } from './schema.js';

/** About a million contacts' keys, in 67 MB. */
const MOST_PENDING = 3_100_000;

/** The table of keys, inside one transaction. New keys wait in memory, as storing them in random order is slow. */
export class KeyIndex {
  readonly #tx: Database;
  #pending = new PendingKeys();
  #isTableEmpty: boolean;

  constructor(tx: Database, isTableEmpty: boolean) {
    this.#tx = tx;
    this.#isTableEmpty = isTableEmpty;
  }

  /** The persons that have any of the keys. */
  async find(keys: readonly (readonly number[])[]): Promise<number[]> {
    const ids = new Set<number>();
    for (const hashes of keys) for (const hash of hashes) this.#pending.collect(hash, ids);
    for (const { person_id } of await this.#stored(keys)) ids.add(person_id as number);
    return [...ids];
  }

  /** `keys[i]` are those of the person `ids[i]`. With `areNew`, the table is known to have none for these persons. */
  async add(ids: readonly number[], keys: readonly (readonly number[])[], areNew: boolean): Promise<void> {
    const known = new Set(areNew ? [] : (await this.#stored(keys)).map((row) => `${row.hash} ${row.person_id}`));
    for (const [i, id] of ids.entries()) {
      for (const hash of keys[i] ?? [])
        if (known.size === 0 || !known.has(`${hash} ${id}`)) this.#pending.add(hash, id);
    }
    if (this.#pending.size > MOST_PENDING) await this.flush();
  }

  async flush(): Promise<void> {
    if (this.#pending.size === 0) return;
    await insertRows(this.#tx, KEYS, this.#pending.rows());
    this.#pending = new PendingKeys();
    this.#isTableEmpty = false;
  }

  async #stored(keys: readonly (readonly number[])[]): Promise<Record<string, unknown>[]> {
    return this.#isTableEmpty ? [] : findRows(this.#tx, KEYS, { hash: keys.flat() });
  }
}
