import type { Entry } from '../read/entry.js';
import { type EntryBatch, type Notice, type ReadOptions, readFile } from '../read/read-file.js';
import { BatchBuilder, type PreparedBatch, type Reading } from './batch-builder.js';

export type ReadEvent = Notice | PreparedBatch;

/** A batch costs some thirty statements, whatever its size. So the batches of a long file grow up to these limits. */
const MOST_ROWS = 4000;
const MOST_BYTES = 1024 * 1024;
/** The first are smaller, so that storing starts soon. */
const FIRST_ROWS = 500;

/** Cuts a file's entries into batches, each of rows that are read alike. */
class BatchCutter {
  readonly #builder = new BatchBuilder();
  #reading: Reading | undefined;
  #wantedRows = FIRST_ROWS;

  /** Gives the batches that these entries complete. */
  add({ entries, settings, tables }: EntryBatch): PreparedBatch[] {
    const batches: PreparedBatch[] = [];
    const builder = this.#builder;
    const tableOf = (entry: Entry): Reading['table'] =>
      'layout' in entry && tables.has(entry.layout) ? entry.layout : undefined;
    for (const entry of entries) {
      const table = tableOf(entry);
      if (this.#reading?.settings !== settings || this.#reading.table !== table) {
        batches.push(...this.flush());
        this.#reading = { sheet: entry.sheet, table, settings };
      }
      builder.add(entry, this.#reading);
      if (builder.rows < this.#wantedRows && builder.bytes < MOST_BYTES) continue;
      batches.push(...this.flush());
      this.#wantedRows = Math.min(2 * this.#wantedRows, MOST_ROWS);
    }
    return batches;
  }

  /** Gives the batch that is under way, if there is one. */
  flush(): PreparedBatch[] {
    return this.#reading && this.#builder.rows > 0 ? [this.#builder.take(this.#reading)] : [];
  }
}

/** Does all of an import's work that needs no database. */
export async function* prepareFile(chunks: AsyncIterable<Uint8Array>, options: ReadOptions): AsyncGenerator<ReadEvent> {
  const notices: Notice[] = [];
  const cutter = new BatchCutter();
  try {
    for await (const entries of readFile(chunks, options, (notice) => notices.push(notice))) {
      // A notice comes after the rows that were read before it.
      if (notices.length > 0) yield* [...cutter.flush(), ...notices.splice(0)];
      yield* cutter.add(entries);
    }
  } catch (error) {
    // What was found out so far, such as the columns, helps to understand the error.
    yield* notices;
    throw error;
  }
  yield* cutter.flush();
  yield* notices;
}
