import { type Database, deleteRows, findRows, insertRows } from '@zdir/sql';
import { inPieces, queryNumbers } from '../sql/statements.js';
import { HASHES } from '../tables.js';
import { HashBucket } from './hash-bucket.js';

const BUCKET_BITS = 10;
const BUCKETS = 2 ** BUCKET_BITS;
const BUCKETS_AT_ONCE = 64;
/** Each index has its own range of rows in `contact_hash`. */
const FIRST_ROW = { keys: 0, rows: BUCKETS, earlier: 2 * BUCKETS };

const bucketOf = (hash: number): number => hash >>> (32 - BUCKET_BITS);

/**
 * Finds ids by 32-bit hashes, inside one transaction. A row of the table holds all the pairs whose hashes start alike, as
 * a row for each pair would take a third of an import's time. An id that it gives is only a candidate: it may be stale.
 */
export class HashIndex {
  readonly #tx: Database;
  readonly #firstRow: number;
  readonly #buckets: (HashBucket | undefined)[] = new Array(BUCKETS).fill(undefined);
  /** The buckets that the table has and that have not been read. */
  readonly #unread: Set<number>;
  readonly wasEmpty: boolean;

  private constructor(tx: Database, firstRow: number, stored: readonly number[]) {
    this.#tx = tx;
    this.#firstRow = firstRow;
    this.#unread = new Set(stored.map((id) => id - firstRow));
    this.wasEmpty = stored.length === 0;
  }

  static async open(tx: Database, name: keyof typeof FIRST_ROW): Promise<HashIndex> {
    const first = FIRST_ROW[name];
    const sql = 'SELECT "id" FROM "contact_hash" WHERE "id" BETWEEN ? AND ?';
    return new HashIndex(tx, first, await queryNumbers(tx, sql, [first, first + BUCKETS - 1]));
  }

  /** Reads what `has`, `find` and `add` need for these hashes. */
  async prepare(hashes: Iterable<number>): Promise<void> {
    if (this.#unread.size === 0) return;
    const wanted = new Set<number>();
    for (const hash of hashes) if (this.#unread.has(bucketOf(hash))) wanted.add(bucketOf(hash));
    await this.#read([...wanted]);
  }

  /**
   * Brings the places of some hashes into the processor's cache, which it does for many at a time. A search that comes upon
   * each in turn waits for memory every time. The result means nothing, but keeps the compiler from dropping the work.
   */
  fetch(hashes: Uint32Array): number {
    let sum = 0;
    for (const hash of hashes) sum ^= this.#buckets[bucketOf(hash)]?.peek(hash) ?? 0;
    return sum;
  }

  has(hash: number): boolean {
    return this.#buckets[bucketOf(hash)]?.has(hash) ?? false;
  }

  find(hash: number): number[] {
    return this.#buckets[bucketOf(hash)]?.find(hash) ?? [];
  }

  add(hash: number, id: number): void {
    const number = bucketOf(hash);
    this.#buckets[number] ??= new HashBucket();
    this.#buckets[number].add(hash, id);
  }

  /** Reads the whole index. */
  async drop(isDropped: (id: number) => boolean): Promise<void> {
    await this.#read([...this.#unread]);
    for (const bucket of this.#buckets) bucket?.drop(isDropped);
  }

  async save(): Promise<void> {
    const changed = this.#buckets.flatMap((bucket, number) =>
      bucket?.isChanged ? { id: this.#firstRow + number, bucket } : [],
    );
    for (const piece of inPieces(changed, BUCKETS_AT_ONCE)) {
      await deleteRows(this.#tx, HASHES, { id: piece.map(({ id }) => id) });
      const rows = piece.map(({ id, bucket }) => ({ id, pairs: bucket.toBytes() }));
      await insertRows(
        this.#tx,
        HASHES,
        rows.filter(({ pairs }) => pairs.length > 0),
      );
    }
  }

  async #read(numbers: readonly number[]): Promise<void> {
    for (const piece of inPieces(numbers, BUCKETS_AT_ONCE)) {
      for (const { id, pairs } of await findRows(this.#tx, HASHES, { id: piece.map((n) => n + this.#firstRow) })) {
        this.#buckets[Number(id) - this.#firstRow] = HashBucket.fromBytes(pairs as Uint8Array);
      }
      for (const number of piece) this.#unread.delete(number);
    }
  }
}
