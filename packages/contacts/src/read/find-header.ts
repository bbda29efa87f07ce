import { type ColumnMap, mapKeyFor } from '../columns/column-map.js';
import { cutHeader } from '../columns/header-terms.js';
import { EXTRA_MARK, readHeader } from '../columns/recognize-column.js';
import { isEmail, isFirstName, isPersonName, isStreet, mayBePhone, shareOf } from '../columns/value-kinds.js';
import { cleanCell } from './clean-cell.js';
import type { TableRow } from './entry.js';

/** How many rows may stand above the header. */
export const HEADER_WITHIN = 50;
/** Under rows of values of its own width, a row is a header only if this share of its cells is known. */
const KNOWN_UNDER_VALUES = 0.75;

export interface FoundHeader {
  /** Among the rows; -1 if there is none. */
  readonly index: number;
  /** How many of its cells are known. */
  readonly known: number;
  readonly width: number;
}

const looksLikeData = (cell: string): boolean => /\S@\S|\d{3}\D?\d{4}/.test(cell);

function namesField(cell: string): boolean {
  // `12 Main Street` is made of words that headers have too.
  if (/^\d+ /.test(cell)) return false;
  const { meaning, standing } = readHeader(cell);
  return standing === 'sure' && meaning !== undefined && !['number', 'kind', 'label'].includes(meaning);
}

function namesFieldPlainly(cell: string): boolean {
  const { meaning, label } = readHeader(cell);
  return namesField(cell) && label === undefined && meaning !== 'role' && meaning !== 'organization';
}

/** Job is a first name, but `Job Title` is nobody. */
const isNameOfSomebody = (cell: string): boolean => cutHeader(cell).unknown.length > 0 && isPersonName(cell);

interface RowShape {
  readonly all: readonly string[];
  readonly filled: number;
  readonly known: number;
  readonly width: number;
  readonly isData: boolean;
  readonly isMapped: boolean;
}

function mayBeHeader({ all, filled, known, width, isData, isMapped }: RowShape, dataWidth: number): boolean {
  if (known <= (isData ? 2 : 0)) return false;
  if (isMapped || width === 1) return true;
  if (width <= dataWidth && (known === 1 || known < filled * KNOWN_UNDER_VALUES)) return false;
  // `Ann Lee, Member` is a row of values, though `Member` could head a column.
  return known > 1 || all.some(namesFieldPlainly) || !all.some(isNameOfSomebody);
}

/**
 * The header, by the words that it has. It must be told both from a title above it and from a row below with values
 * such as "Mobile" or "Customer": so a later row must be wider, or look more like a header.
 */
export function findHeader(rows: readonly TableRow[], map: ColumnMap): FoundHeader {
  const isMapped = (cell: string): boolean => /\D/.test(cell) && mapKeyFor(map, cell) !== undefined;
  const isKnown = (cell: string): boolean => cell.startsWith(EXTRA_MARK) || isMapped(cell) || namesField(cell);
  let best = { index: -1, known: 0, width: 0 };
  let knownColumn = 0;
  let dataWidth = 0;
  for (const [index, row] of rows.slice(0, HEADER_WITHIN).entries()) {
    const all = row.cells.map(cleanCell);
    const cells = all.filter(Boolean);
    const isData = cells.some(looksLikeData);
    if (isData && best.width > 2) break;
    const width = all.findLastIndex(Boolean) + 1;
    const known = cells.filter(isKnown).length;
    const isLikeHeader = known > 2 || known === cells.length || isKnown(all[knownColumn] ?? '');
    const isBetter = width > best.width ? known >= best.known : known > best.known && isLikeHeader;
    const shape = { all, filled: cells.length, known, width, isData, isMapped: cells.some(isMapped) };
    if (isBetter && mayBeHeader(shape, dataWidth)) {
      best = { index, known, width };
      knownColumn = all.findIndex(isKnown);
    }
    if (isData) dataWidth = Math.max(dataWidth, width);
  }
  return best;
}

const isValue = (cell: string): boolean =>
  looksLikeData(cell) || mayBePhone(cell) || isNameOfSomebody(cell) || isStreet(cell);

/** The first row of the table's usual width, below any title. */
export function firstFullRow(rows: readonly (readonly string[])[]): number {
  const counts = rows.slice(0, HEADER_WITHIN).map((cells) => cells.filter(Boolean).length);
  const usual = counts.filter(Boolean).sort((a, b) => a - b)[counts.filter(Boolean).length >> 1] ?? 0;
  return rows.findIndex((cells, index) => {
    const count = counts[index] ?? 0;
    return count > 1 || (count === 1 && (usual === 1 || cells.some(isValue)));
  });
}

/** Whether a row with no known header among its cells is one all the same, because it is unlike the rows below. */
export function standsOut(cells: readonly string[], below: readonly (readonly string[])[]): boolean {
  if (cells.some(isValue)) return false;
  const named = cells.filter((cell) =>
    ['nameOrLast', 'first', 'last', 'email', 'phone'].includes(readHeader(cell).meaning ?? ''),
  );
  if (named.length > 1) return true;
  return cells.some((cell, index) => {
    const values = below.slice(0, HEADER_WITHIN).flatMap((row) => row[index] || []);
    if (cell === '') return false;
    if (shareOf(values, (value) => isEmail(value) || /\d/.test(value)) > 0.8)
      return !/\d{3}/.test(cell) && !/^\d/.test(cell);
    const isOneWord = !cell.includes(' ') && !isFirstName(cell);
    return (isOneWord || named.includes(cell)) && shareOf(values, isPersonName) >= 0.5;
  });
}
