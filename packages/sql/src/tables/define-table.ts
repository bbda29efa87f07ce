import { ZError } from '@zdir/core';
import { encoderFor, isColumnType } from '../values/encode.js';
import { Refusal } from '../values/value.js';
import { renderCheck } from './render-check.js';
import type { Column, Table } from './table.js';

/** PostgreSQL silently cuts a longer name. */
const NAME_BYTES = 63;

function checkName(name: unknown): void {
  if (typeof name !== 'string' || name === '') throw new Refusal('a name is missing');
  if (/\p{Cc}|^\s|\s$/u.test(name)) throw new Refusal('a name has a control character, or a space at one end');
  if (Buffer.byteLength(name) > NAME_BYTES) throw new Refusal(`a name is longer than ${NAME_BYTES} bytes`);
}

const isWithin = (value: number | undefined, low: number, high: number): boolean =>
  Number.isInteger(value) && (value as number) >= low && (value as number) <= high;

function checkColumn(name: string, column: Column): void {
  const { type, length, precision, scale, references } = column;
  checkName(name);
  if (/^\d+$/.test(name)) throw new Refusal('a name of digits alone would lose its place among the columns');
  if (!isColumnType(type)) throw new Refusal(`${ZError.quote(String(type))} is not a type`);
  if (length !== undefined && (type !== 'text' || !isWithin(length, 1, 2 ** 31))) {
    throw new Refusal('only text has a length, which is 1 or more');
  }
  if (type !== 'decimal' && (precision ?? scale) !== undefined) throw new Refusal('only a decimal has a precision');
  if (type === 'decimal' && !(isWithin(precision, 1, 38) && isWithin(scale ?? 0, 0, precision as number))) {
    throw new Refusal('a decimal needs a precision of 1 to 38, and a scale no greater');
  }
  if (column.primaryKey && column.nullable) throw new Refusal('a primary key cannot be nullable');
  if (references) [references.table, references.column].forEach(checkName);
  if (column.default !== undefined && column.default !== null) encoderFor(column)(column.default);
  if (column.check !== undefined) renderCheck(column.check, [], String);
}

/** Says what is wrong with a definition, if anything is. */
export function tableFault(table: Table): string | undefined {
  let place = '';
  try {
    checkName(table.name);
    const seen = new Set<string>();
    for (const [name, column] of Object.entries(table.columns ?? {})) {
      place = `column ${ZError.quote(name)}: `;
      checkColumn(name, column);
      if (seen.has(name.toLowerCase())) throw new Refusal('another column differs from it only in case');
      seen.add(name.toLowerCase());
    }
    if (seen.size === 0) return 'it has no columns';
  } catch (error) {
    if (error instanceof Refusal) return place + error.message;
    throw error;
  }
  for (const index of [...(table.indexes ?? []), ...(table.unique ?? [])]) {
    if (index.length === 0) return 'an index has no columns';
    const stray = index.find((name) => !Object.hasOwn(table.columns, name));
    if (stray !== undefined) return `an index names ${ZError.quote(stray)}, which is not a column`;
  }
  return undefined;
}

/**
 * Checks a definition and gives it back with its exact type, from which `RowOf` makes the type of its rows.
 *
 * ```ts
 * import { defineTable } from '@zdir/sql';
 *
 * defineTable({ name: 'pet', columns: { name: { type: 'text' } } }).name; // => 'pet'
 * ```
 *
 * @throws `INVALID_ARGUMENT` with the column and what is wrong with it.
 */
export function defineTable<const T extends Table>(table: T): T {
  const fault = tableFault(table);
  if (fault) throw new ZError('INVALID_ARGUMENT', `Cannot define table ${ZError.quote(String(table.name))}: ${fault}`);
  return table;
}
