// Columns that this package writes around a table's own, and takes away again when it reads the table.

import type { ProblemRow } from '../import-report.js';

/** The first columns of a file of problems. */
export const PROBLEM_HEADERS = ['Import problem', 'Import source'] as const;

/** What `Import source` says of a row: where it stood, and the hash by which the database finds it again. */
export const writeOrigin = ({ file, sheet, line, key }: ProblemRow): string =>
  `${[file, sheet, `line ${line}`].filter(Boolean).join(', ')} (${key})`;

export const originKey = (hash: number): string => hash.toString(36);

export function readOrigin(text: string): { line: number; hash: number } | undefined {
  const [, line, key] = /line (\d+) \(([a-z\d]{1,7})\)$/.exec(text) ?? [];
  return key === undefined ? undefined : { line: Number(line), hash: Number.parseInt(key, 36) };
}

/** The sheets that may follow the contacts in a workbook, to report on them. They hold no further contacts. */
export const REPORT_SHEETS = [
  'Summary',
  'Merges',
  'Merged',
  'Questions',
  'Possible duplicates',
  'Duplicates',
  'Problems',
];

/** A text that is too long for a spreadsheet's cell goes on in further columns, whose headers end so. */
export const CONTINUED = ' (continued)';

/** Gives the function that makes a row into the table's own cells, if it has others. */
export function ownCellsOf(
  headers: readonly string[],
): ((cells: readonly string[], isHeader?: boolean) => string[]) | undefined {
  const isAdded = headers.map((header) => PROBLEM_HEADERS.some((added) => added === header));
  const continues = headers.map(
    (header, index) =>
      header.endsWith(CONTINUED) && [header, header.slice(0, -CONTINUED.length)].includes(headers[index - 1] as string),
  );
  if (!isAdded.includes(true) && !continues.includes(true)) return undefined;
  return (cells, isHeader) => {
    const own: string[] = [];
    for (const [index, cell] of cells.entries()) {
      if (continues[index]) own[own.length - 1] += isHeader ? '' : cell;
      else if (!isAdded[index]) own.push(cell);
    }
    return own;
  };
}
