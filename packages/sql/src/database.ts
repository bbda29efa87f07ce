import type { Engine } from './engines/engine.js';

export type Value = string | number | bigint | Uint8Array | null;
export type Row = Record<string, Value>;

/** An open database. Placeholders are `?`. */
export class Database {
  readonly #engine: Engine;
  readonly #inTransaction: boolean;

  constructor(engine: Engine, inTransaction = false) {
    this.#engine = engine;
    this.#inTransaction = inTransaction;
  }

  execute(sql: string, params: readonly Value[] = []): Promise<{ changes: number }> {
    return this.#engine.execute(sql, params);
  }

  query(sql: string, params: readonly Value[] = []): Promise<Row[]> {
    return this.#engine.query(sql, params);
  }

  /** Commits when `work` resolves and rolls back when it rejects. Inside a transaction it joins that one. */
  async transaction<T>(work: (transaction: Database) => Promise<T>): Promise<T> {
    if (this.#inTransaction) return work(this);
    await this.#engine.begin();
    try {
      const result = await work(new Database(this.#engine, true));
      await this.execute('COMMIT');
      return result;
    } catch (error) {
      await this.execute('ROLLBACK').catch(() => {});
      throw error;
    }
  }

  close(): Promise<void> {
    return this.#engine.close();
  }
}
