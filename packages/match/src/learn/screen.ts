import { type Column, MISSING } from '../records/column.js';
import type { Table } from '../records/table.js';

/** In a shorter list there is time to compare every pair that shares a key. */
const SCREENED_FROM = 50_000;
/** Values that are only alike may make up for so many bits. */
const SLACK_BITS = 2;

/**
 * In a long list most pairs that share a key share nothing else, and reading their texts takes most of the time. This gives
 * a test that reads only numbers: whether the values that are exactly equal are rare enough to single out a record.
 */
export function screenFor(table: Table): (a: number, b: number) => boolean {
  if (table.size < SCREENED_FROM) return () => true;
  const columns = table.columns.filter(({ filled }) => filled > 0);
  const width = columns.length;
  // A record's cells lie together, so that looking at it takes one read of memory.
  const cells = new Int32Array(table.size * width);
  for (const [field, column] of columns.entries()) {
    for (let record = 0; record < table.size; record++)
      cells[record * width + field] = column.cells.items[record] as number;
  }
  const mostChance = 2 ** SLACK_BITS / table.size;
  return (a, b) => {
    let chance = 1;
    for (let field = 0; field < width; field++) {
      const own = cells[a * width + field] as number;
      const other = cells[b * width + field] as number;
      if (own === MISSING || other === MISSING || (own !== other && own >= 0 && other >= 0)) continue;
      const column = columns[field] as Column;
      const shared = own === other && own >= 0 ? own : sharedIn(column, own, other);
      if (shared !== undefined) chance *= column.frequencyOf(shared, 2);
    }
    return chance <= mostChance;
  };
}

function sharedIn(column: Column, own: number, other: number): number | undefined {
  const theirs = column.numbersIn(other);
  return column.numbersIn(own).find((number) => theirs.includes(number));
}
