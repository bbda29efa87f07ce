import { ZError } from '@zdir/core';
import type { Database } from '../connection/database.js';
import type { Handle } from '../connection/handle.js';
import { handleOf } from '../connection/handle-of.js';
import { toObjects } from '../connection/to-objects.js';
import { orderBy, selection, selectRows } from '../tables/select.js';
import type { Where } from '../tables/where.js';
import { addRecords, type Owners } from './add-records.js';
import { fetchOwned, toStored } from './fetch-records.js';
import type { Owner, RecordType, Stored } from './record-type.js';
import { isRecordTable, RECORD_COLUMNS, RECORD_LOCK } from './registry.js';
import { removeRecords } from './remove-records.js';
import { requireRows, saveOwned, saveRecords } from './save-records.js';
import { type Change, updateCells } from './update-cells.js';

export interface AddOptions {
  readonly owner?: Owner | undefined;
}

export interface AddAllOptions {
  /** The owner of the value at each index. */
  readonly owners?: readonly (Owner | undefined)[] | undefined;
}

const PAGE_ROWS = 1024;

/** An owner is not a foreign key, so the database would not notice a missing one. */
async function requireOwners(tx: Handle, { tables, ids }: Owners): Promise<void> {
  for (const name of new Set(tables)) {
    if (name === undefined) continue;
    const table = { name, columns: RECORD_COLUMNS };
    const wanted = new Set(ids.filter((_, i) => tables[i] === name) as number[]);
    let low = Number.POSITIVE_INFINITY;
    let high = Number.NEGATIVE_INFINITY;
    for (const id of wanted) {
      if (!Number.isSafeInteger(id)) throw new ZError('INVALID_ARGUMENT', `Cannot find the owner: ${id} is not an id`);
      low = Math.min(low, id);
      high = Math.max(high, id);
    }
    // Owners that were just added lie in a range with no gaps, which one count shows.
    if (high - low < wanted.size * 16) {
      const sql = `SELECT count(*) FROM ${tx.quote(name)} WHERE ${tx.quote('id')} BETWEEN ? AND ?`;
      if (Number((await tx.run(sql, [low, high])).rows[0]?.[0]) === high - low + 1) continue;
    }
    await requireRows(tx, { table }, [...wanted], ['id']);
  }
}

/**
 * Records of one type, each stored, fetched and removed together with those it owns. Every call is all or nothing, and
 * takes a few statements for each table and some hundreds of records. The tables must exist: see `createTable`.
 *
 * ```ts
 * import { createTable, defineRecord, openDatabase, RecordStore } from '@zdir/sql';
 *
 * const note = defineRecord<string>({
 *   table: { name: 'note', columns: { text: { type: 'text' } } },
 *   toRow: (text) => ({ text }),
 *   fromRow: (row) => String(row.text),
 * });
 * const db = await openDatabase(':memory:');
 * await createTable(db, note.table);
 * const notes = new RecordStore(db, note);
 * await notes.fetch(await notes.add('Call Ann')); // => 'Call Ann'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if the type does not come from `defineRecord`.
 */
export class RecordStore<T> {
  readonly #handle: Handle;
  readonly #type: RecordType<T>;

  constructor(db: Database, type: RecordType<T>) {
    if (!isRecordTable(type.table)) {
      throw new ZError(
        'INVALID_ARGUMENT',
        `Cannot store ${ZError.quote(type.table.name)}: pass what defineRecord gives`,
      );
    }
    this.#handle = handleOf(db);
    this.#type = type;
  }

  /** Resolves to the new record's id. */
  async add(value: T, { owner }: AddOptions = {}): Promise<number> {
    return (await this.addAll([value], { owners: owner && [owner] }))[0] as number;
  }

