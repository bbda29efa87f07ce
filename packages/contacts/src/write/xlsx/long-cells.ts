import { CONTINUED } from '../../read/own-columns.js';
import { LONGEST_CELL, type Table } from '../table.js';

/** A piece is at least this long, so that there is room to end it at a safe place. */
const SHORTEST_PIECE = 32_000;
/** The import trims each cell and composes its accents, so a text is cut inside a word if it can be. */
const SAFE_CUT = /^\S[\p{L}\p{N}]$/u;

function cut(text: string, count: number): string[] {
  const pieces: string[] = [];
  let rest = text;
  while (rest.length > LONGEST_CELL) {
    let end = LONGEST_CELL - 1;
    while (end > SHORTEST_PIECE && !SAFE_CUT.test(rest.slice(end - 1, end + 1))) end--;
    if (/[\udc00-\udfff]/.test(rest[end] as string)) end++;
    pieces.push(rest.slice(0, end));
    rest = rest.slice(end);
  }
  return [...pieces, rest, ...Array(Math.max(0, count - pieces.length - 1)).fill('')].slice(0, count);
}

/** The table with further columns for each text that is too long for one cell. The import joins them again. */
export function withLongCellsCut(table: Table): Table {
  const counts = table.lengths.map((length) => (length > LONGEST_CELL ? Math.ceil(length / SHORTEST_PIECE) : 1));
  if (counts.every((count) => count === 1)) return table;
  const more = (index: number): number => (counts[index] as number) - 1;
  async function* batches(): AsyncGenerator<string[][]> {
    for await (const rows of table.batches)
      yield rows.map((row) => row.flatMap((cell, index) => cut(cell, counts[index] ?? 1)));
  }
  return {
    headers: table.headers.flatMap((header, index) => [header, ...Array(more(index)).fill(header + CONTINUED)]),
    lengths: table.lengths.flatMap((length, index) => Array(more(index) + 1).fill(length)),
    rowCount: table.rowCount,
    batches: batches(),
  };
}
