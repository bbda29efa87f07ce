import { hex } from '../dialects/dialect.js';
import type { Column, ColumnType } from '../tables/table.js';
import { nativeTypes } from '../values/native-type.js';
import { Refusal, type Value } from '../values/value.js';
import { dateOrderOf, type UnlOptions } from './format.js';
import { fieldReader } from './read-field.js';

const DATE_PATTERNS = { mdy: '$2/$3/$1', dmy: '$3/$2/$1', ymd: undefined };

/** What `typeof` says of a value that is at home in a column of each type. A date is left out: it may be any text. */
const USUAL_KINDS: Partial<Record<ColumnType, string>> = {
  text: 'string',
  smallint: 'number',
  integer: 'number',
  bigint: 'number',
  float: 'number',
  decimal: 'string',
  boolean: 'boolean',
  bytes: 'object',
};

function textOf(value: NonNullable<Value>): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 't' : 'f';
  if (typeof value === 'object') return hex(value);
  return Object.is(value, -0) ? '-0' : String(value);
}

function kindOf(value: Value): string {
  if (typeof value === 'string') return 'text';
  return typeof value === 'object' ? 'bytes' : 'a number';
}

/** For a column that may hold anything: refuses a value that a load would silently turn into another. */
function roundTripCheck(column: Column, options: UnlOptions): (value: NonNullable<Value>, text: string) => void {
  const read = fieldReader(column, dateOrderOf(options));
  const readsNumbers = column.type === 'text' && nativeTypes.get(column)?.admitField;
  const usualKind = readsNumbers ? undefined : USUAL_KINDS[column.type];
  return (value, text) => {
    if (typeof value === usualKind) return;
    let back: Value;
    try {
      back = read(text);
    } catch (error) {
      // A load will refuse this field aloud, and meanwhile the value is safe in the file.
      if (error instanceof Refusal) return;
      throw error;
    }
    if (back === value) return;
    const isNumber = kindOf(value) === 'a number';
    const isAlike = kindOf(back) === kindOf(value) || (isNumber && column.type === 'decimal');
    if (back !== null && isAlike && (isNumber ? Number(back) === Number(value) : textOf(back) === textOf(value)))
      return;
    throw new Refusal(
      `it holds ${kindOf(value)} that would load as another value; unload a view that casts the column`,
    );
  };
}

/** Gives a value as an escaped field. */
export function fieldWriter(column: Column, options: UnlOptions): (value: Value) => string {
  const { delimiter = '|' } = options;
  // At the start of a file, U+FEFF would be taken for a byte-order mark.
  const special = new RegExp(String.raw`[\\\n\r\u{${delimiter.codePointAt(0)?.toString(16)}}]|^\ufeff`, 'u');
  const everySpecial = new RegExp(special, 'gu');
  const datePattern = column.type === 'date' ? DATE_PATTERNS[dateOrderOf(options) ?? 'ymd'] : undefined;
  const check = nativeTypes.get(column)?.isLoose ? roundTripCheck(column, options) : undefined;
  return (value) => {
    if (value === null) return '';
    let text = textOf(value);
    check?.(value, text);
    if (text === '') return '\\ ';
    if (text === ' ' && delimiter === ' ') {
      throw new Refusal('one space would read back as empty text; use another delimiter');
    }
    if (datePattern) text = text.replace(/^(?!0000)(\d{4})-(?!00)(\d\d)-(?!00)(\d\d)$/, datePattern);
    return special.test(text) ? text.replace(everySpecial, '\\$&') : text;
  };
}
