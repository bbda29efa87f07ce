import { ZError } from '@zdir/core';
import { tidy } from '../tokens/tidy.js';
import { checkLength } from './options.js';

/** A cell of a spreadsheet, a form or a table. A blank one counts as missing. */
export type AddressCell = string | number | null | undefined;

export interface AddressColumns {
  readonly recipient?: AddressCell;
  /** One line or several. They may hold a unit, a box or a recipient too. */
  readonly street?: AddressCell | readonly AddressCell[];
  /** With or without its label. */
  readonly unit?: AddressCell;
  /** With or without `PO Box`. */
  readonly poBox?: AddressCell;
  readonly city?: AddressCell;
  /** A name or a code. */
  readonly region?: AddressCell;
  /** A ZIP code may have lost its leading zeros, or gained `.0`. */
  readonly postCode?: AddressCell;
  /** A name or a code. */
  readonly country?: AddressCell;
  readonly label?: AddressCell;
}

/** The columns as tidy text. A blank one is undefined, but for the street, which is empty. */
export type Cells = Readonly<Record<Exclude<keyof AddressColumns, 'street'>, string | undefined>> & {
  readonly street: string;
  /** The unit with its line breaks, for when it turns out to hold the street. */
  readonly unitLines: string | undefined;
};

const COLUMN_NAMES = ['recipient', 'street', 'unit', 'poBox', 'city', 'region', 'postCode', 'country', 'label'];

/** A misnamed column would otherwise be dropped without a word. */
export function checkNames(columns: AddressColumns): void {
  if (typeof columns !== 'object' || columns === null) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot parse address: expected an object of columns');
  }
  for (const name in columns) {
    if (COLUMN_NAMES.includes(name)) continue;
    const known = COLUMN_NAMES.join(', ');
    throw new ZError('INVALID_ARGUMENT', `Cannot parse address: ${ZError.quote(name)} is none of the columns ${known}`);
  }
}

function textOf(cell: AddressCell): string | undefined {
  if (cell === undefined || cell === null) return undefined;
  if (typeof cell !== 'string' && typeof cell !== 'number') {
    throw new ZError('INVALID_ARGUMENT', `Cannot parse address: a column holds text or a number, not ${typeof cell}`);
  }
  const text = String(cell);
  checkLength(text);
  return text || undefined;
}

function lineOf(cell: AddressCell): string | undefined {
  const text = textOf(cell);
  if (text === undefined || /^\w+(?: \w+)*$/.test(text)) return text;
  const line = tidy(text)
    .replace(/\s+/g, ' ')
    .replace(/^[ ,]+|[ ,]+$/g, '');
  return /[\p{L}\p{N}]/u.test(line) ? line : undefined;
}

export function readCells(columns: AddressColumns): Cells {
  const { street } = columns;
  const lines = (Array.isArray(street) ? street.map(textOf).join('\n') : textOf(street as AddressCell)) ?? '';
  checkLength(lines);
  const unit = textOf(columns.unit);
  return {
    recipient: lineOf(columns.recipient),
    street: tidy(lines),
    unit: lineOf(unit),
    unitLines: unit && tidy(unit),
    poBox: lineOf(columns.poBox),
    city: lineOf(columns.city),
    region: lineOf(columns.region),
    postCode: lineOf(columns.postCode),
    country: lineOf(columns.country),
    label: lineOf(columns.label),
  };
}
