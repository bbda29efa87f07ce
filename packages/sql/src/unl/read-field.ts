import { type DateOrder, Time } from '@zdir/time';
import type { Column } from '../tables/table.js';
import { encoderFor, refuse } from '../values/encode.js';
import { nativeTypes } from '../values/native-type.js';
import { digitsAt, isDay, tryDate, tryTimestamp } from '../values/timestamps.js';
import { Refusal, type Value } from '../values/value.js';

/** Converts a field that is not empty, or throws a `Refusal`. */
export type FieldReader = (field: string) => Value;

const BOOLEANS = new Map([
  ...['t', 'true', '1', 'y', 'yes'].map((word) => [word, true] as const),
  ...['f', 'false', '0', 'n', 'no'].map((word) => [word, false] as const),
]);
const MONEY = /^(-\$|\$-?) ?((?:\d{1,3}(?:,\d{3})+|\d*)(?:\.\d+)?)$/;
const DATE_FORMS = { mdy: 'mm/dd/yyyy or ', dmy: 'dd/mm/yyyy or ', ymd: '' };

/** The usual form of a date, without the general parser. */
function slashedDate(field: string, order: DateOrder): string | undefined {
  if (field.length !== 10 || field[2] !== '/' || field[5] !== '/' || order === 'ymd') return undefined;
  const month = order === 'mdy' ? 0 : 3;
  const day = 3 - month;
  if (!isDay(digitsAt(field, 6, 10), digitsAt(field, month, month + 2), digitsAt(field, day, day + 2)))
    return undefined;
  return `${field.slice(6)}-${field.slice(month, month + 2)}-${field.slice(day, day + 2)}`;
}

function temporalReader(column: Column, order: DateOrder | undefined): FieldReader {
  const encode = encoderFor(column);
  const { admit, check } = nativeTypes.get(column) ?? {};
  const isDate = column.type === 'date';
  const expected = `a ${column.type} in the form ${DATE_FORMS[order ?? 'mdy']}yyyy-mm-dd${isDate ? '' : ' hh:mm:ss'}`;
  return (field) => {
    const quick = isDate ? (slashedDate(field, order ?? 'mdy') ?? tryDate(field)) : tryTimestamp(field);
    if (quick) return check ? encode(quick) : quick;
    const admitted = admit?.(field);
    if (admitted !== undefined) return admitted;
    const time = Time.tryParse(field, { ...(order && { order }), twoDigitYear: 1900 }) ?? refuse(field, expected);
    if (Time.tryParse(field, { ...(order && { order }), twoDigitYear: 2000 })?.year !== time.year) {
      refuse(field, 'clear about its century; write the year with four digits');
    }
    return encode(time);
  };
}

/** Informix writes a MONEY value as `$1,234.50`, and a debt with a minus or in brackets. */
function plainAmount(field: string): string {
  const [, sign, digits] = MONEY.exec(field.replace(/^\((\$.*)\)$/, '-$1')) ?? [];
  if (!digits) return field;
  return (sign?.includes('-') ? '-' : '') + digits.replaceAll(',', '');
}

function converterFor(column: Column, order: DateOrder | undefined): FieldReader {
  const encode = encoderFor(column);
  switch (column.type) {
    case 'boolean':
      return (field) =>
        BOOLEANS.get(field) ??
        BOOLEANS.get(field.toLowerCase()) ??
        nativeTypes.get(column)?.admit?.(field) ??
        refuse(field, 't or f');
    case 'date':
    case 'timestamp':
      return temporalReader(column, order);
    case 'bytes':
      return (field) => {
        if (field.length % 2 === 1 || /[^\da-f]/i.test(field))
          throw new Refusal('bytes must be pairs of hexadecimal digits');
        return encode(Buffer.from(field, 'hex'));
      };
    case 'smallint':
    case 'integer':
    case 'bigint':
      return (field) => {
        const number = field.length < 16 ? digitsAt(field, 0, field.length) : Number.NaN;
        return encode(Number.isNaN(number) ? field : number);
      };
    case 'float':
    case 'decimal':
      return (field) => encode(field.includes('$') ? plainAmount(field) : field);
    default:
      return encode;
  }
}

export function fieldReader(column: Column, order: DateOrder | undefined): FieldReader {
  const usual = converterFor(column, order);
  const { admitField } = nativeTypes.get(column) ?? {};
  const convert: FieldReader = admitField ? (field) => admitField(field) ?? usual(field) : usual;
  if (column.type === 'text') return convert;
  // Space around anything but text means nothing, and space alone is NULL.
  return (field) => {
    const trimmed = field.charCodeAt(0) > 32 && field.charCodeAt(field.length - 1) > 32 ? field : field.trim();
    return trimmed === '' && column.type !== 'bytes' ? null : convert(trimmed);
  };
}
