// A column as schema text has it: one row of text under the heading <name type qual nulls_ok …>.
import { ZError } from '@zdir/core';
import { hex } from '../dialects/dialect.js';
import { type Column, type ColumnType, isRequired } from '../tables/table.js';
import { encoderFor } from '../values/encode.js';
import { Refusal, type Value } from '../values/value.js';

export const FIELDS = [
  'name',
  'type',
  'qual',
  'nulls_ok',
  'is_uniq',
  'ref_table',
  'ref_column',
  'default',
  'check',
] as const;

export type ColumnEntry = Record<(typeof FIELDS)[number], string>;

/** The first name of each type is the one that is printed. */
const TYPE_NAMES: Record<ColumnType, readonly string[]> = {
  text: ['text', 'char', 'varchar', 'character', 'nchar', 'nvarchar', 'lvarchar', 'clob'],
  smallint: ['smallint', 'tinyint'],
  integer: ['int', 'integer', 'serial'],
  bigint: ['bigint', 'int8', 'bigserial', 'serial8'],
  float: ['float', 'double', 'real', 'smallfloat'],
  decimal: ['decimal', 'dec', 'numeric', 'money'],
  boolean: ['boolean', 'bool', 'bit'],
  date: ['date'],
  timestamp: ['datetime', 'timestamp'],
  bytes: ['byte', 'bytes', 'blob'],
};

function readFlag(entry: ColumnEntry, field: 'nulls_ok' | 'is_uniq'): boolean | undefined {
  const text = entry[field];
  if (text === '') return undefined;
  if (/^(yes|y|on|true|no|n|off|false)$/i.test(text)) return /^(y|on|t)/i.test(text);
  throw new Refusal(`${field} must be YES or NO, not ${ZError.quote(text)}`);
}

function readShape({ type: given, qual }: ColumnEntry): Column {
  const name = given.toLowerCase();
  const type = (Object.keys(TYPE_NAMES) as ColumnType[]).find((each) => TYPE_NAMES[each].includes(name));
  if (!type) throw new Refusal(`${ZError.quote(given)} is not a type`);
  if (type !== 'text' && type !== 'decimal') return { type };
  const [matched, size, scale] = /^(?:(\d+)(?: *, *(\d+))?)?$/.exec(qual) ?? [];
  if (matched === undefined) throw new Refusal(`qual must be a size such as 40 or 10,2, not ${ZError.quote(qual)}`);
  if (type === 'text') return size ? { type, length: Number(size) } : { type };
  if (name === 'money') return { type, precision: Number(size ?? 16), scale: Number(scale ?? 2) };
  return { type, precision: Number(size ?? 32), scale: Number(scale ?? (size ? 0 : 16)) };
}

function readDefault(text: string, shape: Column): Value {
  const bare = /^'.*'$/s.test(text) ? text.slice(1, -1).replaceAll("''", "'") : text;
  if (shape.type === 'bytes' && /^([\da-f]{2})*$/i.test(bare)) return new Uint8Array(Buffer.from(bare, 'hex'));
  if (shape.type === 'boolean' && /^(t|true|y|yes|1|f|false|n|no|0)$/i.test(bare)) return /^[ty1]/i.test(bare);
  return encoderFor(shape)(shape.type === 'date' ? bare.replace(/^(\d\d)\/(\d\d)\/(\d{4})$/, '$3-$1-$2') : bare);
}

export function readEntry(entry: ColumnEntry): Column {
  const shape = readShape(entry);
  const isSerial = /serial/i.test(entry.type);
  const { ref_table: table, ref_column: column } = entry;
  if (!table !== !column) throw new Refusal('ref_table and ref_column must be given together');
  return {
    ...shape,
    ...((readFlag(entry, 'nulls_ok') === false || isSerial) && { nullable: false }),
    ...((readFlag(entry, 'is_uniq') || isSerial) && { unique: true }),
    ...(table && { references: { table, column } }),
    ...(!/^(null)?$/i.test(entry.default) && { default: readDefault(entry.default, shape) }),
    ...(entry.check.trim() && { check: entry.check.trim() }),
  };
}

function writeDefault(column: Column): string {
  if (column.default === undefined || column.default === null) return '';
  const value = encoderFor(column)(column.default);
  const text = typeof value === 'object' && value ? hex(value) : String(value);
  return /^(null|'.*)?$/is.test(text) ? `'${text.replaceAll("'", "''")}'` : text;
}

export function writeEntry(name: string, column: Column): ColumnEntry {
  const { type, length, precision, scale = 0, references } = column;
  return {
    name,
    type: length ? 'varchar' : (TYPE_NAMES[type][0] as string),
    qual: precision ? `${precision},${scale}` : String(length ?? ''),
    nulls_ok: isRequired(column) ? 'NO' : 'YES',
    is_uniq: column.unique ? 'YES' : 'NO',
    ref_table: references?.table ?? '',
    ref_column: references?.column ?? '',
    default: writeDefault(column),
    check: column.check ?? '',
  };
}
