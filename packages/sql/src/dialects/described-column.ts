import type { Column, ColumnType } from '../tables/table.js';
import { type NativeType, nativeTypes } from '../values/native-type.js';
import type { Value } from '../values/value.js';

const TYPE_NAMES: [RegExp, ColumnType][] = [
  [/^(bool|boolean|bit|tinyint\(1\))$/, 'boolean'],
  [/^bigint\b.*unsigned/, 'decimal'],
  [/^(bigint|int8|bigserial|serial8)\b|^int\b.*unsigned/, 'bigint'],
  [/^(int|integer|int4|mediumint|serial)\b|^smallint\b.*unsigned/, 'integer'],
  [/^(smallint|int2|tinyint)\b/, 'smallint'],
  [/^(real|double|float\d?|smallfloat)\b/, 'float'],
  [/^(decimal|decimal_text|numeric|number)\b/, 'decimal'],
  [/^(timestamp|timestamptz|datetime2?)\b/, 'timestamp'],
  [/^date$/, 'date'],
  [/^(bytea|\w*blob|(var)?binary)\b/, 'bytes'],
];

/** Reads a type as a catalog writes it. Any other type, such as `uuid` or an array, travels as text. */
export function readType(declared: string): Column {
  const name = declared.toLowerCase().trim();
  const type = name.endsWith(']') ? 'text' : (TYPE_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? 'text');
  const [, size, scale = 0] = /\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)/.exec(name) ?? [];
  if (type === 'decimal' && name.startsWith('bigint')) return { type, precision: 20, scale: 0 };
  if (type === 'decimal' && size) return { type, precision: Number(size), scale: Number(scale) };
  return type === 'text' && size && /char[^[]*$/.test(name) ? { type, length: Number(size) } : { type };
}

/** Catalogs give a flag as a boolean, a number or a digit. */
export const isSet = (flag: Value | undefined): boolean => Number(flag ?? 0) > 0;

/** What a declared type means: the nearest type of ours, and how it differs from that. */
export interface ColumnShape {
  readonly column: Column;
  readonly native?: NativeType;
}

/** A column from a catalog's row, whose fields are `name`, `required`, `has_default` and `in_key`. */
export function describedColumn(row: Record<string, Value | undefined>, shape: ColumnShape): [string, Column] {
  const column = {
    ...shape.column,
    ...(isSet(row.in_key) ? { primaryKey: true } : isSet(row.required) && { nullable: false }),
    ...(isSet(row.has_default) && { hasDefault: true }),
  };
  if (shape.native) nativeTypes.set(column, shape.native);
  return [String(row.name), column];
}
