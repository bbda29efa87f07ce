import type { Database, Row } from '../database.js';
import { quote } from '../tables/table.js';
import type { Owner, RecordType } from './record-type.js';

export interface Stored<T> {
  readonly id: number;
  readonly value: T;
}

const BATCH = 500;
const marks = (count: number): string => `(${Array(count).fill('?').join(', ')})`;

/** Records of one type, each stored and fetched together with those it owns. */
export class RecordStore<T> {
  readonly #db: Database;
  readonly #type: RecordType<T>;
  readonly #table: string;

  constructor(db: Database, type: RecordType<T>) {
    this.#db = db;
    this.#type = type;
    this.#table = quote(type.table.name);
  }

  /** Adds the values in one transaction, each under the owner at its index, and gives their ids. */
  addAll(values: readonly T[], { owners = [] }: { readonly owners?: readonly Owner[] } = {}): Promise<number[]> {
    const { table, owns = {} } = this.#type;
    const columns = Object.keys(table.columns);
    return this.#db.transaction(async (tx) => {
      const [top] = await tx.query(`SELECT max(id) AS id FROM ${this.#table}`);
      const first = Number(top?.id) + 1;
      const rows = values.map((value, i) => {
        const row: Partial<Row> = {
          ...this.#type.toRow(value),
          id: first + i,
          owner_table: owners[i]?.table,
          owner_id: owners[i]?.id,
        };
        return columns.map((column) => row[column] ?? null);
      });
      for (let start = 0; start < rows.length; start += BATCH) {
        const batch = rows.slice(start, start + BATCH);
        const tuples = batch.map(() => marks(columns.length));
        await tx.execute(`INSERT INTO ${this.#table} (${columns.map(quote)}) VALUES ${tuples}`, batch.flat());
      }
      for (const [key, type] of Object.entries(owns)) {
        const lists = values.map((value) => (value as Record<string, unknown[]>)[key] ?? []);
        const listOwners = lists.flatMap((list, i) => list.map(() => ({ table: table.name, id: first + i })));
        await new RecordStore(tx, type).addAll(lists.flat(), { owners: listOwners });
      }
      return values.map((_, i) => first + i);
    });
  }

  /** The values that each of the given records owns, by the owner's id. */
  async ownedBy(table: string, ids: readonly number[]): Promise<Map<number, T[]>> {
    const owned = new Map(ids.map((id): [number, T[]] => [id, []]));
    for (let start = 0; start < ids.length; start += BATCH) {
      const batch = ids.slice(start, start + BATCH);
      const sql = `SELECT * FROM ${this.#table} WHERE owner_table = ? AND owner_id IN ${marks(batch.length)} ORDER BY id`;
      const rows = await this.#db.query(sql, [table, ...batch]);
      for (const [i, { value }] of (await this.#assemble(rows)).entries())
        owned.get(Number(rows[i]?.owner_id))?.push(value);
    }
    return owned;
  }

  /** Every record in the order of ids, some hundreds at a time. */
  async *batches(): AsyncGenerator<Stored<T>[]> {
    for (let after = 0; ; ) {
      const rows = await this.#db.query(`SELECT * FROM ${this.#table} WHERE id > ? ORDER BY id LIMIT ${BATCH}`, [
        after,
      ]);
      if (rows.length === 0) return;
      after = Number(rows.at(-1)?.id);
      yield await this.#assemble(rows);
    }
  }

  async #assemble(rows: readonly Row[]): Promise<Stored<T>[]> {
    const ids = rows.map((row) => Number(row.id));
    const lists: [string, Map<number, unknown[]>][] = [];
    for (const [key, type] of Object.entries(this.#type.owns ?? {})) {
      lists.push([key, await new RecordStore(this.#db, type).ownedBy(this.#type.table.name, ids)]);
    }
    return rows.map((row) => {
      const id = Number(row.id);
      const owned = Object.fromEntries(lists.map(([key, byOwner]) => [key, byOwner.get(id) ?? []]));
      return { id, value: this.#type.fromRow(row, owned) };
    });
  }
}
