import { parse } from 'csv-parse/sync';
import { isEmail } from '../columns/value-kinds.js';
import { csvRows, parserOptions } from './csv-rows.js';
import type { Entry, ReadContext, TableRow } from './entry.js';
import { findHeader, HEADER_WITHIN } from './find-header.js';
import { noHeader, SAMPLE_ROWS, Table } from './table.js';

const SEPARATORS = [',', ';', '\t', '|'];
/** A header with one more known column outweighs any width. */
const KNOWN_COLUMN = 1e6;
/** A separator that no text has, for a list of recipients. */
const NO_SEPARATOR = '\x1f';

/** What follows an address in a mail program's list of recipients. In `"Lee, Ann" <ann@example.org>` the comma separates nothing. */
const AFTER_RECIPIENT = /(?<=>|@[\w.-]{1,255})[;,] ?/;
const RECIPIENT = /^(?:[^\s@,;<>"]+@[\w.-]+|(?:"[^"]*" ?|[^@,;<>"\t|]*)<[^<>]*>)$/;

const recipientsIn = (line: string): string[] => line.split(AFTER_RECIPIENT).flatMap((item) => item.trim() || []);

/** Whether a text is only e-mail addresses, perhaps with names. Each is then a contact, however many stand on a line. */
function isRecipientList(head: string): boolean {
  const items = head
    .split(/[\r\n]+/, HEADER_WITHIN)
    .flatMap(recipientsIn)
    .slice(0, HEADER_WITHIN);
  return items.length > 0 && items.every((item) => RECIPIENT.test(item) && isEmail(item));
}

const rowPerRecipient = ({ line, cells }: TableRow): TableRow[] =>
  recipientsIn(cells[0] ?? '').map((cell) => ({ line, cells: [cell] }));

/** How many cells the rows share, if they agree: a separator cuts every row alike, and a comma in a value does not. */
function usualWidth(records: readonly string[][]): number {
  const widths = records.filter((cells) => cells.some(Boolean)).map(({ length }) => length);
  const middle = widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 0;
  return (middle - 1) * (widths.filter((width) => width === middle).length / (widths.length || 1));
}

/** The separator under which the header is best understood. Values may hold any of them, so they count only if it has none. */
function chooseSeparator(head: string, context: ReadContext): string {
  if (Object.keys(context.map).length === 0 && isRecipientList(head)) return NO_SEPARATOR;
  const scores = SEPARATORS.map((separator) => {
    const records: string[][] = parse(head, {
      ...parserOptions(separator),
      to: HEADER_WITHIN,
      skip_records_with_error: true,
    });
    const rows = records.map((cells) => ({ line: 0, cells }));
    const { known, width } = findHeader(rows, context.map);
    return known > 0 && width > 1 ? known * KNOWN_COLUMN + width : known * HEADER_WITHIN + usualWidth(records);
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] as string;
}

function openTable(first: readonly TableRow[], context: ReadContext): Table {
  const table = Table.open(first, context);
  if (!table) throw noHeader(first);
  return table;
}

/** Reads separated values. `head` is the start of the text, which `pieces` gives again. */
export async function* csvEntries(
  pieces: AsyncIterable<string>,
  head: string,
  context: ReadContext,
): AsyncGenerator<Entry[]> {
  const named = /^"?sep=(.)"?[\r\n]/i.exec(head)?.[1];
  let first: TableRow[] = [];
  let table: Table | undefined;
  const separator = named ?? chooseSeparator(head, context);
  for await (const records of csvRows(pieces, separator)) {
    const rows = separator === NO_SEPARATOR ? records.flatMap(rowPerRecipient) : records;
    if (table) yield table.entriesOf(rows);
    else {
      first = first.concat(rows.filter(({ line }) => !named || line > 1));
      if (first.length < SAMPLE_ROWS) continue;
      table = openTable(first, context);
      yield table.entriesOf(first);
    }
  }
  if (!table) {
    table = openTable(first, context);
    yield table.entriesOf(first);
  }
  yield table.end();
}
