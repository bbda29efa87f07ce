import { ZError } from '@zdir/core';
import { type Options, Parser } from 'csv-parse';
import { MAX_ENTRY_LENGTH, type TableRow } from './entry.js';
import { countLineEnds, RecordSplitter } from './split-records.js';

/** The quick splitter starts an unfinished record anew with each piece, so it leaves a longer one to the parser. */
const LONGEST_QUICK_RECORD = 256 * 1024;

export const parserOptions = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_quotes: true,
  relax_column_count: true,
  // Only the left is trimmed here, or a name such as `"Bob" Lee` would be an error.
  ltrim: delimiter !== '\t',
  max_record_size: MAX_ENTRY_LENGTH,
});

/** The parser keeps the quotes of a cell that has space after its closing one. */
export const unquote = (cell: string): string => (cell[0] === '"' ? cell.replace(/^"([\s\S]*)"[ \t]+$/, '$1') : cell);

/** Reads records with stray quotes and spaces too. */
class TolerantSplitter {
  readonly #parser: Parser;
  readonly #rows: TableRow[] = [];
  #line: number;

  constructor(separator: string, line: number) {
    this.#line = line;
    this.#parser = new Parser(parserOptions(separator));
    this.#parser.on('data', (record: string[]) => {
      this.#rows.push({ line: this.#line++, cells: record.map(unquote) });
      for (const cell of record) this.#line += countLineEnds(cell);
    });
    // An error is read from `errored`.
    this.#parser.on('error', () => {});
  }

  async add(piece: string): Promise<TableRow[]> {
    await new Promise((resolve) => this.#parser.write(piece, resolve));
    return this.#take();
  }

  async end(): Promise<TableRow[]> {
    await new Promise((resolve) => this.#parser.on('close', resolve).end());
    return this.#take();
  }

  #take(): TableRow[] {
    const cause = this.#parser.errored as NodeJS.ErrnoException | null;
    if (!cause) return this.#rows.splice(0);
    const isOpen = cause.code === 'CSV_QUOTE_NOT_CLOSED' || cause.code === 'CSV_MAX_RECORD_SIZE';
    const reason = isOpen
      ? `a quote in the row at line ${this.#line} is never closed; close or remove it`
      : `line ${this.#line} is malformed (${cause.code}); check its quotes`;
    throw new ZError('INVALID_FORMAT', `Cannot read contacts: ${reason}`, { cause });
  }
}

/** The records of a text, as many at a time as each piece completes. Their cells may have space around them. */
export async function* csvRows(
  pieces: AsyncIterable<string> | Iterable<string>,
  separator: string,
): AsyncGenerator<TableRow[]> {
  const quick = new RecordSplitter(separator);
  let tolerant: TolerantSplitter | undefined;
  for await (const piece of pieces) {
    yield tolerant ? await tolerant.add(piece) : quick.add(piece);
    if (tolerant || !(quick.isStuck || quick.rest.length > LONGEST_QUICK_RECORD)) continue;
    tolerant = new TolerantSplitter(separator, quick.line);
    yield await tolerant.add(quick.rest);
  }
  if (!tolerant) {
    if (quick.rest === '') return;
    tolerant = new TolerantSplitter(separator, quick.line);
    yield await tolerant.add(quick.rest);
  }
  yield await tolerant.end();
}
