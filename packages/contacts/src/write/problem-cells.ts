import type { Row } from '../build/row.js';
import { FIELD_TITLES } from '../columns/fields.js';
import { EXTRA_MARK, readHeader } from '../columns/recognize-column.js';
import type { ProblemRow } from '../import-report.js';
import { STANDARD } from './layouts/standard.js';

type Cells = ProblemRow['cells'];

/** A date such as 01/02/1980, whose order the few rows of the new file might not settle. */
const READS_BOTH_WAYS = /^(?:0?\d|1[0-2])[-/. ](?:0?\d|1[0-2])(?:[-/. ]|$)/;

/** A table's row keeps its own headers, but for those that would not show the field again. */
function cellsOfTable(row: Row): Cells {
  const { columns, at } = row.layout;
  return Array.from({ length: Math.max(columns.length, row.cells.length) }, (_, index) => {
    const { field = 'extra', guessed } = columns[index] ?? {};
    const header = row.header(index);
    const typed = row.text(index);
    const value = (index === at.birthDate && READS_BOTH_WAYS.test(typed) && row.contact.birthDate) || typed;
    if (field !== 'extra')
      return { column: guessed || header === `column ${index + 1}` ? FIELD_TITLES[field] : header, value };
    const { meaning, standing } = readHeader(header);
    return { column: meaning && standing === 'sure' && meaning !== 'title' ? EXTRA_MARK + header : header, value };
  });
}

/** A card has no columns: what was read is set out as in an export, and what was not under its field's plain header. */
function cellsOfCard(row: Row): Cells {
  const unread = row.problems.map(({ column, value }) => {
    const index = row.cells.findIndex((cell, at) => row.header(at) === column && cell.includes(value));
    const field = row.layout.columns[index]?.field ?? 'extra';
    return { column: field === 'extra' ? EXTRA_MARK + column : FIELD_TITLES[field], value };
  });
  const cells = STANDARD.cellsOf(row.contact, { isCsv: true, onOverflow() {} });
  const isUnread = (header: string, text: string): boolean =>
    header.startsWith(EXTRA_MARK) && unread.some(({ value }) => text === value || text.endsWith(`:${value}`));
  const read = cells.flatMap(([, column, value]) => (value && !isUnread(column, value) ? { column, value } : []));
  return [...unread, ...read];
}

/** A row's values for a file of problems, and the reasons for its being there. */
export function problemCells(row: Row, isOfTable: boolean): Pick<ProblemRow, 'cells' | 'reasons'> {
  return {
    cells: isOfTable ? cellsOfTable(row) : cellsOfCard(row),
    reasons: [...row.problems, ...row.doubts].map(({ column, reason }) => `${column}: ${reason}`),
  };
}
