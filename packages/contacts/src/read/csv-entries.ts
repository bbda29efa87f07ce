import { ZError } from '@zdir/core';
import { type Options, Parser } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { type Entry, MAX_ENTRY_LENGTH, type ReadContext, type TableRow } from './entry.js';
import { findHeader, HEADER_WITHIN, openTable } from './table-entries.js';

const SEPARATORS = [',', ';', '\t', '|'];

// Only the left is trimmed here, or a name such as `"Bob" Lee` would be an error.
const TOLERANT: Options = { record_delimiter: ['\r\n', '\n', '\r'], relax_quotes: true, relax_column_count: true };

const optionsFor = (delimiter: string): Options => ({
  ...TOLERANT,
  delimiter,
  ltrim: delimiter !== '\t',
  max_record_size: MAX_ENTRY_LENGTH,
});

/** The separator under which the header is best understood. Only the header counts, as values may hold any of them. */
function chooseSeparator(head: string, context: ReadContext): string {
  const scores = SEPARATORS.map((separator) => {
    const records: string[][] = parse(head, {
      ...optionsFor(separator),
      to: HEADER_WITHIN,
      skip_records_with_error: true,
    });
    const { known, width } = findHeader(
      records.map((cells) => ({ line: 0, cells })),
      context.map,
    );
    return known > 0 ? known * 1e6 + width : (records[0]?.length ?? 0);
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] as string;
}

/** The parser keeps the quotes of a cell that has space after its closing one. */
const unquote = (cell: string): string => (cell[0] === '"' ? cell.replace(/^"([\s\S]*)"[ \t]+$/, '$1') : cell);

async function* csvRows(pieces: AsyncIterable<string>, separator: string): AsyncGenerator<TableRow[]> {
  const parser = new Parser(optionsFor(separator));
  let rows: TableRow[] = [];
  let line = 1;
  parser.on('data', (record: string[]) => {
    rows.push({ line, cells: record.map(unquote) });
    line++;
    for (const cell of record)
      if (cell.includes('\n') || cell.includes('\r')) line += cell.match(/\r\n?|\n/g)?.length ?? 0;
  });
  parser.on('error', () => {}); // Read from `errored` below.
  const settle = async (step: Promise<unknown>): Promise<TableRow[]> => {
    await step;
    const cause = parser.errored as NodeJS.ErrnoException | null;
    if (cause) {
      const open = cause.code === 'CSV_QUOTE_NOT_CLOSED' || cause.code === 'CSV_MAX_RECORD_SIZE';
      const reason = open
        ? `a quote in the row at line ${line} is never closed`
        : `line ${line} is malformed (${cause.code})`;
      throw new ZError('INVALID_FORMAT', `Cannot read contacts: ${reason}`, { cause });
    }
    const batch = rows;
    rows = [];
    return batch;
  };
  for await (const piece of pieces) yield await settle(new Promise((resolve) => parser.write(piece, resolve)));
  yield await settle(new Promise((resolve) => parser.on('close', resolve).end()));
}

/** Reads separated values. `head` is the start of the text, which `pieces` gives again. */
export async function* csvEntries(
  pieces: AsyncIterable<string>,
  head: string,
  context: ReadContext,
): AsyncGenerator<Entry[]> {
  const named = /^"?sep=(.)"?[\r\n]/i.exec(head)?.[1];
  let first: TableRow[] = [];
  let toEntries: ReturnType<typeof openTable> | undefined;
  for await (const rows of csvRows(pieces, named ?? chooseSeparator(head, context))) {
    if (toEntries) yield toEntries(rows);
    else {
      first = first.concat(rows.filter(({ line }) => !named || line > 1));
      if (first.length < HEADER_WITHIN) continue;
      toEntries = openTable(first, context);
      yield toEntries(first);
    }
  }
  if (!toEntries) yield openTable(first, context)(first);
}