  /** Resolves to the new ids, which rise by one from each value to the next. */
  async addAll(values: readonly T[], { owners }: AddAllOptions = {}): Promise<number[]> {
    if (owners && owners.length !== values.length) {
      throw new ZError('INVALID_ARGUMENT', `Cannot add ${values.length} records: ${owners.length} owners were given`);
    }
    if (values.length === 0) return [];
    const given = owners && { tables: owners.map((owner) => owner?.table), ids: owners.map((owner) => owner?.id) };
    const first = await this.#write(async (tx) => {
      if (given) await requireOwners(tx, given);
      return addRecords(tx, this.#type, values, given);
    });
    return values.map((_, i) => first + i);
  }

  async fetch(id: number): Promise<T | undefined> {
    return (await this.find({ id }))[0]?.value;
  }

  /** The records that match, in the order of their ids. `{ id: ids }` fetches many at once. */
  find(where: Where): Promise<Stored<T>[]> {
    return this.#read(async (tx) => {
      const rows = await selectRows(tx, this.#type.table, where);
      return toStored(
        tx,
        this.#type,
        rows.sort((a, b) => (a.id as number) - (b.id as number)),
      );
    });
  }

  /** The values that each of the given records owns, in their order, by the owner's id. */
  ownedBy(table: string, ids: readonly number[]): Promise<Map<number, T[]>> {
    return this.#read((tx) => fetchOwned(tx, this.#type, table, ids));
  }

  /** Every record in the order of ids, about a thousand at a time. */
  async *batches(): AsyncGenerator<Stored<T>[]> {
    const { table } = this.#type;
    const { dialect } = this.#handle;
    const { sql, decode } = selection(table, dialect);
    const page = dialect.limit(`${sql} WHERE ${dialect.quote('id')} > ?${orderBy(table, ['id'], dialect)}`, PAGE_ROWS);
    for (let after = Number.MIN_SAFE_INTEGER; ; ) {
      const batch = await this.#read(async (tx) =>
        toStored(tx, this.#type, toObjects(decode(await tx.run(page, [after])))),
      );
      if (batch.length === 0) return;
      after = (batch.at(-1) as Stored<T>).id;
      yield batch;
    }
  }

  /** Replaces a record's value and its lists. An owned record that is unchanged keeps its id, wherever it moves in its list. */
  save(id: number, value: T): Promise<void> {
    return this.saveAll([{ id, value }]);
  }

  /** Owners stay as they are. */
  async saveAll(records: readonly Pick<Stored<T>, 'id' | 'value'>[]): Promise<void> {
    const values = new Map(records.map(({ id, value }) => [id, value]));
    if (values.size < records.length) throw new ZError('INVALID_ARGUMENT', 'Cannot save the records: two have one id');
    if (values.size > 0) await this.#write((tx) => saveRecords(tx, this.#type, values));
  }

  /** The counterpart of `ownedBy`: makes what each owner has of this type equal to its list. */
  async saveOwnedBy(table: string, lists: ReadonlyMap<number, readonly T[]>): Promise<void> {
    const ids = [...lists.keys()];
    if (ids.length === 0) return;
    await this.#write(async (tx) => {
      await requireOwners(tx, { ids, tables: ids.map(() => table) });
      await saveOwned(tx, this.#type, table, lists);
    });
  }

  /** Gives records to another owner, or to none. */
  setOwner(ids: readonly number[], owner: Owner | undefined): Promise<void> {
    const cells: Change['cells'] = [
      ['owner_table', owner?.table ?? null],
      ['owner_id', owner?.id ?? null],
      ['owner_order', null],
    ];
    return this.#write(async (tx) => {
      await requireOwners(tx, { tables: [owner?.table], ids: [owner?.id] });
      await requireRows(tx, this.#type, ids, ['id']);
      await updateCells(
        tx,
        this.#type.table.name,
        ids.map((id) => ({ id, cells })),
      );
    });
  }

  /** Also removes all that the record owns, even of types that this one does not list. False if there was none. */
  async remove(id: number): Promise<boolean> {
    return (await this.removeAll([id])) > 0;
  }

  /** Resolves to how many of the ids there were. */
  removeAll(ids: readonly number[]): Promise<number> {
    return this.#write((tx) => removeRecords(tx, this.#type.table, ids));
  }

  #read<R>(work: (tx: Handle) => Promise<R>): Promise<R> {
    return this.#handle.atomically(work, { readOnly: true });
  }

  #write<R>(work: (tx: Handle) => Promise<R>): Promise<R> {
    return this.#handle.atomically(async (tx) => {
      await tx.lock(RECORD_LOCK);
      return work(tx);
    });
  }
}
