import { ZError } from '@zdir/core';
import type { Model } from '../model.js';
import { Column } from './column.js';
import { GrowingList } from './growing-list.js';
import { hashOf, mix } from './hash.js';
import { badModel } from './levels.js';

/** What is kept of the records: their values by field, and their keys as hashes. The records themselves are not. */
export class Table<T = never> {
  readonly columns: readonly Column[];
  size = 0;
  /** The keys of all records, and where those of each start. */
  readonly keys: GrowingList<Uint32Array> = new GrowingList(Uint32Array);
  readonly keyStarts: GrowingList<Int32Array> = new GrowingList(Int32Array);
  /** The records in an order that depends only on their values. All that could depend on an order follows this one. */
  order: Int32Array = new Int32Array();
  /** Each record's place in `order`. */
  ranks: Int32Array = new Int32Array();
  readonly #model: Model<T>;
  readonly #hashes: number[] = [];

  constructor(model: Model<T>) {
    this.#model = model;
    this.columns = Object.entries(model.fields ?? {}).map(([name, field]) => new Column(name, field));
    if (this.columns.length === 0 || typeof model.keys !== 'function') throw badModel('it needs fields and keys');
    this.keyStarts.push(0);
  }

  columnNumber(name: string): number {
    const number = this.columns.findIndex((column) => column.name === name);
    if (number < 0) throw badModel(`it has no field ${ZError.quote(name)}`);
    return number;
  }

  checkPlace(place: number): number {
    if (Number.isInteger(place) && place >= 0 && place < this.size) return place;
    throw new ZError('OUT_OF_RANGE', 'Cannot compare the records: a place lies outside the list');
  }

  add(record: T): void {
    let low = 0;
    let high = 0;
    for (const column of this.columns) {
      const hash = column.add(column.field.value(record as never));
      low = mix(low + hash);
      high = mix(Math.imul(high, 31) ^ hash);
    }
    this.#hashes.push((high >>> 11) * 2 ** 32 + low);
    const start = this.keys.length;
    for (const key of this.#model.keys(record)) {
      if (!key) continue;
      if (typeof key !== 'string') throw badModel('a key must be text or undefined');
      const hash = hashOf(key);
      let at = start;
      while (at < this.keys.length && this.keys.items[at] !== hash) at++;
      if (at === this.keys.length) this.keys.push(hash);
    }
    this.keyStarts.push(this.keys.length);
    this.size++;
  }

  /** No record is added after this. */
  close(): void {
    for (const column of this.columns) column.close();
    const hashes = Float64Array.from(this.#hashes.splice(0));
    this.order = Int32Array.from(hashes.keys()).sort((a, b) => (hashes[a] as number) - (hashes[b] as number) || a - b);
    this.ranks = new Int32Array(this.size);
    for (const [rank, record] of this.order.entries()) this.ranks[record] = rank;
  }
}
