import type { Row } from '../build/row.js';
import type { Contact } from '../contact.js';
import { rowsToContact } from '../storage/rows-to-contact.js';
import { readSourceRow, type Source } from '../storage/source-rows.js';
import type { Cell } from '../storage/sql/packed-rows.js';
import { type PackedRows, rowAt } from '../storage/sql/row-packer.js';
import type { PreparedBatch } from './batch-builder.js';

/** Where a number first stands in a rising list, or would stand. */
function firstIndexOf(rising: Float64Array, wanted: number): number {
  let low = 0;
  let high = rising.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((rising[middle] as number) < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The packed rows of a place, in the form in which a database would give them back. */
function rowsAt(rows: PackedRows, place: number): Cell[][] {
  const found: Cell[][] = [];
  for (let index = firstIndexOf(rows.owners, place); rows.owners[index] === place; index++) {
    const [, ...cells] = rowAt(rows, index);
    found.push([index, place, index, ...cells]);
  }
  return found;
}

/** A prepared batch on the side that stores it. Only the few rows that may be somebody known are unpacked here. */
export class Batch {
  readonly size: number;
  readonly #rows = new Map<number, Row>();
  readonly #contacts = new Map<number, Contact>();

  constructor(
    readonly prepared: PreparedBatch,
    readonly source: Source,
  ) {
    this.size = prepared.lines.length;
  }

  line(place: number): number {
    return this.prepared.lines[place] as number;
  }

  /** A row's `Typed`, as JSON. */
  typed(place: number): string {
    return rowAt(this.prepared.sourceRows, place).at(-1) as string;
  }

  /** Parses a row again, for its cells and problems. */
  row(place: number): Row {
    let row = this.#rows.get(place);
    if (!row) {
      row = readSourceRow({ text: this.typed(place), line: this.line(place), source: this.source });
      this.#rows.set(place, row);
    }
    return row;
  }

  /** A row's contact. This is quicker than `row`, and loads no parser's tables. */
  contact(place: number): Contact {
    let contact = this.#contacts.get(place);
    if (!contact) {
      contact = this.#unpack(place);
      this.#contacts.set(place, contact);
    }
    return contact;
  }

  #unpack(place: number): Contact {
    const { tables } = this.prepared;
    const { id: _, ...contact } = rowsToContact({
      person: rowsAt(tables.person, place)[0] as Cell[],
      phones: rowsAt(tables.phones, place),
      emails: rowsAt(tables.emails, place),
      addresses: rowsAt(tables.addresses, place),
      extra: rowsAt(tables.extra, place),
      details: rowsAt(tables.details, place),
    });
    return contact;
  }
}
