// SQLite keeps any kind of value in any column. The declared type only decides whether text becomes a number.
import { ZError } from '@zdir/core';
import type { NativeType } from '../values/native-type.js';
import { tryTimestamp } from '../values/timestamps.js';
import { EXACT_DIGITS, narrowInteger, Refusal, type Value } from '../values/value.js';
import { type ColumnShape, readType } from './described-column.js';

const NUMERIC_TEXT = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
/** Seconds or less since 1970, or a Julian day. Eight or fourteen digits are a date without its dashes. */
const TIME_AS_NUMBER = /^-?(0|\d{9,13}|\d{15,}|\d{7,}\.\d+)$/;
const KEEPS_TEXT = /^(?!.*int).*(char|clob|text)/i;

/** The number that is written in just this way, if there is one. An integer is a bigint, which binds as one. */
function exactNumber(text: string): number | bigint | undefined {
  if (/^(0|-?[1-9]\d{0,18})$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)) return BigInt(text);
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : undefined;
}

/** Every integer column has 64 bits. */
function admitWideInteger(value: unknown): Value | undefined {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? value : undefined;
  if (typeof value === 'string' && /^\d{1,15}$/.test(value)) return Number(value);
  const exact = exactNumber(String(value));
  return typeof exact === 'bigint' ? narrowInteger(exact) : undefined;
}

function checkStaysText(value: Value): void {
  const text = String(value);
  if (!NUMERIC_TEXT.test(text) || exactNumber(text) !== undefined) return;
  throw new Refusal(
    `SQLite would store ${ZError.quote(text)} as a number, since the column’s type is not one for text`,
  );
}

function checkFitsFloat(value: Value): void {
  const text = String(value)
    .replace(/(\.\d*?)0+$/, '$1')
    .replace(/\.$/, '');
  const digits = text.replace(/\D/g, '').replace(/^0+|0+$/g, '');
  if (digits.length <= EXACT_DIGITS || exactNumber(text) !== undefined) return;
  throw new Refusal(`${value} has more than the ${EXACT_DIGITS} digits that SQLite keeps of a number`);
}

function decimal(declared: string, precision: number | undefined): NativeType {
  if (KEEPS_TEXT.test(declared)) return {};
  const check = (precision ?? Number.POSITIVE_INFINITY) > EXACT_DIGITS ? checkFitsFloat : undefined;
  // A column that is declared as ours are is held to its scale, as it would be on a server.
  return /^decimal\(/i.test(declared)
    ? { check }
    : { check, admitField: exactNumber, admit: (value) => exactNumber(String(value)) };
}

const admitTimeAsNumber = (field: string): Value | undefined =>
  TIME_AS_NUMBER.test(field) ? exactNumber(field) : undefined;

/** Another program compares its times as text, so a load file keeps them just as they are written. */
const FOREIGN_TIME: NativeType = {
  admitField: (field) => admitTimeAsNumber(field) ?? (tryTimestamp(field) && field),
  // The driver is told no type for an expression, and passes its value on untouched.
  selectForFile: (quoted) => `+${quoted}`,
};

function nativeType(declared: string, { type, precision }: ColumnShape['column'], isOurs: boolean): NativeType {
  switch (type) {
    case 'smallint':
    case 'integer':
      // Whole columns of milliseconds are common, and are spared the cost of being refused first.
      return {
        admit: admitWideInteger,
        admitField: (field) => (field.length > 4 ? admitWideInteger(field) : undefined),
      };
    case 'float':
      return { admitField: (field) => (/^-?Infinity$/.test(field) ? Number(field) : undefined) };
    case 'decimal':
      return decimal(declared, precision);
    case 'date':
      return isOurs ? {} : { admitField: admitTimeAsNumber };
    case 'timestamp':
      return isOurs ? {} : FOREIGN_TIME;
    case 'text':
      if (/^(any)?$/i.test(declared)) return { admitField: exactNumber };
      return KEEPS_TEXT.test(declared) ? {} : { admitField: exactNumber, check: checkStaysText };
    default:
      return {};
  }
}

/** Reads a declared type. `isOurs` says that the column is written as `createTable` writes one. */
export function sqliteShape(declared: string, isOurs: boolean): ColumnShape {
  const column = readType(declared.replace(/^integer$/i, 'bigint').replace(/^money\b/i, 'numeric'));
  return { column, native: { ...nativeType(declared, column, isOurs), isLoose: true } };
}
