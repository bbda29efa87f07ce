import type { Row } from '../build/row.js';
import { readSourceRow, type Source } from '../storage/source-rows.js';
import type { PreparedBatch } from './prepare-batch.js';

/** A prepared batch on the side that stores it. Only the few rows that may be somebody known are parsed again here. */
export class Batch {
  readonly size: number;
  /** Each row's text, as JSON. */
  readonly typed: readonly string[];
  readonly #rows = new Map<number, Row>();

  constructor(
    readonly prepared: PreparedBatch,
    readonly source: Source,
  ) {
    this.size = prepared.lines.length;
    this.typed = prepared.typed.split('\n');
  }

  line(place: number): number {
    return this.prepared.lines[place] as number;
  }

  row(place: number): Row {
    let row = this.#rows.get(place);
    if (!row) {
      row = readSourceRow({ text: this.typed[place] as string, line: this.line(place), source: this.source });
      this.#rows.set(place, row);
    }
    return row;
  }
}
