/** The most characters that a spreadsheet's cell holds. */
export const LONGEST_CELL = 32_767;

/** Rows of text under headers, ready to be written. */
export interface Table {
  readonly headers: readonly string[];
  /** The length of each column's longest value. */
  readonly lengths: readonly number[];
  readonly rowCount: number;
  /** They can be gone through once. */
  readonly batches: AsyncIterable<readonly (readonly string[])[]> | Iterable<readonly (readonly string[])[]>;
}

/** A table of rows that are all in memory. */
export function tableOf(headers: readonly string[], rows: readonly (readonly string[])[]): Table {
  const lengths = headers.map((_, index) => rows.reduce((most, row) => Math.max(most, row[index]?.length ?? 0), 0));
  return { headers, lengths, rowCount: rows.length, batches: [rows] };
}
