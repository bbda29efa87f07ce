import { ZError } from '@zdir/core';
import type { Column, ColumnType } from '../tables/table.js';
import { nativeTypes } from './native-type.js';
import { temporalText, tryDate, tryTimestamp } from './timestamps.js';
import { narrowInteger, Refusal, readInteger, type Value } from './value.js';

/** Gives the stored form of a value that is not NULL, or throws a `Refusal`. */
export type Encoder = (value: unknown) => Value;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
const SUSPECT = /[\0\ud800-\udfff]/;

function show(value: unknown): string {
  if (typeof value === 'string') return ZError.quote(value);
  return typeof value === 'object' ? `a given ${Object.prototype.toString.call(value).slice(8, -1)}` : String(value);
}

export function refuse(value: unknown, expected: string): never {
  throw new Refusal(`${show(value)} is not ${expected}`);
}

/** PostgreSQL stores neither of these, and other drivers silently cut or change them. */
function checkText(text: string): string {
  if (!SUSPECT.test(text)) return text;
  if (text.includes('\0')) throw new Refusal('the text holds a NUL character; store it as bytes');
  if (/\p{Cs}/u.test(text)) throw new Refusal('the text holds half of a surrogate pair');
  return text;
}

const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';

function text({ length = Number.POSITIVE_INFINITY }: Column): Encoder {
  return (value) => {
    const given = typeof value === 'string' ? checkText(value) : (temporalText(value) ?? numeral(value, 'text'));
    if (given.length <= length) return given;
    const characters = [...given].length;
    if (characters > length) throw new Refusal(`the text has ${characters} characters, and the limit is ${length}`);
    return given;
  };
}

const numeral = (value: unknown, expected: string): string =>
  typeof value === 'bigint' || Number.isFinite(value) ? String(value) : refuse(value, expected);

function integer(bits: number): Encoder {
  const limit = 2 ** (bits - 1);
  return (value) => {
    let exact: number | bigint;
    if (Number.isSafeInteger(value)) exact = (value as number) + 0;
    else if (typeof value === 'bigint') exact = narrowInteger(value);
    else if (typeof value === 'string' && /^[+-]?\d{1,99}$/.test(value)) exact = readInteger(value) || 0;
    else return refuse(value, Number.isInteger(value) ? 'exact as a number; pass a bigint' : 'an integer');
    if (exact >= limit || exact < -limit) throw new Refusal(`${exact} does not fit in ${bits} bits`);
    return exact;
  };
}

function float(value: unknown): number {
  const number =
    (typeof value === 'string' && DECIMAL.test(value)) || typeof value === 'bigint' ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) + 0 : refuse(value, 'a finite number');
}

function decimal({ precision, scale = 0 }: Column): Encoder {
  const places = scale === 0 ? '' : `\\.\\d{${scale}}`;
  const room = (precision ?? Number.POSITIVE_INFINITY) - scale;
  const inStoredForm = new RegExp(precision && room > 0 ? `^-?[1-9]\\d{0,${room - 1}}${places}$` : '(?!)');
  return (value) => {
    const given = typeof value === 'string' ? value : numeral(value, 'a decimal number');
    if (inStoredForm.test(given)) return given;
    const [, sign, left, right = '', exponent = 0] = DECIMAL.exec(given) ?? refuse(value, 'a decimal number');
    const point = (left as string).length + Number(exponent);
    const digits = `${'0'.repeat(Math.max(0, -point))}${left}${right}`.padEnd(point, '0');
    const whole = digits.slice(0, Math.max(0, point)).replace(/^0+/, '');
    let fraction = digits.slice(Math.max(0, point));
    if (precision !== undefined) {
      if (/[1-9]/.test(fraction.slice(scale))) refuse(value, `exact to ${scale} decimal places`);
      if (whole.length > room) refuse(value, `within ${room} digits before the point`);
      fraction = fraction.slice(0, scale).padEnd(scale, '0');
    }
    return `${sign === '-' && /[1-9]/.test(digits) ? '-' : ''}${whole || '0'}${fraction && '.'}${fraction}`;
  };
}

function temporal(read: (text: string) => string | undefined, expected: string): Encoder {
  return (value) => {
    const given = typeof value === 'string' ? value : (temporalText(value) ?? refuse(value, expected));
    return read(given) ?? refuse(given, expected);
  };
}

const ENCODERS: Record<ColumnType, (column: Column) => Encoder> = {
  text,
  smallint: () => integer(16),
  integer: () => integer(32),
  bigint: () => integer(64),
  float: () => float,
  decimal,
  boolean: () => (value) =>
    value === true || value === 1 || (value !== false && value !== 0 && refuse(value, 'a boolean')),
  date: () => temporal(tryDate, 'a date such as 2016-08-26'),
  timestamp: () => temporal(tryTimestamp, 'a timestamp such as 2016-08-26 20:00:00.123456'),
  bytes: () => (value) => (isBytes(value) ? value : refuse(value, 'a Uint8Array')),
};

export const isColumnType = (type: string): type is ColumnType => Object.hasOwn(ENCODERS, type);

/** Checks here what only some engines check, so that all accept and refuse the same values. */
export function encoderFor(column: Column): Encoder {
  const encode = ENCODERS[column.type](column);
  const { admit, check } = nativeTypes.get(column) ?? {};
  if (!admit && !check) return encode;
  return (value) => {
    let stored: Value;
    try {
      stored = encode(value);
    } catch (error) {
      const admitted = admit?.(value);
      if (admitted === undefined) throw error;
      return admitted;
    }
    check?.(stored);
    return stored;
  };
}

/** The stored form of a statement's parameter, whose column is unknown. */
export function encodeParameter(value: unknown): Value {
  if (typeof value === 'string') return checkText(value);
  if (typeof value === 'number') return float(value);
  if (typeof value === 'bigint') return narrowInteger(value);
  if (value === null || typeof value === 'boolean' || isBytes(value)) return value;
  return temporalText(value) ?? refuse(value, 'text, a number, a boolean, bytes, a time or null');
}
