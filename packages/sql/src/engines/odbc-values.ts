import { ZError } from '@zdir/core';
import type { ColumnDefinition } from 'odbc';
import type { Dialect, Reading } from '../dialects/dialect.js';
import type { Column, ColumnType } from '../tables/table.js';
import { encoderFor } from '../values/encode.js';
import { readTimestamp } from '../values/timestamps.js';
import { EXACT_DIGITS, narrowInteger, readDecimal, type Value } from '../values/value.js';

/** By ODBC's number for a type. Every other type is text. */
const TYPES: Record<string, ColumnType> = {
  '-7': 'boolean',
  '-6': 'smallint',
  '-5': 'bigint',
  '-4': 'bytes',
  '-3': 'bytes',
  '-2': 'bytes',
  2: 'decimal',
  3: 'decimal',
  4: 'integer',
  5: 'smallint',
  6: 'float',
  7: 'float',
  8: 'float',
  9: 'date',
  11: 'timestamp',
  91: 'date',
  93: 'timestamp',
};
const CHAR = 1;
const VARCHAR = 12;
const WVARCHAR = -9;
const LONGVARBINARY = -4;
const GUID = -11;

export function odbcColumn(dataType: number, size: number, scale: number): Column {
  const type = TYPES[dataType] ?? 'text';
  if (type === 'decimal' && size > 0) return { type, precision: size, scale };
  return (dataType === CHAR || dataType === VARCHAR) && size > 0 ? { type, length: size } : { type };
}

/** The odbc package reads decimals as floats, and cuts values to the size that the driver declares. */
export function decoderFor(field: ColumnDefinition): (value: unknown) => Value {
  const { name, dataType, columnSize, decimalDigits } = field;
  const lose = (reason: string): never => {
    throw new ZError('UNSUPPORTED', `Cannot read column ${ZError.quote(name)} exactly through ODBC: ${reason}`);
  };
  const cut = (): never => lose(`the driver cuts it at its declared size, ${columnSize}; cast it to a longer type`);
  switch (TYPES[dataType]) {
    case 'boolean':
      return (value) => value === '1';
    case 'bigint':
      return (value) => narrowInteger(value as bigint);
    case 'timestamp':
      return (value) => readTimestamp(value as string);
    case 'bytes':
      return (value) => {
        const bytes = new Uint8Array(value as ArrayBuffer);
        return dataType !== LONGVARBINARY && columnSize > 0 && bytes.length > columnSize ? cut() : bytes;
      };
    case 'decimal':
      return (value) => {
        const number = value as number;
        // So many places come of a division, which is rounded anyway.
        if (decimalDigits > EXACT_DIGITS || !Number.isFinite(number)) return String(number);
        if (Math.abs(number) >= 10 ** (EXACT_DIGITS - decimalDigits)) lose('it has over 15 digits; cast it to text');
        const fixed = number.toFixed(decimalDigits);
        return Number(fixed) === number ? readDecimal(fixed) : String(number);
      };
    default:
      if (dataType === GUID) return (value) => (value as string).toLowerCase();
      if ((dataType !== VARCHAR && dataType !== WVARCHAR) || columnSize === 0) return (value) => value as Value;
      return (value) => {
        const text = value as string;
        const isFull = text.length > columnSize && Buffer.byteLength(text) >= columnSize * 4;
        return isFull && [...text].length > columnSize ? cut() : text;
      };
  }
}

/** Where the table is known, long numbers are read as text, and types that a product lacks are restored. */
export function readingFor(dialect: Dialect, quoted: string, column: Column): Reading | undefined {
  const { type } = column;
  if (type === 'boolean') return { sql: quoted, decode: (value) => Number(value) === 1 || value === 't' };
  if (type === 'date') return { sql: quoted, decode: (value) => String(value).replace(/ 00:00:00$/, '') };
  if (type !== 'decimal' && !(type === 'bigint' && dialect.columnType(column, 0).startsWith('number')))
    return undefined;
  const encode = encoderFor(column);
  const isOpenEnded = type === 'decimal' && column.precision === undefined;
  return {
    sql: dialect.castToText(quoted),
    decode: (value) => (isOpenEnded || !/\d/.test(String(value)) ? value : readDecimal(String(encode(value)))),
  };
}
