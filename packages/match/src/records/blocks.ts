import { type Column, MISSING } from './column.js';
import { GrowingList } from './growing-list.js';
import type { Table } from './table.js';

/** A block is compared whole up to a size, which falls as the list grows: a key that many share then tells little. */
const WHOLE_BLOCK = { most: 60, least: 6, recordsTimesSize: 3_000_000 };
/** In a larger block, a record meets so many neighbours in each of several orders. */
const NEIGHBOURS = { most: 8, least: 1 };
const ORDERS = { short: 3, long: 2 };
const SORTED_BY_TEXT_UP_TO = 50_000;
/** The keys are sorted in four parts, by their first bits, so that sorting takes a quarter of the memory. */
const PART_BITS = 2;
const DIGIT_BITS = 8;
const RADIX = 2 ** DIGIT_BITS;

/** Sorts keys and their records together, keeping the order of records with one key. */
function sortByKey(keys: Uint32Array, records: Int32Array): void {
  let from = { keys, records };
  let to: typeof from = { keys: new Uint32Array(keys.length), records: new Int32Array(keys.length) };
  // An even number of passes leaves the result in the given arrays.
  for (const shift of [0, 1, 2, 3].map((pass) => pass * DIGIT_BITS)) {
    const starts = new Int32Array(RADIX + 1);
    for (let i = 0; i < keys.length; i++) (starts[(((from.keys[i] as number) >>> shift) % RADIX) + 1] as number)++;
    for (let digit = 1; digit <= RADIX; digit++) (starts[digit] as number) += starts[digit - 1] as number;
    for (let i = 0; i < keys.length; i++) {
      const place = (starts[((from.keys[i] as number) >>> shift) % RADIX] as number)++;
      to.keys[place] = from.keys[i] as number;
      to.records[place] = from.records[i] as number;
    }
    [from, to] = [to, from];
  }
}

/** Finds the records that each should be compared with: those that share a key with it. The work is linear in the list. */
export class Blocks {
  readonly #table: Table;
  /** The blocks' records, one block after another. */
  readonly #members = new GrowingList(Int32Array);
  /** For each member, how many of those after it it meets. */
  readonly #reaches = new GrowingList(Uint8Array);
  readonly #columns: readonly Column[];
  readonly #wholeUpTo: number;
  readonly #neighbours: number;

  constructor(table: Table) {
    this.#table = table;
    this.#columns = table.columns.filter(({ filled }) => filled > 0);
    const { most, least, recordsTimesSize } = WHOLE_BLOCK;
    this.#wholeUpTo = Math.max(least, Math.min(most, Math.floor(recordsTimesSize / table.size)));
    this.#neighbours = Math.max(NEIGHBOURS.least, Math.floor((NEIGHBOURS.most * this.#wholeUpTo) / most));
    for (let part = 0; part < 2 ** PART_BITS; part++) this.#addBlocksOf(part);
  }

  #addBlocksOf(part: number): void {
    const { order, keyStarts } = this.#table;
    const allKeys = this.#table.keys.view();
    const isInPart = (key: number): boolean => key >>> (32 - PART_BITS) === part;
    let count = 0;
    for (let at = 0; at < allKeys.length; at++) if (isInPart(allKeys[at] as number)) count++;
    const keys = new Uint32Array(count);
    const records = new Int32Array(count);
    let length = 0;
    for (const record of order) {
      const end = keyStarts.items[record + 1] as number;
      for (let at = keyStarts.items[record] as number; at < end; at++) {
        if (!isInPart(allKeys[at] as number)) continue;
        keys[length] = allKeys[at] as number;
        records[length++] = record;
      }
    }
    sortByKey(keys, records);
    for (let start = 0, end = 0; start < length; start = end) {
      while (end < length && keys[end] === keys[start]) end++;
      if (end - start > 1) this.#addBlock(records.subarray(start, end));
    }
  }

  /** Gives each record, in the table's order, with those that it meets. Each pair comes once. The list is used again. */
  *partners(): Generator<[record: number, partners: readonly number[]]> {
    const { order, ranks, size } = this.#table;
    const members = this.#members.view();
    const reaches = this.#reaches.view();
    // The places in `members` of each record, as linked lists.
    const firstPlaces = new Int32Array(size).fill(MISSING);
    const nextPlaces = new Int32Array(members.length);
    for (let place = 0; place < members.length; place++) {
      nextPlaces[place] = firstPlaces[members[place] as number] as number;
      firstPlaces[members[place] as number] = place;
    }
    const lastMetBy = new Int32Array(size).fill(MISSING);
    const partners: number[] = [];
    const meet = (record: number, other: number): void => {
      if (lastMetBy[other] === record || (ranks[other] as number) < (ranks[record] as number)) return;
      lastMetBy[other] = record;
      partners.push(other);
    };
    for (const record of order) {
      partners.length = 0;
      for (let place = firstPlaces[record] as number; place !== MISSING; place = nextPlaces[place] as number) {
        for (let ahead = reaches[place] as number; ahead > 0; ahead--) meet(record, members[place + ahead] as number);
        for (let back = 1; (reaches[place - back] ?? 0) >= back; back++) meet(record, members[place - back] as number);
      }
      yield [record, partners];
    }
  }

  #addBlock(records: Int32Array): void {
    if (records.length <= this.#wholeUpTo) {
      this.#addRun(records, records.length);
      return;
    }
    // Sorting by a further field splits the block: those who agree in it come to stand together.
    const orders = this.#table.size < SORTED_BY_TEXT_UP_TO ? ORDERS.short : ORDERS.long;
    for (const column of this.#bestColumns(records, orders))
      this.#addRun(this.#sorted(records, column), this.#neighbours);
  }

  /** The fields that tell the records of a block apart best. */
  #bestColumns(records: Int32Array, count: number): Column[] {
    const sample = records.subarray(0, this.#wholeUpTo);
    const ranked = this.#columns
      .map((column) => ({ column, variety: new Set(sample.map((record) => firstOf(column, record))).size }))
      .sort((x, y) => y.variety - x.variety);
    return ranked
      .filter(({ variety }, rank) => rank === 0 || (rank < count && variety > 1))
      .map(({ column }) => column);
  }

  /** In a short list by their texts, so that those with a typo near the end meet too. In a long one that takes too long. */
  #sorted(records: Int32Array, column: Column): Int32Array {
    const numbers = records.map((record) => firstOf(column, record));
    const places = Array.from(records.keys());
    if (this.#table.size < SORTED_BY_TEXT_UP_TO) {
      const textAt = (place: number): string => column.texts[numbers[place] as number] ?? '';
      places.sort((x, y) => compareTexts(textAt(x), textAt(y)));
    } else {
      const firstPlaces = new Map(places.map((place) => [numbers[place], place]));
      const runs = numbers.map((number) => firstPlaces.get(number) as number);
      places.sort((x, y) => (runs[x] as number) - (runs[y] as number));
    }
    return Int32Array.from(places, (place) => records[place] as number);
  }

  #addRun(records: Int32Array, reach: number): void {
    for (let i = 0; i < records.length; i++) {
      this.#members.push(records[i] as number);
      this.#reaches.push(Math.min(reach, records.length - 1 - i));
    }
  }
}

function firstOf(column: Column, record: number): number {
  const cell = column.cells.items[record] as number;
  return cell >= MISSING ? cell : (column.numbersIn(cell)[0] as number);
}

const compareTexts = (a: string, b: string): number => Number(a > b) - Number(a < b);
